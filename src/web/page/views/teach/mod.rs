//! What a lecturer prepares: lessons of their own, homework and its marking.

mod choosing;
mod editor;
mod homework;
mod insertions;
mod lesson_list;
mod marking;
mod moodle;
mod preview;
mod report;
mod source;
mod tabs;

pub use editor::EditorPage;
pub use tabs::TeachPage;
