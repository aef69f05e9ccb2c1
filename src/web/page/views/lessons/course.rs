//! A lecturer's course: the list of the lesson files beside their site.

use leptos::prelude::*;

use crate::teach::LessonSource;
use crate::teach::lesson::Lesson;
use crate::teach::listing::{Listing, SitePath};
use crate::text::words::counted;
use crate::web::page::state::{AppState, use_app};
use crate::web::page::views::links::route_link;
use crate::web::page::widgets::{alert, paragraphs};
use crate::web::route::Route;

#[component]
pub fn CoursePage(first: SitePath) -> impl IntoView {
    let app = use_app();
    // The route may move on a moment before this view goes.
    let path = Memo::new(move |last| match &*app.route.read() {
        Route::Course(path) => path.clone(),
        _ => last.unwrap_or(&first).clone(),
    });
    let listing = Memo::new(move |_| {
        let path = path.get();
        let text = app.site_files.text(&path)?;
        Some(text.and_then(|text| Listing::read(&path, &text)).map_err(|error| error.within(path)))
    });
    let content = move || match listing.get() {
        None => view! { <p role="status" class="late">"Loading…"</p> }.into_any(),
        Some(Err(error)) => view! { <h1>"This course cannot be shown"</h1>{alert(error)} }.into_any(),
        Some(Ok(listing)) => contents(app, &path.get(), listing),
    };
    view! { <main class="contents">{content}</main> }
}

fn contents(app: AppState, course: &SitePath, listing: Listing) -> AnyView {
    let Listing { title, introduction, lessons } = listing;
    let entries =
        lessons.into_iter().enumerate().map(|(index, path)| entry(app, course, index, path)).collect_view();
    view! {
        <div class="origin">
            <h1>{title}</h1>
            <small class="badge">"Not Loopshop’s own course"</small>
        </div>
        <div class="lead">{paragraphs(move || introduction.clone())}</div>
        <ol>{entries}</ol>
    }
    .into_any()
}

fn entry(app: AppState, course: &SitePath, index: usize, path: SitePath) -> AnyView {
    let name = path.to_string();
    let route =
        Route::start_of_lesson(LessonSource::File { path: path.clone(), course: Some(course.clone()) });
    let text = Memo::new(move |_| app.site_files.text(&path));
    let about = move || match text.get().map(|text| Lesson::read(&text?)) {
        None => view! { <strong>{name.clone()}</strong> }.into_any(),
        Some(Err(error)) => view! { <strong>{name.clone()}</strong>{alert(error)} }.into_any(),
        Some(Ok(lesson)) => view! {
            <strong>{lesson.title}</strong>
            <small>{lesson.summary}</small>
            <small class="marks">{counted(lesson.steps.len(), "step")}</small>
        }
        .into_any(),
    };
    let content = view! {
        <span class="count">{index + 1}</span>
        <span class="about">{about}</span>
    };
    view! { <li>{route_link(route, "card", content)}</li> }.into_any()
}
