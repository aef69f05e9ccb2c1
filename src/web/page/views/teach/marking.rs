//! Marking: where the students' links and the roster go in.

use leptos::ev;
use leptos::prelude::*;

use super::report::report;
use crate::web::page::platform::{dom, files};
use crate::web::page::state::marking::{Marking, append_files};
use crate::web::page::state::{AppState, use_app};
use crate::web::page::widgets::{alert, button};

#[component]
pub fn MarkHomework() -> impl IntoView {
    let app = use_app();
    let preparation = app.preparation;
    let listener = window_event_listener(ev::drop, move |event| {
        let dropped = files::dropped(&event);
        if !dropped.is_empty() {
            event.prevent_default();
            let text =
                if dom::is_from(&event, ".roster") { preparation.roster } else { preparation.hand_ins };
            append_files(text, dropped, app.notices);
        }
    });
    on_cleanup(move || listener.remove());

    let marking = Marking::of(preparation);
    let outcome = move || match marking.get() {
        Marking::NothingEntered => view! { <p class="empty">"The marks show here."</p> }.into_any(),
        Marking::Running => view! { <p class="empty" role="status">"Marking…"</p> }.into_any(),
        Marking::Refused(cause) => alert(cause),
        Marking::Done(marked) => report(app, marked),
    };
    view! {
        <h1>"Mark homework"</h1>
        <p class="lead">
            "Paste or drop any text that holds the students’ links, such as your course system’s CSV export. \
             Every answer is checked afresh, and nothing leaves this browser."
        </p>
        <div class="card entering">
            <div>{text_box(app, "The handed-in links", "", preparation.hand_ins)}</div>
            <div class="roster">
                {text_box(app, "The roster (optional)", "A name on each line, or a CSV", preparation.roster)}
            </div>
            <label class="labelled">
                <span>"The link that you handed out (optional; otherwise the assignment is the one that most handed in)"</span>
                <input type="text" bind:value=preparation.handout />
            </label>
        </div>
        {outcome}
    }
}

fn text_box(
    app: AppState,
    label: &'static str,
    placeholder: &'static str,
    text: RwSignal<String>,
) -> AnyView {
    let pick = move |event| append_files(text, files::take_picked(&event), app.notices);
    view! {
        <label class="labelled">
            <span>{label}</span>
            <textarea rows="4" wrap="off" spellcheck="false" placeholder=placeholder bind:value=text></textarea>
        </label>
        <div class="row spread">
            <label class="button picker">
                "Add files"
                <input type="file" class="unseen" multiple aria-label=format!("Add files: {label}") on:change=pick />
            </label>
            {button("Clear", "link", move || text.set(String::new())).attr("aria-label", format!("Clear: {label}"))}
        </div>
    }
    .into_any()
}
