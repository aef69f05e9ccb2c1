//! The page's dialogs. A new one is a variant of `state::Dialog`, a file here, and its arm in [`content`].

mod backup;
mod export;
mod frame;
mod import;
mod open;
mod share;

use leptos::prelude::*;

use crate::web::page::state::Dialog;
use export::ExportDialog;
use frame::{Content, DialogFrame};
use import::ImportDialog;
use open::OpenDialog;
use share::ShareDialog;

#[component]
pub fn Dialogs() -> impl IntoView {
    view! { <DialogFrame content /> }
}

fn content(dialog: Dialog) -> Content {
    match dialog {
        Dialog::Share => Content::new("Share", view! { <ShareDialog /> }),
        Dialog::Export => Content::new("Export", view! { <ExportDialog /> }),
        Dialog::Open => Content::new("Open", view! { <OpenDialog /> }),
        Dialog::Import(import) => {
            Content::new("How your table is read", view! { <ImportDialog first=*import /> })
        }
    }
}
