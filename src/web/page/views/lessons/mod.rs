//! The course: its contents, a lesson's steps, and a sheet of exercises.

mod bench;
mod contents;
mod exercise;
mod question;
mod sheet;
mod step;
mod task;
mod texts;
mod toolbox;

pub use contents::Contents;
pub use sheet::SheetPage;
pub use step::LessonPage;
