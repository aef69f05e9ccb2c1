//! The library's jobs that span several layers, as methods of its public types. Each has a doctest.

mod building;
mod drawing;
mod progressions;
mod reading;

pub use progressions::{Interchange, Progression};
