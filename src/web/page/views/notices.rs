//! The messages about the whole page.

use leptos::prelude::*;

use crate::web::page::state::{Notice, Notices, Severity};
use crate::web::page::widgets::{Icon, button, icon_button};

#[component]
pub fn NoticeList(notices: Notices) -> impl IntoView {
    view! {
        <section class="notices" aria-label="Notices" aria-live="polite">
            <For each=move || notices.all() key=|notice| notice.id children=move |notice| entry(notices, notice) />
        </section>
    }
}

fn entry(notices: Notices, notice: Notice) -> impl IntoView {
    let is_error = notice.severity == Severity::Error;
    let role = if is_error { "alert" } else { "status" };
    let offer = notice.offer.map(|offer| button(offer.label, "link", move || (offer.accept)()));
    view! {
        <div class="notice" class:error=is_error>
            <div>
                <p role=role>{notice.message}</p>
                {offer}
            </div>
            {icon_button(Icon::CLOSE, "Dismiss", move || notices.dismiss(notice.id))}
        </div>
    }
}
