//! The real browser, as a tab of the page sees it. All that the page keeps in the address is in the fragment.

use leptos::prelude::window;
use wasm_bindgen::JsValue;

use super::storage::BrowserStorage;
use super::time;
use crate::keep::Store;
use crate::web::tab::{Browser, Entry};

/// The state of an entry of the history that is the user's own.
const OWN: &str = "own";

pub struct RealBrowser {
    lasting_store: BrowserStorage,
    tab_store: BrowserStorage,
}

impl RealBrowser {
    pub fn connect() -> Self {
        Self { lasting_store: BrowserStorage::lasting(), tab_store: BrowserStorage::of_tab() }
    }
}

impl Browser for RealBrowser {
    fn fragment(&self) -> String {
        window().location().hash().unwrap_or_default().trim_start_matches('#').into()
    }

    fn is_own_entry(&self) -> bool {
        window().history().and_then(|history| history.state()).is_ok_and(|state| state == OWN)
    }

    /// If the browser refuses, the address is behind until the next write. Share does not depend on it.
    fn write_entry(&self, entry: Entry, fragment: &str, is_own: bool) {
        let Ok(history) = window().history() else { return };
        let url = page_url(fragment);
        let state = if is_own { OWN.into() } else { JsValue::NULL };
        _ = match entry {
            Entry::Current => history.replace_state_with_url(&state, "", Some(&url)),
            Entry::New => history.push_state_with_url(&state, "", Some(&url)),
        };
    }

    fn is_framed(&self) -> bool {
        window().top().ok().flatten().is_none_or(|top| top != window())
    }

    fn lasting_store(&self) -> &dyn Store {
        &self.lasting_store
    }

    fn tab_store(&self) -> &dyn Store {
        &self.tab_store
    }

    fn now(&self) -> u64 {
        time::timestamp()
    }
}

/// The page's full address with this fragment.
pub fn page_url(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    let base = address.split('#').next().unwrap_or_default();
    format!("{base}#{fragment}")
}
