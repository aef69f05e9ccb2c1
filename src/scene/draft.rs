//! The draft that a tab saves as the user works.
//!
//! A tab writes only to the draft that it works on. Edits to someone's link become a draft of their own,
//! and so does a draft that another tab has changed meanwhile.

use super::saved::{Saved, SavedKind, Store};
use crate::error::Error;

/// Of each kind of draft, only this many are kept, since the storage is small. Named scenes are never
/// dropped.
const MOST_DRAFTS: usize = 12;

/// The draft that one tab works on.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    kind: SavedKind,
    /// The draft as this tab last read or wrote it.
    pub saved: Option<Saved>,
}

impl Draft {
    pub fn new(kind: SavedKind) -> Self {
        Self { kind, saved: None }
    }

    /// Goes on with a saved draft. A named scene stays as it was saved, so edits to it start a new draft.
    pub fn resuming(saved: Saved) -> Self {
        for kind in [SavedKind::Own, SavedKind::Visited] {
            if kind.has_key(&saved.key) {
                return Self { kind, saved: Some(saved) };
            }
        }
        Self::new(SavedKind::Own)
    }

    pub fn save(&mut self, store: &dyn Store, link: &str, now: u64) -> Result<(), Error> {
        if let Some(key) = self.own_key(store) {
            return self.write(store, &key, link, now);
        }
        let key = self.free_key(store, now);
        self.write(store, &key, link, now)?;
        self.drop_oldest(store, &key);
        Ok(())
    }

    /// The key that this tab wrote last, unless another tab has changed or removed what is there.
    fn own_key(&self, store: &dyn Store) -> Option<String> {
        let ours = self.saved.as_ref()?;
        let stored = Saved::get(store, &ours.key)?;
        (stored == *ours).then_some(stored.key)
    }

    fn free_key(&self, store: &dyn Store, now: u64) -> String {
        let mut count = 0;
        loop {
            let key = self.kind.key(&format!("{now}-{count}"));
            if store.get(&key).is_none() {
                return key;
            }
            count += 1;
        }
    }

    fn write(&mut self, store: &dyn Store, key: &str, link: &str, now: u64) -> Result<(), Error> {
        Saved::write(store, key, link, now)?;
        self.saved = Saved::get(store, key);
        Ok(())
    }

    /// The draft just written is spared, since it looks old if the clock has been set back.
    fn drop_oldest(&self, store: &dyn Store, spared_key: &str) {
        for old in Saved::newest_first(store, &[self.kind]).iter().skip(MOST_DRAFTS) {
            if old.key != spared_key {
                store.remove(&old.key);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::collections::BTreeMap;

    use super::*;

    #[derive(Default)]
    struct MemoryStore(RefCell<BTreeMap<String, String>>);

    impl Store for MemoryStore {
        fn keys(&self) -> Vec<String> {
            self.0.borrow().keys().cloned().collect()
        }

        fn get(&self, key: &str) -> Option<String> {
            self.0.borrow().get(key).cloned()
        }

        fn set(&self, key: &str, value: &str) -> Result<(), Error> {
            self.0.borrow_mut().insert(key.into(), value.into());
            Ok(())
        }

        fn remove(&self, key: &str) {
            self.0.borrow_mut().remove(key);
        }
    }

    fn links(store: &MemoryStore, kind: SavedKind) -> Vec<String> {
        Saved::newest_first(store, &[kind]).into_iter().map(|saved| saved.link).collect()
    }

    #[test]
    fn no_tab_and_no_link_overwrites_anothers_draft() {
        let store = MemoryStore::default();
        let mut first_tab = Draft::new(SavedKind::Own);
        first_tab.save(&store, "a", 1).unwrap();

        let newest = Saved::newest_first(&store, &[SavedKind::Own]).remove(0);
        let mut second_tab = Draft::resuming(newest);
        second_tab.save(&store, "b", 2).unwrap();
        assert_eq!(links(&store, SavedKind::Own), ["b"]);

        first_tab.save(&store, "c", 3).unwrap();
        for time in 4..40 {
            Draft::new(SavedKind::Visited).save(&store, "d", time).unwrap();
        }
        assert_eq!(links(&store, SavedKind::Own), ["c", "b"]);
        assert_eq!(links(&store, SavedKind::Visited).len(), MOST_DRAFTS);
    }
}
