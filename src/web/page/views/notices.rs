//! The messages about the whole page.

use leptos::prelude::*;

use crate::web::page::state::{Notice, Notices, Severity};
use crate::web::page::widgets::{Icon, icon_button};

#[component]
pub fn NoticeList(notices: Notices) -> impl IntoView {
    view! {
        <section class="notices" aria-label="Notices" aria-live="polite">
            <For each=move || notices.all() key=Notice::clone children=move |notice| entry(notices, notice) />
        </section>
    }
}

fn entry(notices: Notices, notice: Notice) -> impl IntoView {
    let is_error = notice.severity == Severity::Error;
    let role = if is_error { "alert" } else { "status" };
    let message = notice.message.clone();
    view! {
        <div class="notice" class:error=is_error>
            <p role=role>{message}</p>
            {icon_button(Icon::CLOSE, "Dismiss", move || notices.dismiss(&notice))}
        </div>
    }
}
