//! The numbers in a lesson's text. `{objective}` or `{C 3}` is worked out from the scene as it is now.
//!
//! A new fact is one more arm in the `about_` file of its subject, and a line in the `catalogue`.

mod about_chart;
mod about_instance;
mod about_proof;
mod about_reader;
mod about_sources;
mod allowance;
mod arithmetic;
pub mod catalogue;
mod context;
mod fill;
mod query;
pub mod template;
mod value;

pub use allowance::Allowance;
pub use context::{Facts, PlayerPosition};
pub use value::Value;
