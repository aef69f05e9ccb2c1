//! Tables as CSV that Excel opens correctly. Reading them is the business of `format::file`.

pub mod escape;
mod tables;
mod write;

pub use tables::{instance, schedule};
pub use write::{Cell, Dialect, table};
