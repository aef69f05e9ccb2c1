//! The page's dialogs. One is open at a time.

mod export;
mod import;
mod open;
mod share;

pub use import::{open_bytes, open_file};

use leptos::html;
use leptos::prelude::*;

use super::app::app;
use super::widgets::{Icon, icon_button};
use crate::web::page::browser::effect;

#[derive(Clone)]
pub enum Dialog {
    Share,
    Export,
    Open,
    Import(import::Import),
}

#[component]
pub fn Dialogs() -> impl IntoView {
    let (app, node) = (app(), NodeRef::<html::Dialog>::new());
    effect(move || match node.get() {
        Some(dialog) if app.dialog.read().is_none() => dialog.close(),
        Some(dialog) if !dialog.open() => _ = dialog.show_modal(),
        _ => {}
    });
    let content = move |dialog: Dialog| {
        let (title, body) = match dialog {
            Dialog::Share => ("Share", share::share(app)),
            Dialog::Export => ("Export", export::export(app)),
            Dialog::Open => ("Open", open::open(app)),
            Dialog::Import(import) => ("A question about your table", import::preview(app, import)),
        };
        view! {
            <div class="row spread">
                <h2 id="dialog-title">{title}</h2>
                {icon_button(Icon::CLOSE, "Close", || true, move || app.dialog.set(None))}
            </div>
            {body}
        }
    };
    let closed = move |_| {
        if node.get_untracked().is_some_and(|dialog| !dialog.open()) {
            app.dialog.set(None);
        }
    };
    view! {
        <dialog node_ref=node aria-labelledby="dialog-title" on:close=closed>
            {move || app.dialog.get().map(|dialog| untrack(|| content(dialog)))}
        </dialog>
    }
}
