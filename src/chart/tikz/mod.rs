//! Figures as a TikZ picture.

mod escape;
mod file;
mod writer;

pub use file::document;
