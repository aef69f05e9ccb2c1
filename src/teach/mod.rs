//! Lessons and exercises, as plain data. `docs/teaching.md` tells how to write a lesson.

mod course;
pub mod exercise;
pub mod facts;
pub mod homework;
pub mod lesson;
pub mod markup;
pub mod notation;
#[cfg(test)]
mod tests;
mod verdict;

pub use course::LESSONS;
pub use verdict::Verdict;
