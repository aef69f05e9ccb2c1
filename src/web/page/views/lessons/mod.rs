//! The course: its contents, a lesson's steps, and a sheet of exercises.

mod assignment;
mod bench;
mod blanks;
mod contents;
mod course;
mod exercise;
mod page;
mod question;
mod sheet;
mod step;
mod task;
mod texts;
mod toolbox;
mod turner;

pub use contents::Contents;
pub use course::CoursePage;
pub use page::LessonPage;
pub use sheet::SheetPage;
pub use step::{Host, layout_of, step_view};
pub use turner::Turner;
