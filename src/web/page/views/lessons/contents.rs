//! The list of lessons.

use leptos::prelude::*;

use crate::teach::LESSONS;
use crate::teach::lesson::Lesson;
use crate::web::page::views::links::route_link;
use crate::web::route::Route;

#[component]
pub fn Contents() -> impl IntoView {
    view! {
        <main class="contents">
            <h1>"Lessons"</h1>
            <p class="lead">
                "Short steps beside a live chart, each with something to try. They follow "
                <cite>"Flow shops with reentry: the total weighted completion time objective"</cite>
                " by von Aspern, Buld, Klein and Pinedo (Journal of Scheduling, 2025). \
                 You need not have read it."
            </p>
            <ol>{(0..LESSONS.len()).filter_map(entry).collect_view()}</ol>
            <h2>"Exercises"</h2>
            <p class="lead">
                "Four tasks that the page checks, drawn from a seed. \
                 One link gives a class the same sheet, or each student their own."
            </p>
            {route_link(Route::first_sheet(), "button primary", "Open a practice sheet")}
        </main>
    }
}

fn entry(index: usize) -> Option<impl IntoView> {
    let Lesson { title, summary, .. } = Lesson::numbered(index).ok()?;
    let content = view! {
        <span class="count">{index + 1}</span>
        <span>
            <strong>{title}</strong>
            <small>{summary}</small>
        </span>
    };
    Some(view! { <li>{route_link(Route::start_of_lesson(index), "card", content)}</li> })
}
