//! Figures as SVG.

mod escape;
mod file;
pub(super) mod writer;

pub use escape::escaped;
pub use file::document;
