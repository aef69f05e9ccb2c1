//! Reading and writing instances, results and links. `docs/formats.md` describes each format.

pub mod csv;
pub mod file;
pub mod json;
pub mod link;
mod noted;
#[cfg(any(feature = "cli", test))]
pub mod result;
pub mod version;

pub use noted::Noted;
