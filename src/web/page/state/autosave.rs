//! The draft that this tab works on, in the browser's storage.

use leptos::prelude::*;

use super::notices::Notices;
use crate::scene::Scene;
use crate::scene::drafts::{Draft, Saved, SavedKind, Store, records};
use crate::web::page::platform::storage::BrowserStorage;
use crate::web::page::platform::{address_bar, time};

/// Under this key, the tab's own storage has the [`tab_mark`] of the draft that it saved last.
const TAB_KEY: &str = "loopshop/tab";
const DAMAGED: &str = "a draft in this browser is damaged, or from a newer Loopshop, so it was not opened. \
                       You can delete it under Open";

#[derive(Clone, Copy)]
pub struct Autosave {
    draft: StoredValue<Draft>,
    /// Whether the last save failed. The user is told of the first failure only.
    is_failing: StoredValue<bool>,
    notices: Notices,
}

/// What the page finds in storage when it starts.
pub struct Restored {
    pub scene: Option<Scene>,
    /// Whether this tab wrote the address itself. Its draft is then at least as new as the address.
    pub is_reload: bool,
}

impl Autosave {
    pub fn new(notices: Notices) -> Self {
        Self {
            draft: StoredValue::new(Draft::new(SavedKind::Own)),
            is_failing: StoredValue::new(false),
            notices,
        }
    }

    /// Resumes this tab's draft after a reload, and otherwise the user's newest.
    pub fn restore(self) -> Restored {
        let store = BrowserStorage::lasting();
        let of_tab = draft_of_tab(&store);
        let is_reload = of_tab.is_some();
        for saved in of_tab.into_iter().chain(records(&store, &[SavedKind::Own])) {
            if let Ok(scene) = saved.scene() {
                self.switch_to(Draft::resuming(saved));
                return Restored { scene: Some(scene), is_reload };
            }
            self.notices.error(DAMAGED);
        }
        Restored { scene: None, is_reload }
    }

    /// The draft so far stays as it is, and later saves go to this one.
    pub fn switch_to(self, draft: Draft) {
        self.draft.set_value(draft);
    }

    pub fn is_in_storage(self) -> bool {
        self.draft.read_value().record.is_some()
    }

    pub fn save(self, link: &str) {
        let mut draft = self.draft.write_value();
        let result = draft.save(&BrowserStorage::lasting(), link, time::timestamp());
        match &result {
            Ok(()) => {
                if let Some(saved) = &draft.record {
                    _ = BrowserStorage::of_tab().set(TAB_KEY, &tab_mark(saved));
                }
            }
            Err(_) if self.is_failing.get_value() => {}
            Err(error) => {
                self.notices
                    .note(format!("{error}, so your draft is not being saved. Share or Export keeps a copy"));
            }
        }
        self.is_failing.set_value(result.is_err());
    }
}

/// Names a draft, its last change, and the address that the tab shows.
fn tab_mark(saved: &Saved) -> String {
    format!("{} {} {}", saved.key, saved.time, address_bar::fragment())
}

/// The draft that this tab saved last, if neither it nor the address has changed since.
fn draft_of_tab(store: &BrowserStorage) -> Option<Saved> {
    let mark = BrowserStorage::of_tab().get(TAB_KEY)?;
    let (key, _) = mark.split_once(' ')?;
    Saved::get(store, key).filter(|saved| tab_mark(saved) == mark)
}
