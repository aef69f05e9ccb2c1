//! The draft that a tab saves as the user works.
//!
//! A tab writes only to the draft that it works on. Edits to someone's link become a draft of their own,
//! and so does a draft that another tab has changed meanwhile.

use super::room::{self, Removed};
use super::saved::{Saved, SavedKind};
use super::store::Store;
use crate::error::Error;

#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    kind: SavedKind,
    /// The draft as this tab last read or wrote it.
    saved: Option<Saved>,
}

impl Draft {
    pub fn new(kind: SavedKind) -> Self {
        Self { kind, saved: None }
    }

    /// Goes on with a saved draft. A named scene stays as it was kept, so edits to it start a new draft.
    pub fn resuming(saved: Saved) -> Self {
        match saved.kind {
            SavedKind::Named => Self::new(SavedKind::Own),
            kind => Self { kind, saved: Some(saved) },
        }
    }

    pub fn kind(&self) -> SavedKind {
        self.kind
    }

    pub fn saved(&self) -> Option<&Saved> {
        self.saved.as_ref()
    }

    /// What was imported becomes the user's own with the first edit.
    pub fn mark_edited(&mut self) {
        if self.kind == SavedKind::Imported {
            self.kind = SavedKind::Own;
        }
    }

    pub fn save(&mut self, store: &dyn Store, link: &str, now: u64) -> Result<Removed, Error> {
        // Another tab may have changed or removed it, and then it is no longer this tab's to write to.
        let last = self.saved.clone().filter(|last| Saved::get(store, &last.key()).as_ref() == Some(last));
        let name = match &last {
            Some(last) if last.kind == self.kind => last.name.clone(),
            _ => self.free_name(store, now),
        };
        let new = Saved { kind: self.kind, name, time: Some(now), link: link.into() };
        let removed = room::write_making_room(store, &new)?;
        match last {
            Some(last) if last.kind == new.kind => {}
            Some(imported) => {
                store.remove(&imported.key());
                room::drop_oldest(store, &new);
            }
            None => room::drop_oldest(store, &new),
        }
        self.saved = Some(new);
        Ok(removed)
    }

    fn free_name(&self, store: &dyn Store, now: u64) -> String {
        let mut count = 0;
        loop {
            let name = format!("{now}-{count}");
            if store.get(&self.kind.key(&name)).is_none() {
                return name;
            }
            count += 1;
        }
    }
}
