//! Links: `key=value` fields in the fragment.

mod base62;
mod fields;
mod fragment;
pub mod instance;
pub mod schedule;

pub use fields::Fields;
pub use fragment::{CRC_32, read, write};
