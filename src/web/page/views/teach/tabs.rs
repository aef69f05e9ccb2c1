//! The tabs of Teach, and under them the one that the route names.

use leptos::prelude::*;

use super::homework::SetHomework;
use super::lesson_list::LessonList;
use super::marking::MarkHomework;
use super::moodle::MoodleQuiz;
use crate::web::page::state::use_app;
use crate::web::page::views::links::route_link;
use crate::web::route::{Route, TeachTab};

#[component]
pub fn TeachPage() -> impl IntoView {
    let app = use_app();
    // The route may move on a moment before this view goes.
    let current = Memo::new(move |last| match *app.route.read() {
        Route::Teach(tab) => tab,
        _ => last.copied().unwrap_or_default(),
    });
    let link = move |tab: TeachTab| {
        route_link(Route::Teach(tab), "", title(tab))
            .attr("aria-current", move || (current.get() == tab).then_some("page"))
    };
    let content = |tab| match tab {
        TeachTab::Lessons => view! { <LessonList /> }.into_any(),
        TeachTab::Homework => view! { <SetHomework /> }.into_any(),
        TeachTab::Marking => view! { <MarkHomework /> }.into_any(),
        TeachTab::Moodle => view! { <MoodleQuiz /> }.into_any(),
    };
    view! {
        <main class="teach">
            <nav class="tabs" aria-label="What to prepare">{TeachTab::ALL.map(link)}</nav>
            <For each=move || [current.get()] key=|tab| title(*tab) children=content />
        </main>
    }
}

fn title(tab: TeachTab) -> &'static str {
    match tab {
        TeachTab::Lessons => "Your lessons",
        TeachTab::Homework => "Set homework",
        TeachTab::Marking => "Mark",
        TeachTab::Moodle => "Moodle quiz",
    }
}
