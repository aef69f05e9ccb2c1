//! What a lecturer does with exercises: marking the links that students hand in, and writing quizzes for
//! Moodle. `docs/homework.md` is the manual.

mod csv;
mod hand_in;
mod lines;
mod links;
mod marking;
mod moodle;
mod report;
mod roster;
mod score;
#[cfg(test)]
mod tests;

pub use hand_in::read_handout;
pub use marking::mark;
pub use moodle::{MOST_VARIANTS, Quiz};
pub use report::Report;
#[cfg(feature = "page")]
pub use report::{CommonSlip, Mark, Row, Work};
pub use roster::Roster;
