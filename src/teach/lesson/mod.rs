//! A lesson: its steps, how they are read from its text file, and the check that they can be done.

mod check;
mod definition;
mod draw;
pub mod file;
mod goal;
mod key;
pub mod limits;
mod question;
mod question_lines;
mod read;
mod scenes;
mod section;
#[cfg(test)]
mod tests;
mod text;
mod tool;
pub mod write;

pub use definition::{Challenge, Lesson, Step};
pub use key::Key;
pub use question::{Answer, Question, Response};
pub use tool::Tool;
