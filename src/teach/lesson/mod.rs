//! A lesson: its steps, and how they are read from its text file.

mod definition;
mod draw;
mod goal;
mod question;
mod read;
mod scenes;
mod tool;

pub use definition::{Challenge, Lesson, Step};
pub use question::{Answer, Question, Response};
pub use tool::Tool;
