//! One tab of the page, without its signals: where it is, and which draft it saves to.

mod autosave;
mod browser;
mod keeper;
#[cfg(test)]
mod tests;

#[cfg(feature = "page")]
pub use autosave::Message;
pub use browser::{Browser, Entry};
pub use keeper::{Shown, Tab};
