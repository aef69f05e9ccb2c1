//! Scenes in the browser's storage. Each is stored as the time of its last change, a space, and its link,
//! which has a version and a checksum.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::store::Store;
use crate::error::{Error, ErrorKind};
use crate::format::link;
use crate::scene::Scene;

/// Other programs at the same origin share the storage.
const KEY_PREFIX: &str = "loopshop";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SavedKind {
    /// A draft of the user's own edits.
    Own,
    /// A draft of edits to someone's link.
    Visited,
    /// A file or pasted cells, not edited so far.
    Imported,
    /// A scene that the user keeps under a name.
    Named,
}

impl SavedKind {
    pub const ALL: [Self; 4] = [Self::Own, Self::Visited, Self::Imported, Self::Named];
    pub const DRAFTS: [Self; 3] = [Self::Own, Self::Visited, Self::Imported];

    fn folder(self) -> &'static str {
        match self {
            Self::Own => "draft",
            Self::Visited => "edited-link",
            Self::Imported => "imported",
            Self::Named => "saved",
        }
    }

    /// Where the scene of this kind and name is stored.
    pub fn key(self, name: &str) -> String {
        format!("{KEY_PREFIX}/{}/{name}", self.folder())
    }
}

/// A scene as it is stored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Saved {
    pub kind: SavedKind,
    /// A draft's name only tells it from the others.
    pub name: String,
    /// When it last changed, in milliseconds since 1970. A damaged value has none.
    pub time: Option<u64>,
    pub link: String,
}

impl Saved {
    pub fn get(store: &dyn Store, key: &str) -> Option<Self> {
        let named = |kind: SavedKind| Some((kind, key.strip_prefix(&kind.key(""))?));
        let (kind, name) = SavedKind::ALL.into_iter().find_map(named)?;
        let value = store.get(key)?;
        let (time, link) = value.split_once(' ').unwrap_or(("", &value));
        Some(Self { kind, name: name.into(), time: time.parse().ok(), link: link.into() })
    }

    /// All that are stored of these kinds. One without a time comes first, so that its damage is noticed.
    pub fn newest_first(store: &dyn Store, kinds: &[SavedKind]) -> Vec<Self> {
        let mut all: Vec<Self> = store.keys().iter().filter_map(|key| Self::get(store, key)).collect();
        all.retain(|saved| kinds.contains(&saved.kind));
        all.sort_by_key(|saved| Reverse(saved.time.unwrap_or(u64::MAX)));
        all
    }

    pub fn key(&self) -> String {
        self.kind.key(&self.name)
    }

    pub fn write(&self, store: &dyn Store) -> Result<(), Error> {
        match self.time {
            Some(time) => store.set(&self.key(), &format!("{time} {}", self.link)),
            None => store.set(&self.key(), &self.link),
        }
    }

    pub fn scene(&self) -> Result<Scene, Error> {
        // Without its version, a link would pass as one that was typed, and its checksum would go unchecked.
        if !self.link.starts_with("v=") {
            return Err(Error::new(ErrorKind::Unreadable, "it is damaged"));
        }
        Ok(Scene::read_whole(link::read(&self.link)?)?.value)
    }
}
