//! Keeps the address bar, the browser's history and the draft in step with what is shown.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::bench::Bench;
use super::browser::effect;
use super::browser::{after, url};
use super::storage::Browser;
use crate::scene::Scene;
use crate::scene::drafts::{Draft, Saved, SavedKind, Store, records};
use crate::scene::history::Change;
use crate::web::route::Route;

/// Milliseconds between two writes. Safari throws if the address changes much more often.
const PAUSE: u64 = 350;
/// In the tab's storage: the key of its draft, a space, and the fragment that the tab showed then.
const TAB_KEY: &str = "loopshop/tab";

#[derive(Clone, Copy)]
pub struct Address {
    place: RwSignal<Route>,
    bench: Bench,
    state: StoredValue<State>,
}

struct State {
    draft: Draft,
    /// What the present entry of the history stands for.
    written: Option<(Route, Scene)>,
    /// What an address without a fragment stands for.
    home: Scene,
    /// The bench's count of edits when the scene was opened. While it stays, the entry is someone's link as it came.
    opened_at: Option<u32>,
    has_warned: bool,
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

impl Address {
    pub fn new(place: RwSignal<Route>, bench: Bench) -> Self {
        let home = bench.scene.get_untracked();
        let state = State {
            draft: Draft::new(SavedKind::Own),
            written: None,
            home,
            opened_at: None,
            has_warned: false,
        };
        let address = Self { place, bench, state: StoredValue::new(state) };
        address.begin();
        // The count of changes, and of those that have been written.
        let counts = StoredValue::new((0u32, 0u32));
        effect(move || {
            place.track();
            bench.scene.track();
            counts.update_value(|counts| counts.0 += 1);
            let change = counts.get_value().0;
            // A small scene is written at once if the last write is long enough ago. Others wait for a pause.
            let is_small = bench.scene.read_untracked().keys.len() <= 200
                && bench.scene.read_untracked().instance.total_loops() <= 20_000;
            if is_small && counts.get_value().1 + 1 == change {
                address.write(false);
            }
            after(PAUSE, move || {
                if counts.get_value().0 == change {
                    counts.set_value((change, change));
                    address.write(false);
                }
            });
        });
        window_event_listener(ev::popstate, move |_| address.follow());
        // By now a reload has its address, so only the draft is written.
        window_event_listener(ev::pagehide, move |_| address.save_draft());
        address
    }

    /// Opens the draft, and then what the address says.
    fn begin(&self) {
        let store = Browser::lasting();
        let of_tab = Browser::of_tab().get(TAB_KEY).and_then(|value| {
            let (key, shown) = value.split_once(' ')?;
            Saved::get(&store, key).filter(|record| shown == format!("{} {}", record.time, fragment()))
        });
        let is_reload = of_tab.is_some();
        for record in of_tab.into_iter().chain(records(&store, &[SavedKind::Own])) {
            match record.scene() {
                Ok(scene) => {
                    self.bench.change(Change::Look, |_| scene.clone());
                    self.state.update_value(|state| (state.draft, state.home) = (Draft::resuming(record), scene));
                    break;
                }
                Err(_) => self.bench.notices.error("a draft in this browser is damaged, or from a newer Loopshop, so it was not opened. You can delete it under Open"),
            }
        }
        if !is_reload && !fragment().is_empty() {
            self.read(Change::Look);
        }
        self.mark_written(Some(self.bench.edits.get_untracked()));
    }

    /// Back, Forward, or a pasted link.
    fn follow(&self) {
        self.save_draft();
        self.bench.notices.clear();
        self.read(Change::Step);
        self.mark_written(Some(self.bench.edits.get_untracked()));
    }

    fn read(&self, change: Change) {
        let fragment = fragment();
        match Route::read(&fragment) {
            Ok((place, read)) => {
                read.iter().flat_map(|read| &read.notices).for_each(|notice| self.bench.notices.note(notice));
                let scene = read
                    .map(|read| read.value)
                    .or_else(|| place.shows_scene().then(|| self.state.read_value().home.clone()));
                if let Some(scene) = scene.filter(|scene| *scene != *self.bench.scene.read_untracked()) {
                    let shelf = if fragment.is_empty() { SavedKind::Own } else { SavedKind::Visited };
                    self.state.update_value(|state| state.draft = Draft::new(shelf));
                    self.bench.change(change, |_| scene);
                }
                self.place.set(place);
            }
            Err(error) => self.bench.notices.error(format!("the link was not opened: {error}")),
        }
    }

    fn mark_written(&self, opened_at: Option<u32>) {
        let now = (self.place.get_untracked(), self.bench.scene.get_untracked());
        self.state.update_value(|state| (state.written, state.opened_at) = (Some(now), opened_at));
    }

    /// Goes to a place, as a new entry of the history.
    pub fn go(&self, place: Route) {
        self.write(false);
        self.bench.notices.clear();
        self.place.set(place);
        self.write(true);
    }

    /// Shows a scene in the workbench. The draft so far stays as it is, and this one gets its own.
    pub fn open(&self, scene: Scene, draft: Draft) {
        self.write(false);
        self.bench.notices.clear();
        self.state.update_value(|state| state.draft = draft);
        self.bench.change(Change::Step, |_| scene);
        self.place.set(Route::Workbench);
        self.write(true);
    }

    fn write(&self, is_new_entry: bool) {
        let (place, scene, edits) =
            (self.place.get_untracked(), self.bench.scene.get_untracked(), self.bench.edits.get_untracked());
        let (is_written, opened_at) = self.state.with_value(|state| {
            (
                state
                    .written
                    .as_ref()
                    .is_some_and(|(old, shown)| *old == place && (*shown == scene || !place.shows_scene())),
                state.opened_at,
            )
        });
        if is_written || place == Route::Embedded {
            return;
        }
        // The first edit keeps the entry that was opened, so that Back returns to it.
        let is_first_edit = opened_at.is_some_and(|count| count != edits);
        let (history, link) = (window().history(), place.link(&scene));
        // If the browser refuses, the address is behind until the next write. Share does not depend on it.
        _ = history.and_then(|history| match is_new_entry || is_first_edit {
            true => history.push_state_with_url(&JsValue::NULL, "", Some(&url(&link))),
            false => history.replace_state_with_url(&JsValue::NULL, "", Some(&url(&link))),
        });
        self.mark_written(opened_at.filter(|_| !is_first_edit));
        if place == Route::Workbench {
            self.save(&link);
        }
    }

    fn save_draft(&self) {
        let scene = self.bench.scene.get_untracked();
        let is_written = self
            .state
            .with_value(|state| state.written.as_ref().is_some_and(|(_, written)| *written == scene));
        if !is_written && self.place.get_untracked() == Route::Workbench {
            self.save(&Route::Workbench.link(&scene));
        }
    }

    /// Merely looking at something that was opened makes no draft.
    fn save(&self, link: &str) {
        let mut state = self.state.write_value();
        if state.draft.record.is_none() && state.opened_at == Some(self.bench.edits.get_untracked()) {
            return;
        }
        let saved = state.draft.save(&Browser::lasting(), link, js_sys::Date::now() as u64);
        if let (Ok(()), Some(record)) = (&saved, &state.draft.record) {
            _ = Browser::of_tab().set(TAB_KEY, &format!("{} {} {}", record.key, record.time, fragment()));
        }
        if let (Err(error), false) = (&saved, state.has_warned) {
            self.bench
                .notices
                .note(format!("{error}, so your draft is not being saved. Share or Export keeps a copy"));
        }
        state.has_warned = saved.is_err();
    }
}
