//! What stands above and below the exercises of an assignment: whose they are, and handing them in.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::keep::answers;
use crate::teach::exercise::Sheet;
use crate::text::words::counted;
use crate::web::page::platform::browser::page_url;
use crate::web::page::platform::storage::BrowserStorage;
use crate::web::page::state::use_app;
use crate::web::page::views::copying::copyable;
use crate::web::page::widgets::{alert, aside, button};
use crate::web::route::Route;

const ABOUT_THE_NAME: &str = "Type it as your course lists it. Your exercises are drawn from it.";
const ABOUT_HANDING_IN: &str = "Copy this link, and hand it in as your lecturer has asked. It holds your name and \
                                your answers, so copy it again if you change one. This page sends nothing.";

/// Each name is an entry of the history, so Back leads to the answers that were given under the last.
#[component]
pub fn Student(sheet: Memo<Sheet>) -> impl IntoView {
    let app = use_app();
    let needs_name = Memo::new(move |_| sheet.read().needs_name());
    let typed = RwSignal::new(String::new());
    let is_refused = RwSignal::new(false);
    let start = move |event: SubmitEvent| {
        event.prevent_default();
        let named =
            Sheet { student: Some(typed.get_untracked().trim().into()), ..sheet.read_untracked().handout() };
        is_refused.set(named.needs_name());
        if !named.needs_name() {
            app.navigation.go(Route::Sheet(answers::restored(&BrowserStorage::lasting(), named)));
        }
    };
    let start_over = move || {
        let handout = sheet.read_untracked().handout();
        app.navigation.go(Route::Sheet(handout));
    };
    move || {
        if !needs_name.get() {
            return view! {
                <div class="row unprinted">
                    <p>"The exercises of "<strong>{move || sheet.read().name().to_string()}</strong></p>
                    {button("Not your name?", "link", start_over)}
                </div>
            }
            .into_any();
        }
        view! {
            <form class="card stack naming" on:submit=start>
                <div class="row copyable">
                    <label class="labelled wide">
                        <span>"Your name"</span>
                        <input type="text" autocomplete="name" maxlength="200" bind:value=typed />
                    </label>
                    <button class="primary">"Start"</button>
                </div>
                {move || is_refused.get().then(|| alert("type your name first"))}
                {aside(ABOUT_THE_NAME)}
            </form>
        }
        .into_any()
    }
}

#[component]
pub fn HandIn(sheet: Memo<Sheet>) -> impl IntoView {
    let app = use_app();
    let tally = move || {
        let sheet = sheet.read();
        let answered = sheet.answers.iter().filter(|answer| !answer.trim().is_empty()).count();
        format!("You have begun {answered} of {}.", counted(sheet.kinds().len(), "exercise"))
    };
    // A new link has not been copied yet.
    let link = move || {
        let link = page_url(&Route::Sheet(sheet.get()).link(&app.workspace.scene.read_untracked()));
        let status = RwSignal::new("");
        view! {
            {copyable("The link to hand in", link, status)}
            <p class="aside"><strong role="status">{status}</strong>" "{ABOUT_HANDING_IN}</p>
        }
    };
    view! {
        <section class="card stack unprinted">
            <div class="row"><h2>"Hand in"</h2><span>{tally}</span></div>
            {link}
        </section>
    }
}
