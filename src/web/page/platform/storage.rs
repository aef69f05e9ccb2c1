//! The browser's storage, which may be blocked or full.

use js_sys::Reflect;
use leptos::prelude::window;
use leptos::task::spawn_local;
use web_sys::Storage;

use super::js;
use crate::error::{Error, ErrorKind};
use crate::keep::Store;

/// Where it is blocked, it reads as empty and refuses every write.
pub struct BrowserStorage(Option<Storage>);

impl BrowserStorage {
    /// Shared by all tabs, and kept.
    pub fn lasting() -> Self {
        Self(window().local_storage().ok().flatten())
    }

    /// This tab's own. It survives a reload.
    pub fn of_tab() -> Self {
        Self(window().session_storage().ok().flatten())
    }
}

/// Asks the browser not to erase the storage when it runs short of room. It may refuse, or ask the user.
pub fn ask_to_persist() {
    spawn_local(async {
        if let Ok(manager) = Reflect::get(&window().navigator(), &"storage".into()) {
            _ = js::call(&manager, "persist", &[]).await;
        }
    });
}

impl Store for BrowserStorage {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.0 else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Error> {
        let Some(storage) = &self.0 else {
            return Err(Error::new(ErrorKind::System, "this browser’s storage is blocked"));
        };
        storage
            .set_item(key, value)
            .map_err(|_| Error::new(ErrorKind::System, "this browser’s storage is full or blocked"))
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = &self.0 {
            _ = storage.remove_item(key);
        }
    }
}
