//! The named instances and the drafts that this browser keeps, as lists that follow their own changes.

use leptos::prelude::*;

use crate::error::Error;
use crate::scene::Scene;
use crate::scene::drafts::{Saved, SavedKind, Store, records, write};
use crate::text::words::{quoted, shortened};
use crate::web::page::platform::storage::BrowserStorage;
use crate::web::page::platform::time;
use crate::web::route::Route;

/// In characters. A name is part of its key in storage, and of a line in a list.
const LONGEST_NAME: usize = 80;

#[derive(Clone, Copy, Default)]
pub struct SavedScenes {
    changed: Trigger,
}

impl SavedScenes {
    pub fn named(self) -> Vec<Saved> {
        self.list(&[SavedKind::Named])
    }

    pub fn drafts(self) -> Vec<Saved> {
        self.list(&[SavedKind::Own, SavedKind::Visited])
    }

    fn list(self, kinds: &[SavedKind]) -> Vec<Saved> {
        self.changed.track();
        records(&BrowserStorage::lasting(), kinds)
    }

    pub fn keep(self, name: &str, scene: &Scene) -> Result<(), Error> {
        // Also a refusal refreshes the lists, since another tab may have taken the name.
        self.changed.notify();
        let name = shortened(name.trim(), LONGEST_NAME);
        if name.is_empty() {
            return Err(Error::invalid("give it a name first"));
        }
        let store = BrowserStorage::lasting();
        let key = SavedKind::Named.key(&name);
        if store.get(&key).is_some() {
            let name = quoted(&name);
            return Err(Error::invalid(format!("{name} is taken; choose another name, or delete that one")));
        }
        write(&store, &key, &Route::Workbench.link(scene), time::timestamp())
    }

    pub fn delete(self, saved: &Saved) {
        BrowserStorage::lasting().remove(&saved.key);
        self.changed.notify();
    }
}
