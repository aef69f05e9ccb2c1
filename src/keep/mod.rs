//! What the page keeps in the browser's storage: drafts, and scenes under a name.

pub mod backup;
mod draft;
mod named;
mod room;
mod saved;
mod store;
#[cfg(test)]
pub mod tests;

pub use draft::Draft;
pub use named::keep_as;
pub use room::Removed;
pub use saved::{Saved, SavedKind};
pub use store::Store;
