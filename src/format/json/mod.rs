//! Instances as JSON. Numbers are read from their text, so that no weight passes through floating point.

mod read;
mod value;
mod write;

pub use read::read;
pub use write::write;
#[cfg(any(feature = "cli", test))]
pub use write::{list, string};
