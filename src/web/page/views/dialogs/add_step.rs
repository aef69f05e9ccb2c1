//! Adding what the workbench shows to a lesson, as its last step.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::error::Error;
use crate::keep::lessons::LessonId;
use crate::teach::LessonSource;
use crate::teach::lesson::{Lesson, write};
use crate::text::words::{counted, quoted};
use crate::web::page::platform::dom;
use crate::web::page::state::{AppState, Offer, Severity, use_app};
use crate::web::page::widgets::{Choice, alert, aside, select};
use crate::web::route::Route;

const USUAL_TITLE: &str = "My examples";
const WHAT_IS_KEPT: &str = "The step keeps the instance, the schedule, the open tool and what is hidden. \
                            In front of the room it can all be changed again.";

#[derive(Clone, Copy)]
struct Form {
    /// Without one, the step begins a new lesson.
    lesson: RwSignal<Option<LessonId>>,
    lesson_title: RwSignal<String>,
    step_title: RwSignal<String>,
    note: RwSignal<String>,
}

#[component]
pub fn AddStepDialog() -> impl IntoView {
    let app = use_app();
    let lessons = app.own_lessons.all();
    let latest = lessons.iter().find(|lesson| Some(lesson.id) == app.own_lessons.latest.get_value());
    let form = Form {
        lesson: RwSignal::new(latest.or(lessons.first()).map(|lesson| lesson.id)),
        lesson_title: RwSignal::default(),
        step_title: RwSignal::default(),
        note: RwSignal::default(),
    };
    let mut choices = Vec::new();
    for lesson in &lessons {
        let title = Lesson::title_in(&lesson.text).unwrap_or("Untitled");
        let steps = counted(write::count_steps(&lesson.text), "step");
        choices.push(Choice::new(Some(lesson.id), format!("{title} ({steps})")));
    }
    choices.push(Choice::new(None, "A new lesson"));
    let which = (!lessons.is_empty())
        .then(|| select("Add it to", choices, move || form.lesson.get(), move |id| form.lesson.set(id)));

    let failure = RwSignal::new(None);
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        match untrack(|| add(app, form)) {
            Ok(()) => app.dialog.close(),
            Err(error) => failure.set(Some(error)),
        }
    };
    dom::focus("dialog input");
    view! {
        <form class="stack" on:submit=submit>
            {which}
            <Show when=move || form.lesson.read().is_none()>
                <label class="labelled">
                    <span>"The lesson’s title"</span>
                    <input type="text" placeholder=USUAL_TITLE bind:value=form.lesson_title />
                </label>
            </Show>
            <label class="labelled">
                <span>"The step’s title"</span>
                <input type="text" placeholder=move || usual_step_title(app, form) bind:value=form.step_title />
            </label>
            <label class="labelled">
                <span>"A note to show with it, as plain text"</span>
                <textarea rows="3" bind:value=form.note></textarea>
            </label>
            {move || failure.get().map(alert)}
            <div class="row spread outcome">{aside(WHAT_IS_KEPT)}<button class="primary">"Add the step"</button></div>
        </form>
    }
}

fn usual_step_title(app: AppState, form: Form) -> String {
    let lesson = form.lesson.get().and_then(|id| app.own_lessons.get(id));
    format!("Example {}", lesson.map_or(0, |lesson| write::count_steps(&lesson.text)) + 1)
}

fn add(app: AppState, form: Form) -> Result<(), Error> {
    let typed_or = |typed: RwSignal<String>, usual: String| {
        Some(typed.get()).filter(|text| !text.trim().is_empty()).unwrap_or(usual)
    };
    let lesson = form.lesson.get().and_then(|id| app.own_lessons.get(id));
    let before = match &lesson {
        Some(lesson) => lesson.text.clone(),
        None => write::beginning(&typed_or(form.lesson_title, USUAL_TITLE.into())),
    };
    let title = typed_or(form.step_title, usual_step_title(app, form));
    let text = write::with_step(&before, &title, &form.note.get(), &app.workspace.scene_to_share())?;
    match &lesson {
        Some(lesson) => app.own_lessons.change(lesson, &text)?,
        None => app.own_lessons.create(&text)?,
    };

    let name = quoted(Lesson::title_in(&text).unwrap_or_default());
    let message =
        format!("added as step {} of {name}, which you find under Teach", write::count_steps(&text));
    let start = Route::start_of_lesson(LessonSource::Linked(text.into()));
    let offer = Offer::new("Present it", move || app.navigation.go(start.clone()));
    app.notices.clear();
    app.notices.until_dismissed(Severity::Note, message, Some(offer));
    Ok(())
}
