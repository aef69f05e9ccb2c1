//! Drafts and named instances in the browser's storage. Each is one record: the time of its last change,
//! a space, and its link, which has a version and a checksum.
//!
//! A tab writes only to the draft that it works on. Edits to someone's link become a draft of their own,
//! and so does a draft that another tab has changed meanwhile.

use super::Scene;
use crate::error::Error;
use crate::format::link;

const PREFIX: &str = "loopshop/";
/// Of each kind. Older ones are dropped. Named instances never are.
const MOST_DRAFTS: usize = 12;

pub trait Store {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, value: &str) -> Result<(), Error>;
    fn remove(&self, key: &str);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SavedKind {
    /// The newest of these opens on a visit without a link.
    Own,
    /// Edits to a link that was opened.
    Visited,
    Named,
}

impl SavedKind {
    pub fn key(self, name: &str) -> String {
        format!("{PREFIX}{}/{name}", ["draft", "edited-link", "saved"][self as usize])
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Saved {
    pub key: String,
    pub name: String,
    /// In milliseconds since 1970.
    pub time: u64,
    pub link: String,
}

impl Saved {
    pub fn get(store: &dyn Store, key: &str) -> Option<Self> {
        let value = store.get(key)?;
        let (time, link) = value.split_once(' ').unwrap_or(("", &value));
        let name = key.splitn(3, '/').nth(2).unwrap_or_default().into();
        // A record without a time counts as the newest, so that its damage is noticed.
        Some(Self { key: key.into(), name, time: time.parse().unwrap_or(u64::MAX), link: link.into() })
    }

    pub fn scene(&self) -> Result<Scene, Error> {
        if !self.link.starts_with("v=") {
            return Err(Error::invalid("it is damaged"));
        }
        let mut fields = link::read(&self.link)?;
        let scene = Scene::read(&mut fields)?.value;
        fields.finish().map(|()| scene)
    }
}

/// The newest first.
pub fn records(store: &dyn Store, shelves: &[SavedKind]) -> Vec<Saved> {
    let keys =
        store.keys().into_iter().filter(|key| shelves.iter().any(|shelf| key.starts_with(&shelf.key(""))));
    let mut records: Vec<Saved> = keys.filter_map(|key| Saved::get(store, &key)).collect();
    records.sort_by(|a, b| b.time.cmp(&a.time));
    records
}

pub fn write(store: &dyn Store, key: &str, link: &str, now: u64) -> Result<(), Error> {
    store.set(key, &format!("{now} {link}"))
}

/// The draft that one tab works on.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    shelf: SavedKind,
    /// As this tab last read or wrote it.
    pub record: Option<Saved>,
}

impl Draft {
    pub fn new(shelf: SavedKind) -> Self {
        Self { shelf, record: None }
    }

    pub fn resuming(record: Saved) -> Self {
        let shelf = if record.key.starts_with(&SavedKind::Visited.key("")) {
            SavedKind::Visited
        } else {
            SavedKind::Own
        };
        Self { shelf, record: Some(record).filter(|record| record.key.starts_with(&shelf.key(""))) }
    }

    pub fn save(&mut self, store: &dyn Store, link: &str, now: u64) -> Result<(), Error> {
        let own = self.record.as_ref().filter(|last| Saved::get(store, &last.key).as_ref() == Some(last));
        let is_new = own.is_none();
        let mut free = (0..)
            .map(|count| self.shelf.key(&format!("{now}-{count}")))
            .filter(|key| store.get(key).is_none());
        let key = own.map(|last| last.key.clone()).or_else(|| free.next()).unwrap_or_default();
        write(store, &key, link, now)?;
        self.record = Saved::get(store, &key);
        if is_new {
            records(store, &[self.shelf])
                .iter()
                .skip(MOST_DRAFTS)
                .filter(|old| old.key != key)
                .for_each(|old| store.remove(&old.key));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::collections::BTreeMap;

    use super::*;

    impl Store for RefCell<BTreeMap<String, String>> {
        fn keys(&self) -> Vec<String> {
            self.borrow().keys().cloned().collect()
        }
        fn get(&self, key: &str) -> Option<String> {
            self.borrow().get(key).cloned()
        }
        fn set(&self, key: &str, value: &str) -> Result<(), Error> {
            self.borrow_mut().insert(key.into(), value.into());
            Ok(())
        }
        fn remove(&self, key: &str) {
            self.borrow_mut().remove(key);
        }
    }

    #[test]
    fn no_tab_and_no_link_overwrites_anothers_draft() {
        let store = RefCell::new(BTreeMap::new());
        let links =
            |shelf| records(&store, &[shelf]).into_iter().map(|record| record.link).collect::<Vec<_>>();
        let mut first = Draft::new(SavedKind::Own);
        first.save(&store, "a", 1).unwrap();
        let mut second = Draft::resuming(records(&store, &[SavedKind::Own]).remove(0));
        second.save(&store, "b", 2).unwrap();
        assert_eq!(links(SavedKind::Own), ["b"]);
        first.save(&store, "c", 3).unwrap();
        (4..40).for_each(|time| Draft::new(SavedKind::Visited).save(&store, "d", time).unwrap());
        assert_eq!(
            (links(SavedKind::Own), links(SavedKind::Visited).len()),
            (vec!["c".into(), "b".into()], MOST_DRAFTS)
        );
    }
}
