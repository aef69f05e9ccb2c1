//! A lesson's text, to type in. Under the text area lies an unseen copy that wraps alike, and so can number
//! the lines and mark them.

use leptos::html::Textarea;
use leptos::prelude::*;

use crate::chart::svg::escaped;
use crate::teach::lesson::Key;
use crate::web::page::platform::text_area;
use crate::web::page::state::{LessonDraft, Review};

/// More would make each key slow. Only a text past the limit of size has them.
const MOST_LINES_NUMBERED: usize = 10_000;

#[component]
pub fn SourceText(draft: LessonDraft, area: NodeRef<Textarea>, caret_line: RwSignal<usize>) -> impl IntoView {
    let follow_caret = move || {
        if let Some(area) = area.get_untracked() {
            caret_line.set(text_area::line_of_caret(&area));
        }
    };
    let input = move |event| {
        draft.type_text(event_target_value(&event));
        follow_caret();
    };
    // Setting the value that it has already would end the browser's undo.
    Effect::new(move || {
        let text = draft.text.read();
        if let Some(area) = area.get().filter(|area| area.value() != *text) {
            area.set_value(&text);
        }
    });
    let faulty_line = Memo::new(move |_| match &*draft.review.read() {
        Review::Faulty(fault) => fault.line,
        Review::Checking | Review::Sound(_) => None,
    });
    view! {
        <div class="source-text">
            <div>
                <div class="lines" aria-hidden="true" inner_html=move || lines(&draft.text.read(), faulty_line.get())></div>
                <textarea
                    node_ref=area
                    aria-label="The lesson’s text"
                    spellcheck="false"
                    autocapitalize="off"
                    on:input=input
                    on:click=move |_| follow_caret()
                    on:keyup=move |_| follow_caret()
                ></textarea>
            </div>
        </div>
    }
}

/// `faulty` counts from 1.
fn lines(text: &str, faulty: Option<usize>) -> String {
    let mut html = String::new();
    for (index, line) in text.splitn(MOST_LINES_NUMBERED, '\n').enumerate() {
        let class = if faulty == Some(index + 1) {
            "faulty"
        } else if line.starts_with("# ") || line.starts_with("## ") {
            "heading"
        } else if Key::of_line(line).is_some() {
            "keyed"
        } else {
            ""
        };
        let pieces: Vec<String> = line.split('\t').map(escaped).collect();
        html += &format!(r#"<div class="{class}">{}</div>"#, pieces.join("\t"));
    }
    html
}
