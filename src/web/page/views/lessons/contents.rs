//! The list of lessons.

use leptos::prelude::*;

use crate::keep::Progress;
use crate::teach::lesson::Lesson;
use crate::teach::{LESSONS, LessonSource};
use crate::web::page::state::use_app;
use crate::web::page::views::links::route_link;
use crate::web::route::{Route, StepId};

#[component]
pub fn Contents() -> impl IntoView {
    let progress = use_app().lesson_work.progress.get_untracked();
    let lessons: Vec<Lesson> = (0..LESSONS.len()).map_while(|index| Lesson::numbered(index).ok()).collect();
    let step_counts: Vec<usize> = lessons.iter().map(|lesson| lesson.steps.len()).collect();
    let next = progress.next_lesson(&step_counts);
    let onward = match next {
        Some(index) => onward_link(&progress, index, &lessons[index]),
        None => view! { <p class="proved">"✓ You have done every lesson."</p> }.into_any(),
    };
    let entries = lessons.iter().enumerate().map(|(index, lesson)| entry(&progress, index, lesson, next));
    view! {
        <main class="contents">
            <div class="row spread">
                <h1>"Lessons"</h1>
                {onward}
            </div>
            <p class="lead">
                "Short steps beside a live chart, each with something to try. They follow "
                <cite>"Flow shops with reentry: the total weighted completion time objective"</cite>
                " by von Aspern, Buld, Klein and Pinedo (Journal of Scheduling, 2025). \
                 You need not have read it."
            </p>
            <ol>{entries.collect_view()}</ol>
            <h2>"Exercises"</h2>
            <p class="lead">
                "Four tasks that the page checks, drawn from a seed. \
                 One link gives a class the same sheet, or each student their own."
            </p>
            {route_link(Route::first_sheet(), "button", "Open a practice sheet")}
        </main>
    }
}

/// A lesson that is done opens at its start again.
fn entrance(progress: &Progress, index: usize, lesson: &Lesson) -> StepId {
    StepId {
        lesson: LessonSource::BuiltIn(index),
        step: progress.next_step(index, lesson.steps.len()).unwrap_or(0),
    }
}

fn onward_link(progress: &Progress, index: usize, lesson: &Lesson) -> AnyView {
    let id = entrance(progress, index, lesson);
    let label = if progress.is_empty() {
        "Start with lesson 1".into()
    } else {
        format!("Go on with lesson {}, step {}", index + 1, id.step + 1)
    };
    route_link(id.route(), "button primary", label).into_any()
}

fn entry(progress: &Progress, index: usize, lesson: &Lesson, next: Option<usize>) -> AnyView {
    let steps = lesson.steps.len();
    let are_done: Vec<bool> = (0..steps).map(|step| progress.is_done(index, step)).collect();
    let done = are_done.iter().filter(|&&is_done| is_done).count();
    let state = match done {
        0 => format!("{steps} steps"),
        _ if done == steps => "✓ Done".into(),
        _ => format!("{done} of {steps} steps done"),
    };
    let marks = are_done.into_iter().map(|is_done| view! { <i class:done=is_done></i> }).collect_view();
    let content = view! {
        <span class="count">{index + 1}</span>
        <span class="about">
            <strong>{lesson.title.clone()}</strong>
            <small>{lesson.summary.clone()}</small>
            <small class="marks" class:proved=done == steps>{marks}{state}</small>
        </span>
    };
    let link = route_link(entrance(progress, index, lesson).route(), "card", content);
    view! { <li class:next=next == Some(index)>{link}</li> }.into_any()
}
