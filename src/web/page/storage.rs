//! The browser's storage, which may be blocked or full.

use leptos::prelude::window;
use web_sys::Storage;

use crate::error::Error;
use crate::scene::drafts::Store;

pub struct Browser(Option<Storage>);

impl Browser {
    /// Shared by all tabs, and kept.
    pub fn lasting() -> Self {
        Self(window().local_storage().ok().flatten())
    }

    /// This tab's own. It survives a reload.
    pub fn of_tab() -> Self {
        Self(window().session_storage().ok().flatten())
    }
}

impl Store for Browser {
    fn keys(&self) -> Vec<String> {
        let keys = |storage: &Storage| {
            (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
        };
        self.0.as_ref().map(keys).unwrap_or_default()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Error> {
        let storage = self.0.as_ref().ok_or_else(|| Error::invalid("this browser’s storage is blocked"))?;
        storage.set_item(key, value).map_err(|_| Error::invalid("this browser’s storage is full or blocked"))
    }

    fn remove(&self, key: &str) {
        self.0.iter().for_each(|storage| _ = storage.remove_item(key));
    }
}
