//! The browser's storage, as far as Loopshop needs it.

use crate::error::Error;

/// Texts by key. It has room for a few megabytes.
pub trait Store {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// If it fails, the old value stays.
    fn set(&self, key: &str, value: &str) -> Result<(), Error>;
    fn remove(&self, key: &str);
}
