//! Scenes in the browser's storage. Each is stored as the time of its last change, a space, and its link,
//! which has a version and a checksum.

use std::cmp::Reverse;

use super::definition::Scene;
use crate::error::{Error, ErrorKind};
use crate::format::link;

/// Other programs at the same origin share the storage.
const KEY_PREFIX: &str = "loopshop";
/// A value without a time counts as the newest, so that it is tried first and its damage is noticed.
const TIME_IF_DAMAGED: u64 = u64::MAX;

/// Texts by key, as the browser's storage keeps them.
pub trait Store {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, value: &str) -> Result<(), Error>;
    fn remove(&self, key: &str);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SavedKind {
    /// A draft of the user's own work. The newest opens on a visit without a link.
    Own,
    /// A draft of edits to a link that was opened.
    Visited,
    /// A scene that the user saved under a name.
    Named,
}

impl SavedKind {
    /// Where the scene of this kind and name is stored.
    pub fn key(self, name: &str) -> String {
        let folder = match self {
            Self::Own => "draft",
            Self::Visited => "edited-link",
            Self::Named => "saved",
        };
        format!("{KEY_PREFIX}/{folder}/{name}")
    }

    /// Whether a key is one of this kind's.
    pub fn has_key(self, key: &str) -> bool {
        key.starts_with(&self.key(""))
    }
}

/// A scene as it is stored.
#[derive(Clone, Debug, PartialEq)]
pub struct Saved {
    pub key: String,
    pub name: String,
    /// When it last changed, in milliseconds since 1970.
    pub time: u64,
    pub link: String,
}

impl Saved {
    pub fn get(store: &dyn Store, key: &str) -> Option<Self> {
        let value = store.get(key)?;
        let (time, link) = value.split_once(' ').unwrap_or(("", &value));
        // The name follows the prefix and the folder, and may hold slashes itself.
        let name = key.splitn(3, '/').nth(2).unwrap_or_default();
        Some(Self {
            key: key.into(),
            name: name.into(),
            time: time.parse().unwrap_or(TIME_IF_DAMAGED),
            link: link.into(),
        })
    }

    /// All that are stored of these kinds.
    pub fn newest_first(store: &dyn Store, kinds: &[SavedKind]) -> Vec<Self> {
        let mut all: Vec<Self> = store
            .keys()
            .iter()
            .filter(|key| kinds.iter().any(|kind| kind.has_key(key)))
            .filter_map(|key| Self::get(store, key))
            .collect();
        all.sort_by_key(|saved| Reverse(saved.time));
        all
    }

    pub fn write(store: &dyn Store, key: &str, link: &str, now: u64) -> Result<(), Error> {
        store.set(key, &format!("{now} {link}"))
    }

    pub fn scene(&self) -> Result<Scene, Error> {
        // Without its version, a link would pass as one that was typed, and its checksum would go unchecked.
        if !self.link.starts_with("v=") {
            return Err(Error::new(ErrorKind::Unreadable, "it is damaged"));
        }
        Ok(Scene::read_whole(link::read(&self.link)?)?.value)
    }
}
