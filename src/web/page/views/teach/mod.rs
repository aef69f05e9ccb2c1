//! What a lecturer prepares: lessons of their own, homework and its marking.

mod editor;
mod insertions;
mod lesson_list;
mod preview;
mod source;
mod tabs;

pub use editor::EditorPage;
pub use tabs::TeachPage;
