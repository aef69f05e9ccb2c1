//! Lists whose entries keep their elements, and with them the focus and any animation, while their keys last.

use std::hash::{BuildHasher, Hash};

use foldhash::quality::FixedState;
use leptos::prelude::*;

/// The hash of a key, and what makes its view.
type Entry = (u64, Box<dyn FnOnce() -> AnyView + Send>);

/// Leptos's `<For>`, with the types erased: each further copy of it would add kilobytes to the page.
pub fn keyed<K: Hash + Send + 'static>(
    keys: impl Fn() -> Vec<K> + Send + 'static,
    view: impl Fn(K) -> AnyView + Copy + Send + 'static,
) -> AnyView {
    let entry =
        move |key: K| -> Entry { (FixedState::default().hash_one(&key), Box::new(move || view(key))) };
    list(Box::new(move || keys().into_iter().map(entry).collect()))
}

fn list(entries: Box<dyn Fn() -> Vec<Entry> + Send>) -> AnyView {
    view! { <For each=entries key=|(hash, _)| *hash children=|(_, view)| view() /> }.into_any()
}
