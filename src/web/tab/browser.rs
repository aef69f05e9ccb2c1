//! What a tab needs of the browser. The page has the real one, and the tests a model.

use crate::keep::Store;

pub trait Browser {
    /// What follows the `#` in the address.
    fn fragment(&self) -> String;
    /// Whether the current entry of the history was written as the user's own.
    fn is_own_entry(&self) -> bool;
    fn write_entry(&self, entry: Entry, fragment: &str, is_own: bool);
    /// Whether the page is inside someone else's.
    fn is_framed(&self) -> bool;
    /// Shared by all tabs, and kept.
    fn lasting_store(&self) -> &dyn Store;
    /// This tab's own. It survives a reload.
    fn tab_store(&self) -> &dyn Store;
    /// In milliseconds since 1970.
    fn now(&self) -> u64;
}

/// Which entry of the history an address is written to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    Current,
    New,
}
