//! The step that the caret is in, as its reader will see it.

use leptos::prelude::*;

use crate::teach::lesson::Lesson;
use crate::web::page::state::{AppState, Direction, LessonDraft, use_app};
use crate::web::page::views::lessons::{Host, Turner, layout_of, step_view};
use crate::web::page::widgets::alert;
use crate::web::route::StepWork;

#[component]
pub fn Preview(
    draft: LessonDraft,
    caret_line: RwSignal<usize>,
    go_to_line: Callback<usize>,
) -> impl IntoView {
    let app = use_app();
    let index = Memo::new(move |_| Some(draft.readable.get()?.step_at(caret_line.get())));
    // A step is built anew only if it has changed, so that what was tried in it stays.
    let shown = Memo::new(move |_| {
        let lesson = draft.readable.get()?;
        Some((lesson.steps[index.get()?].clone(), lesson.steps.len()))
    });
    let version = Memo::new(move |last: Option<&u32>| shown.with(|_| last.map_or(0, |last| last + 1)));
    let content = move |_| {
        untrack(|| match draft.readable.get().zip(index.get()) {
            Some((lesson, index)) => preview(app, draft, &lesson, index, go_to_line),
            None => {
                view! { <p class="empty">"The preview shows here once the text can be read."</p> }.into_any()
            }
        })
    };
    let is_stale = move || !draft.is_readable.get() && draft.readable.read().is_some();
    view! {
        <section class="rehearsal" aria-label="Preview">
            <p class="doubt" hidden=move || !is_stale()>"This is the preview from before the fault."</p>
            <For each=move || [version.get()] key=|version| *version children=content />
        </section>
    }
}

fn preview(
    app: AppState,
    draft: LessonDraft,
    lesson: &Lesson,
    index: usize,
    go_to_line: Callback<usize>,
) -> AnyView {
    let go_to = Callback::new(move |index: usize| {
        if let Some(step) = draft.readable.get_untracked().as_ref().and_then(|lesson| lesson.steps.get(index))
        {
            go_to_line.run(step.title.line);
        }
    });
    let turn = Callback::new(move |direction| match direction {
        Direction::Back => go_to.run(index.saturating_sub(1)),
        Direction::Forward => go_to.run(index + 1),
    });
    let steps = lesson.steps.len();
    let is_done = Callback::new(|_| false);
    let turner = Turner {
        current: index,
        steps,
        has_previous: index > 0,
        has_next: index + 1 < steps,
        turn,
        go_to,
        is_done,
    };
    let host = Host {
        heading: view! { <small>{format!("Preview of step {}", index + 1)}</small> }.into_any(),
        turner: turner.view(),
        turn,
        clicker_answers: true,
        work: StepWork::default(),
        on_work: Callback::new(|_| {}),
        on_done: Callback::new(|()| {}),
    };
    let step = &lesson.steps[index];
    view! { <div class=layout_of(step)>{step_view(app, step, host).unwrap_or_else(alert)}</div> }.into_any()
}
