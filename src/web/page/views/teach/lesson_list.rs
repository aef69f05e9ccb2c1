//! The lessons that this browser keeps, and the ways to begin one.

use leptos::prelude::*;

use crate::keep::lessons::OwnLesson;
use crate::teach::lesson::{Lesson, write};
use crate::teach::{LESSONS, LessonSource};
use crate::text::words::{counted, quoted};
use crate::web::page::platform::files;
use crate::web::page::state::{AppState, Dialog, Offer, Severity, import, use_app};
use crate::web::page::views::links::route_link;
use crate::web::page::widgets::{Choice, Icon, aside, button, icon_button, menu};
use crate::web::route::Route;

const KEPT_HERE: &str =
    "They are kept in this browser alone. To keep one for good, download it from the editor.";

#[component]
pub fn LessonList() -> impl IntoView {
    let app = use_app();
    let lessons = Memo::new(move |_| app.own_lessons.all());
    let list = move || {
        let entries = lessons.get().into_iter().map(|lesson| entry(app, lesson)).collect_view();
        (!lessons.read().is_empty())
            .then(|| view! { <ul class="card own-lessons">{entries}</ul>{aside(KEPT_HERE)} })
    };
    let built_in =
        LESSONS.iter().map(|file| Choice::new(file.text, Lesson::title_in(file.text).unwrap_or(file.name)));
    let pick_file = move |event| {
        if let Some(file) = files::take_picked(&event).pop() {
            import::open_file(app, file);
        }
    };
    view! {
        <h1>"Your lessons"</h1>
        <p class="lead">"A lesson is a row of steps, each with a live chart. One link holds all of it."</p>
        {list}
        <div class="ways">
            <section class="card">
                <h2>"Line up examples"</h2>
                <p>
                    "Set up an instance in the workbench, and choose " <strong>"Add this as a step"</strong>
                    ". Repeat for each example. There is no syntax to learn."
                </p>
                {route_link(Route::Workbench, "button primary", "Go to the workbench")}
            </section>
            <section class="card">
                <h2>"Write one"</h2>
                <p>"Plain text beside a live preview, with tasks and questions that the page checks."</p>
                <div class="row unlabelled">
                    {button("New lesson", "", move || app.edit_lesson(write::SAMPLE))}
                    {menu("Copy one of ours", built_in, move |text| app.edit_lesson(text))}
                </div>
            </section>
            <section class="card">
                <h2>"Open a file"</h2>
                <p>"Drop a lesson’s .md file anywhere on the page, or choose it here."</p>
                <input type="file" aria-label="A lesson’s file" accept=".md,.markdown,.txt" on:change=pick_file />
            </section>
        </div>
    }
}

fn entry(app: AppState, lesson: OwnLesson) -> AnyView {
    let title = Lesson::title_in(&lesson.text).unwrap_or("Untitled").to_string();
    let steps = counted(write::count_steps(&lesson.text), "step");
    let id = lesson.id;
    let start = Route::start_of_lesson(LessonSource::Linked(lesson.text.as_str().into()));
    let shared = start.clone();
    let named = |action: AnyView, verb: &str| action.attr("aria-label", format!("{verb} {title}"));
    let label = title.clone();
    view! {
        <li class="row">
            <span class="about"><strong>{title.clone()}</strong>" "<small>{steps}</small></span>
            {named(button("Present", "primary", move || app.navigation.go(start.clone())), "Present")}
            {named(button("Edit", "", move || app.navigation.go(Route::Editor(id))), "Edit")}
            {named(button("Share", "", move || app.dialog.open(Dialog::Share(shared.clone()))), "Share")}
            {icon_button(Icon::CLOSE, format!("Delete {title}"), move || delete(app, &lesson, &label))}
        </li>
    }
    .into_any()
}

fn delete(app: AppState, lesson: &OwnLesson, title: &str) {
    app.own_lessons.delete(lesson);
    let text = lesson.text.clone();
    let undo = Offer::new("Bring it back", move || {
        app.notices.clear();
        if let Err(error) = app.own_lessons.create(&text) {
            app.notices.error(error);
        }
    });
    app.notices.until_dismissed(Severity::Note, format!("deleted {}", quoted(title)), Some(undo));
}
