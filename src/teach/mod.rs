//! Lessons and exercises, as plain data. `docs/teaching.md` tells how to write a lesson.

mod course;
pub mod exercise;
pub mod facts;
pub mod homework;
pub mod lesson;
pub mod listing;
pub mod markdown;
pub mod markup;
pub mod notation;
mod source;
#[cfg(test)]
mod tests;
mod verdict;

pub use course::LESSONS;
pub use source::LessonSource;
pub use verdict::Verdict;
