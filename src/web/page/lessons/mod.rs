//! The course: its contents, a lesson, and a sheet of exercises.

mod lesson;
mod question;
mod sheet;
mod tools;

pub use lesson::LessonPage;
pub use sheet::SheetPage;

use leptos::prelude::*;

use super::widgets::place_link;
use crate::teach::LESSONS;
use crate::teach::exercise::Sheet;
use crate::teach::lesson::Lesson;
use crate::web::route::Route;

#[component]
pub fn Contents() -> impl IntoView {
    let entry = |lesson: usize| {
        let Lesson { title, summary, .. } = Lesson::numbered(lesson).ok()?;
        let content = view! {
            <span class="count">{lesson + 1}</span>
            <span>
                <strong>{title}</strong>
                <small>{summary}</small>
            </span>
        };
        Some(view! { <li>{place_link(Route::Lesson { lesson, step: 0 }, "card", content)}</li> })
    };
    view! {
        <main class="contents">
            <h1>"Lessons"</h1>
            <p class="lead">
                "Short steps beside a live chart, each with something to try. They follow "
                <cite>"Flow shops with reentry: the total weighted completion time objective"</cite>
                " by von Aspern, Buld, Klein and Pinedo (Journal of Scheduling, 2025). You need not have read it."
            </p>
            <ol>{(0..LESSONS.len()).map(entry).collect_view()}</ol>
            <h2>"Exercises"</h2>
            <p class="lead">
                "Four tasks that the page checks, drawn from a seed. One link gives a class the same sheet, or each student their own."
            </p>
            {place_link(
                Route::Sheet(Sheet {
                    seed: 1,
                    ..Sheet::default()
                }),
                "button primary",
                "Open a practice sheet",
            )}
        </main>
    }
}
