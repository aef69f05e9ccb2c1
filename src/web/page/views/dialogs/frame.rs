//! The one `<dialog>` element, which shows whichever dialog is open.

use leptos::html;
use leptos::prelude::*;

use crate::web::page::state::{Dialog, use_app};
use crate::web::page::widgets::{Icon, icon_button};

pub struct Content {
    title: &'static str,
    body: AnyView,
}

impl Content {
    pub fn new(title: &'static str, body: impl IntoView + 'static) -> Self {
        Self { title, body: body.into_any() }
    }
}

#[component]
pub fn DialogFrame(content: fn(Dialog) -> Content) -> impl IntoView {
    let active = use_app().dialog;
    let node = NodeRef::<html::Dialog>::new();
    Effect::new(move || {
        let Some(element) = node.get() else { return };
        if !active.is_open() {
            element.close();
        } else if !element.open() {
            _ = element.show_modal();
        }
    });
    // The event comes a moment after the closing, and by then another dialog may be open.
    let on_close = move |_| {
        if node.get_untracked().is_some_and(|element| !element.open()) {
            active.close();
        }
    };
    let inside = move || {
        let Content { title, body } = content(active.get()?);
        Some(view! {
            <div class="row spread">
                <h2 id="dialog-title">{title}</h2>
                {icon_button(Icon::CLOSE, "Close", move || active.close())}
            </div>
            {body}
        })
    };
    view! { <dialog node_ref=node aria-labelledby="dialog-title" on:close=on_close>{inside}</dialog> }
}
