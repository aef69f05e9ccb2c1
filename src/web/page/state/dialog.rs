//! Which dialog is open. `views/dialogs` has a file for each.

use std::sync::Arc;

use leptos::prelude::*;

use crate::format::file::{Answers, Question};

#[derive(Clone)]
pub enum Dialog {
    Share,
    Export,
    Open,
    Import(ImportQuestion),
}

/// A file that cannot be opened until the user has answered a question about it.
#[derive(Clone)]
pub struct ImportQuestion {
    pub file: ImportedFile,
    /// What the user has answered before.
    pub answers: Answers,
    pub question: Question,
}

#[derive(Clone)]
pub struct ImportedFile {
    /// What messages call it.
    pub name: String,
    pub bytes: Arc<[u8]>,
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
