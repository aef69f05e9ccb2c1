//! The page of a lesson, wherever its text comes from.

use std::sync::Arc;

use leptos::prelude::*;

use super::step::{Host, layout_of, step_view};
use super::turner::Turner;
use crate::error::Error;
use crate::teach::lesson::Lesson;
use crate::teach::{LESSONS, LessonSource};
use crate::text::words::counted;
use crate::web::page::platform::dom;
use crate::web::page::state::{AppState, Direction, use_app};
use crate::web::page::views::links::route_link;
use crate::web::page::widgets::{alert, button};
use crate::web::route::{Route, StepId};

/// A stranger's text must not pass for Loopshop's word.
const NOT_OURS: &str = "Not one of Loopshop’s own lessons";

#[derive(Clone, PartialEq)]
enum Loaded {
    NotYet,
    Missing(Error),
    Text(Arc<str>, Result<Arc<Lesson>, Error>),
}

#[component]
pub fn LessonPage(first: StepId) -> impl IntoView {
    let app = use_app();
    // The route may move on a moment before this view goes.
    let current = Memo::new(move |last: Option<&StepId>| match &*app.route.read() {
        Route::Lesson(id, _) => id.clone(),
        _ => last.unwrap_or(&first).clone(),
    });
    let source = Memo::new(move |_| current.read().lesson.clone());
    let loaded = Memo::new(move |_| load(app, &source.get()));
    let visit = move || [(current.get(), app.navigation.arrivals(), *loaded.read() == Loaded::NotYet)];
    let page = move |(id, ..): (StepId, u32, bool)| untrack(|| page(app, id, loaded.get()));
    // As the one entry of a keyed list, each step gets new elements, with no answer left over.
    view! { <For each=visit key=Clone::clone children=page /> }
}

fn load(app: AppState, source: &LessonSource) -> Loaded {
    let text = match source {
        LessonSource::BuiltIn(index) => LESSONS[*index].text.into(),
        LessonSource::Linked(text) => text.clone(),
        LessonSource::File { path, .. } => match app.site_files.text(path) {
            None => return Loaded::NotYet,
            Some(Err(error)) => return Loaded::Missing(error.within(path)),
            Some(Ok(text)) => text,
        },
    };
    let lesson = Lesson::read(&text).map(Arc::new);
    Loaded::Text(text, lesson)
}

fn page(app: AppState, id: StepId, loaded: Loaded) -> AnyView {
    app.lesson_work.workspace.set_value(None);
    match loaded {
        Loaded::NotYet => view! { <p role="status" class="late waiting">"Loading…"</p> }.into_any(),
        Loaded::Missing(error) => refusal(app, &error, None),
        Loaded::Text(text, lesson) => lesson
            .and_then(|lesson| step_page(app, id, &lesson, text.clone()))
            .unwrap_or_else(|error| refusal(app, &error, Some(text))),
    }
}

fn refusal(app: AppState, error: &Error, text: Option<Arc<str>>) -> AnyView {
    let mend = text.map(|text| button("Open it in the editor", "button", move || app.edit_lesson(&text)));
    view! {
        <main class="contents">
            <h1>"This lesson cannot be shown"</h1>
            {alert(error)}
            {mend}
        </main>
    }
    .into_any()
}

fn step_page(app: AppState, id: StepId, lesson: &Lesson, text: Arc<str>) -> Result<AnyView, Error> {
    let steps = lesson.steps.len();
    let Some(step) = lesson.steps.get(id.step) else {
        return Err(Error::invalid(format!(
            "it has {}, and no step {}",
            counted(steps, "step"),
            id.step + 1
        )));
    };
    let heading = heading(app, &id, &lesson.title, text);
    let id = StoredValue::new(id);
    let beside = move |direction| match direction {
        Direction::Back => id.read_value().previous(),
        Direction::Forward => id.read_value().next(steps),
    };
    let turn = Callback::new(move |direction| beside(direction).map_or((), |route| go(app, route)));
    let turner = Turner {
        current: id.read_value().step,
        steps,
        has_previous: beside(Direction::Back).is_some(),
        has_next: beside(Direction::Forward).is_some(),
        turn,
        go_to: Callback::new(move |step| go(app, id.get_value().at(step).route())),
        is_done: Callback::new(move |step| app.lesson_work.is_done(&id.read_value().at(step))),
    };
    let host = Host {
        heading,
        turner: turner.view(),
        turn,
        clicker_answers: id.read_value().lesson.index().is_none(),
        work: app.lesson_work.at_start(&id.read_value()),
        on_work: Callback::new(move |work| app.lesson_work.record(id.get_value(), work)),
        on_done: Callback::new(move |()| app.lesson_work.mark_done(&id.read_value())),
    };
    let content = step_view(app, step, host)?;
    Ok(view! { <main class=layout_of(step)>{content}</main> }.into_any())
}

fn go(app: AppState, route: Route) {
    app.navigation.go(route);
    dom::scroll_to_top();
    dom::focus("[data-testid=lesson] h2");
}

fn heading(app: AppState, id: &StepId, title: &str, text: Arc<str>) -> AnyView {
    let title = title.to_string();
    if let Some(index) = id.lesson.index() {
        return view! { <h1>{route_link(Route::Lessons, "", format!("Lesson {}", index + 1))}" · "{title}</h1> }
            .into_any();
    }
    let course = id.course().map(|course| (route_link(course, "", "Course"), " · "));
    let is_own = app.own_lessons.with_text(&text).is_some();
    let (origin, edit) = if is_own { ("Your own lesson", "Edit") } else { (NOT_OURS, "Edit a copy") };
    view! {
        <div class="origin">
            <h1>{course}{title}</h1>
            <small class="badge" class:offstage=is_own>{origin}</small>
            {button(edit, "link offstage", move || app.edit_lesson(&text))}
        </div>
    }
    .into_any()
}
