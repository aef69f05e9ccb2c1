//! The named instances and the drafts that this browser keeps, as lists that follow their own changes.

use leptos::prelude::*;

use crate::error::Error;
use crate::keep::{self, Removed, Saved, SavedKind, Store, backup};
use crate::scene::Scene;
use crate::web::page::platform::storage::{self, BrowserStorage};
use crate::web::page::platform::{download, time};
use crate::web::route::Route;

#[derive(Clone, Copy, Default)]
pub struct SavedScenes {
    changed: Trigger,
}

impl SavedScenes {
    pub fn named(self) -> Vec<Saved> {
        self.list(&[SavedKind::Named])
    }

    pub fn drafts(self) -> Vec<Saved> {
        self.list(&SavedKind::DRAFTS)
    }

    fn list(self, kinds: &[SavedKind]) -> Vec<Saved> {
        self.changed.track();
        Saved::newest_first(&BrowserStorage::lasting(), kinds)
    }

    pub fn keep(self, name: &str, scene: &Scene) -> Result<Removed, Error> {
        // Also a refusal refreshes the lists, since another tab may have taken the name.
        self.changed.notify();
        let link = Route::Workbench.link(scene);
        let removed = keep::keep_as(&BrowserStorage::lasting(), name, link, time::timestamp())?;
        storage::ask_to_persist();
        Ok(removed)
    }

    pub fn delete(self, saved: &Saved) {
        BrowserStorage::lasting().remove(&saved.key());
        self.changed.notify();
    }

    pub fn download_backup(self) -> Result<(), Error> {
        download::text(
            "loopshop-backup.json",
            "application/json",
            &backup::write(&BrowserStorage::lasting())?,
        )
    }
}

/// Says what it restored.
pub fn restore_backup(bytes: &[u8]) -> Result<String, Error> {
    let account = backup::restore(&BrowserStorage::lasting(), bytes)?;
    storage::ask_to_persist();
    Ok(account)
}
