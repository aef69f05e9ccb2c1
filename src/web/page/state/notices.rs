//! Messages about the whole page.

use std::fmt::Display;
use std::time::Duration;

use leptos::prelude::*;

use crate::text::words::sentence;
use crate::web::page::platform::time::after;

/// More would cover the page, so the oldest give way.
const MOST_NOTICES: usize = 3;
/// Long enough to be noticed and read.
const NOTE_LASTS: Duration = Duration::from_secs(20);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Notice {
    pub severity: Severity,
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Severity {
    /// It goes away by itself.
    Note,
    /// It stays until it is dismissed.
    Error,
}

#[derive(Clone, Copy, Default)]
pub struct Notices(RwSignal<Vec<Notice>>);

impl Notices {
    /// The oldest comes first.
    pub fn all(self) -> Vec<Notice> {
        self.0.get()
    }

    pub fn note(self, message: impl Display) {
        let note = Notice { severity: Severity::Note, message: sentence(message) };
        self.add(note.clone());
        after(NOTE_LASTS, move || self.dismiss(&note));
    }

    pub fn error(self, message: impl Display) {
        self.add(Notice { severity: Severity::Error, message: sentence(message) });
    }

    pub fn dismiss(self, notice: &Notice) {
        self.0.update(|notices| notices.retain(|other| other != notice));
    }

    pub fn clear(self) {
        self.0.set(Vec::new());
    }

    fn add(self, notice: Notice) {
        self.dismiss(&notice);
        self.0.update(|notices| {
            notices.push(notice);
            notices.drain(..notices.len().saturating_sub(MOST_NOTICES));
        });
    }
}
