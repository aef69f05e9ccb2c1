//! Messages about the whole page.

use std::fmt::Display;
use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;

use crate::text::words::sentence;
use crate::web::page::platform::time::after;

/// More would cover the page, so the oldest give way.
const MOST_NOTICES: usize = 3;
/// Long enough to be noticed and read.
const NOTE_LASTS: Duration = Duration::from_secs(20);

#[derive(Clone)]
pub struct Notice {
    /// No two notices of a visit have the same.
    pub id: u32,
    pub severity: Severity,
    pub message: String,
    pub offer: Option<Offer>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Note,
    Error,
}

/// A button in a notice.
#[derive(Clone)]
pub struct Offer {
    pub label: &'static str,
    pub accept: Arc<dyn Fn() + Send + Sync>,
}

impl Offer {
    pub fn new(label: &'static str, accept: impl Fn() + Send + Sync + 'static) -> Self {
        Self { label, accept: Arc::new(accept) }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Notices {
    shown: RwSignal<Vec<Notice>>,
    last_id: StoredValue<u32>,
}

impl Notices {
    /// The oldest comes first.
    pub fn all(self) -> Vec<Notice> {
        self.shown.get()
    }

    /// It goes away by itself.
    pub fn note(self, message: impl Display) {
        self.until_dismissed(Severity::Note, message, None);
        let id = self.last_id.get_value();
        after(NOTE_LASTS, move || self.dismiss(id));
    }

    pub fn error(self, message: impl Display) {
        self.until_dismissed(Severity::Error, message, None);
    }

    pub fn until_dismissed(self, severity: Severity, message: impl Display, offer: Option<Offer>) {
        *self.last_id.write_value() += 1;
        let notice = Notice { id: self.last_id.get_value(), severity, message: sentence(message), offer };
        self.shown.update(|notices| {
            notices.retain(|other| other.message != notice.message);
            notices.push(notice);
            notices.drain(..notices.len().saturating_sub(MOST_NOTICES));
        });
    }

    pub fn dismiss(self, id: u32) {
        self.shown.update(|notices| notices.retain(|notice| notice.id != id));
    }

    pub fn clear(self) {
        self.shown.set(Vec::new());
    }
}
