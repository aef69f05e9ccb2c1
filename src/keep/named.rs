//! Keeping a scene under a name.

use super::room::{self, Removed};
use super::saved::{Saved, SavedKind};
use super::store::Store;
use crate::error::Error;
use crate::text::words::{quoted, shortened};

/// In characters. A name is part of its key in storage, and of a line in a list.
const LONGEST_NAME: usize = 80;

pub fn keep_as(store: &dyn Store, name: &str, link: String, now: u64) -> Result<Removed, Error> {
    let name = shortened(name.trim(), LONGEST_NAME);
    if name.is_empty() {
        return Err(Error::invalid("give it a name first"));
    }
    let new = Saved { kind: SavedKind::Named, name, time: Some(now), link };
    if store.get(&new.key()).is_some() {
        let name = quoted(&new.name);
        return Err(Error::invalid(format!("{name} is taken; choose another name, or delete that one")));
    }
    room::write_making_room(store, &new)
}
