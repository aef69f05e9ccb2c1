//! The address bar and the browser's history. All that the page keeps there is in the fragment.

use leptos::prelude::window;
use wasm_bindgen::JsValue;

/// Which entry of the history an address is written to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    Current,
    New,
}

/// What follows the `#`.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

/// The page's full address with this fragment.
pub fn url(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    let base = address.split('#').next().unwrap_or_default();
    format!("{base}#{fragment}")
}

/// If the browser refuses, the address is behind until the next write. Share does not depend on it.
pub fn write(fragment: &str, entry: Entry) {
    let Ok(history) = window().history() else { return };
    let url = url(fragment);
    _ = match entry {
        Entry::Current => history.replace_state_with_url(&JsValue::NULL, "", Some(&url)),
        Entry::New => history.push_state_with_url(&JsValue::NULL, "", Some(&url)),
    };
}
