//! Links: `key=value` fields in the fragment.

mod base62;
mod fields;
mod fragment;
pub mod instance;
pub mod salvage;
pub mod schedule;

pub use fields::{Fields, Origin};
#[cfg(any(feature = "cli", feature = "page", test))]
pub use fragment::write;
pub use fragment::{CRC_32, read, read_within};
