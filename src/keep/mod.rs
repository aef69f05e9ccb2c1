//! What the page keeps in the browser's storage: drafts, scenes under a name, the user's own lessons, progress in
//! the built-in ones, and answers to homework.

pub mod answers;
pub mod backup;
mod draft;
pub mod lessons;
mod named;
mod progress;
mod room;
mod saved;
mod store;
#[cfg(test)]
pub mod tests;

pub use draft::Draft;
pub use named::keep_as;
pub use progress::Progress;
pub use room::Removed;
pub use saved::{Saved, SavedKind};
pub use store::Store;
