//! The page's dialogs. A new one is a variant of `state::Dialog`, a file here, and its arm in [`content`].

mod add_step;
mod backup;
mod export;
mod frame;
mod import;
mod open;
mod share;

use leptos::prelude::*;

use crate::web::page::state::Dialog;
use add_step::AddStepDialog;
use export::ExportDialog;
pub use frame::{Content, DialogFrame};
use import::ImportDialog;
use open::OpenDialog;
use share::ShareDialog;

pub fn content(dialog: Dialog) -> Content {
    match dialog {
        Dialog::Share(route) => Content::new("Share", view! { <ShareDialog route /> }),
        Dialog::AddStep => Content::new("Add this as a step", view! { <AddStepDialog /> }),
        Dialog::Export => Content::new("Export", view! { <ExportDialog /> }),
        Dialog::Open => Content::new("Open", view! { <OpenDialog /> }),
        Dialog::Import(import) => {
            Content::new("How your table is read", view! { <ImportDialog first=*import /> })
        }
    }
}
