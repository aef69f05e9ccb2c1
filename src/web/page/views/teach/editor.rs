//! The editor of a lesson: its text beside a live preview, and what is wrong with it.

use leptos::html::Textarea;
use leptos::prelude::*;

use super::insertions::Insertions;
use super::preview::Preview;
use super::source::SourceText;
use crate::keep::lessons::{LessonId, OwnLesson};
use crate::teach::LessonSource;
use crate::teach::lesson::{Lesson, file};
use crate::text::words::sentence;
use crate::web::page::platform::{download, text_area};
use crate::web::page::state::{Dialog, LessonDraft, Review, use_app};
use crate::web::page::views::links::route_link;
use crate::web::page::widgets::{alert, button};
use crate::web::protocol::Fault;
use crate::web::route::{Route, TeachTab};

const NOT_HERE: &str = "this browser keeps no such lesson. The editor’s address works only where the lesson was \
                        written; to pass one on, use Share in the editor";

#[component]
pub fn EditorPage(first: LessonId) -> impl IntoView {
    let app = use_app();
    // The route may move on a moment before this view goes.
    let id = Memo::new(move |last| match *app.route.read() {
        Route::Editor(id) => id,
        _ => last.copied().unwrap_or(first),
    });
    let page = move |id| match untrack(|| app.own_lessons.get(id)) {
        Some(lesson) => view! { <Editor lesson /> }.into_any(),
        None => {
            view! { <main class="contents"><h1>"The lesson editor"</h1>{alert(NOT_HERE)}</main> }.into_any()
        }
    };
    view! { <For each=move || [id.get()] key=|id| *id children=page /> }
}

#[component]
fn Editor(lesson: OwnLesson) -> impl IntoView {
    let app = use_app();
    let draft = LessonDraft::new(app, lesson);
    let area = NodeRef::<Textarea>::new();
    let caret_line = RwSignal::new(0);
    let go_to_line = Callback::new(move |line| {
        if let Some(area) = area.get_untracked() {
            text_area::go_to_line(&area, line);
        }
        caret_line.set(line);
    });

    let title = Memo::new(move |_| Lesson::title_in(&draft.text.read()).unwrap_or("Untitled").to_string());
    let start = move || Route::start_of_lesson(LessonSource::Linked(draft.text.get_untracked().into()));
    let save_file = move || {
        let name = file::name_for(&title.get_untracked());
        if let Err(error) = download::text(&name, "text/markdown", &draft.text.read_untracked()) {
            app.notices.error(error);
        }
    };
    let unsaved = move || {
        Some(alert(format!("{}, so this text is not being saved. Download it", draft.unsaved.get()?)))
    };
    view! {
        <main class="writing">
            <div class="row top">
                <h1>{route_link(Route::Teach(TeachTab::Lessons), "", "Your lessons")}" · "{title}</h1>
                {button("Download", "", save_file)}
                {button("Share", "", move || app.dialog.open(Dialog::Share(start())))}
                {button("Present", "primary", move || app.navigation.go(start()))}
            </div>
            <section class="card script" aria-label="The text">
                <Insertions area caret_line />
                <SourceText draft area caret_line />
                {unsaved}
                <div class="review">{move || review(draft.review.get(), go_to_line)}</div>
            </section>
            <Preview draft caret_line go_to_line />
        </main>
    }
}

fn review(review: Review, go_to_line: Callback<usize>) -> AnyView {
    match review {
        Review::Checking => view! { <p class="aside">"Checking…"</p> }.into_any(),
        Review::Sound(notices) => {
            let notices = notices.into_iter().map(|notice| view! { <p class="doubt">{sentence(notice)}</p> });
            view! {
                <p class="proved" role="status">"✓ Every fact is known, and every task and question can be done."</p>
                {notices.collect_view()}
            }
            .into_any()
        }
        Review::Faulty(Fault { line, message }) => {
            let way = line
                .map(|line| button(format!("Go to line {line}"), "link", move || go_to_line.run(line - 1)));
            view! { <div class="row spread">{alert(message)}{way}</div> }.into_any()
        }
    }
}
