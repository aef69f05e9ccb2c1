//! Which dialog is open. `views/dialogs` has a file for each.

use leptos::prelude::*;

use super::imported_file::Import;
use crate::web::route::Route;

#[derive(Clone)]
pub enum Dialog {
    /// For the link to this route.
    Share(Route),
    AddStep,
    Export,
    Open,
    Import(Box<Import>),
}

/// At most one dialog is open at a time.
#[derive(Clone, Copy, Default)]
pub struct ActiveDialog(RwSignal<Option<Dialog>>);

impl ActiveDialog {
    pub fn get(self) -> Option<Dialog> {
        self.0.get()
    }

    pub fn is_open(self) -> bool {
        self.0.read().is_some()
    }

    pub fn open(self, dialog: Dialog) {
        self.0.set(Some(dialog));
    }

    pub fn close(self) {
        self.0.set(None);
    }
}
