//! Making room in the storage. Named scenes never give way, and what was edited never gives way to what
//! was not.

use super::saved::{Saved, SavedKind};
use super::store::Store;
use crate::error::Error;
use crate::text::words::counted;

/// Of each kind. A longer list would be of no use in finding one.
pub const MOST_EDITED_DRAFTS: usize = 50;
/// Their files can be opened again.
pub const MOST_IMPORTED_DRAFTS: usize = 12;

/// The drafts with edits that had to go because the storage was full.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Removed(pub usize);

impl Removed {
    pub fn notice(self) -> Option<String> {
        let drafts = counted(self.0, "old draft");
        (self.0 > 0).then(|| format!("this browser’s storage was full, so {drafts} made room"))
    }
}

/// Writes a scene, and removes as few drafts as it takes. If it does not fit even then, they all stay.
pub fn write_making_room(store: &dyn Store, new: &Saved) -> Result<Removed, Error> {
    let Err(error) = new.write(store) else { return Ok(Removed(0)) };
    let mut removed = Vec::new();
    for old in giving_way(store, new) {
        store.remove(&old.key());
        removed.push(old);
        if new.write(store).is_ok() {
            return Ok(Removed(removed.iter().filter(|old| old.kind != SavedKind::Imported).count()));
        }
    }
    for old in removed {
        old.write(store)?;
    }
    Err(error)
}

/// The drafts that may make room for a scene, in the order in which they do.
fn giving_way(store: &dyn Store, new: &Saved) -> Vec<Saved> {
    let kinds: &[SavedKind] = match new.kind {
        SavedKind::Imported => &[SavedKind::Imported],
        SavedKind::Visited => &[SavedKind::Imported, SavedKind::Visited],
        SavedKind::Own | SavedKind::Named => &[SavedKind::Imported, SavedKind::Visited, SavedKind::Own],
    };
    // A storage that refuses every write would also refuse to take the drafts back.
    let can_be_put_back = |old: &Saved| old.write(store).is_ok();
    let oldest_first = |&kind: &SavedKind| Saved::newest_first(store, &[kind]).into_iter().rev();
    kinds.iter().flat_map(oldest_first).filter(|old| old.key() != new.key() && can_be_put_back(old)).collect()
}

/// Keeps the drafts of one kind to their number. The new one is spared, since it looks old if the clock has
/// been set back.
pub fn drop_oldest(store: &dyn Store, new: &Saved) {
    let most = if new.kind == SavedKind::Imported { MOST_IMPORTED_DRAFTS } else { MOST_EDITED_DRAFTS };
    for old in Saved::newest_first(store, &[new.kind]).iter().skip(most) {
        if old.name != new.name {
            store.remove(&old.key());
        }
    }
}
