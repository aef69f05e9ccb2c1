//! The numbers in a lesson's text. `{objective}` or `{C 3}` is worked out from the scene as it is now.
//!
//! A new fact is one more arm in the `about_` file of its subject.

mod about_chart;
mod about_instance;
mod about_proof;
mod about_reader;
mod about_sources;
mod arithmetic;
mod context;
mod fill;
mod query;
mod value;

pub use context::{Facts, PlayerPosition};
pub use value::Value;
