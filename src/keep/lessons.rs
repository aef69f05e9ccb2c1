//! The lessons that the user is writing. None ever makes room for anything else.

use std::fmt::{self, Display};
use std::str::FromStr;

use super::store::Store;
use crate::error::Error;
use crate::text::number;

/// The id follows it, and the value is the lesson's text.
const KEY_PREFIX: &str = "loopshop/own-lesson/";

/// A newer lesson has a higher one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LessonId(u32);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OwnLesson {
    pub id: LessonId,
    pub text: String,
}

impl OwnLesson {
    pub fn get(store: &dyn Store, id: LessonId) -> Option<Self> {
        Some(Self { id, text: store.get(&id.key())? })
    }

    pub fn newest_first(store: &dyn Store) -> Vec<Self> {
        let mut ids = ids(store);
        ids.sort_unstable();
        ids.into_iter().rev().filter_map(|id| Self::get(store, id)).collect()
    }

    pub fn with_text(store: &dyn Store, text: &str) -> Option<Self> {
        Self::newest_first(store).into_iter().find(|lesson| lesson.text == text)
    }

    pub fn create(store: &dyn Store, text: &str) -> Result<Self, Error> {
        let id = LessonId(ids(store).into_iter().max().map_or(1, |newest| newest.0 + 1));
        store.set(&id.key(), text)?;
        Ok(Self { id, text: text.into() })
    }

    /// If another tab has changed this lesson since it was read, both texts are kept, and this one gets a new id.
    pub fn changed_to(&self, store: &dyn Store, text: &str) -> Result<Self, Error> {
        if Self::get(store, self.id).is_some_and(|stored| stored != *self) {
            return Self::create(store, text);
        }
        store.set(&self.id.key(), text)?;
        Ok(Self { id: self.id, text: text.into() })
    }

    pub fn delete(&self, store: &dyn Store) {
        store.remove(&self.id.key());
    }
}

fn ids(store: &dyn Store) -> Vec<LessonId> {
    store.keys().iter().filter_map(|key| key.strip_prefix(KEY_PREFIX)?.parse().ok()).collect()
}

impl LessonId {
    fn key(self) -> String {
        format!("{KEY_PREFIX}{self}")
    }
}

impl Display for LessonId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for LessonId {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self(number::whole(text, "the lesson’s number", 1..=u64::from(u32::MAX - 1))? as u32))
    }
}
