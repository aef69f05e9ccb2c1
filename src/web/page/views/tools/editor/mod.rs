//! The instance as a form to type in: its machines, its jobs, and its kind.

mod form;
mod grid;
mod input;
mod rows;
mod scrolling;

pub use form::Editor;
