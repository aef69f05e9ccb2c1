//! Exercises, and the sheets that hold them: practice sheets and assignments. Each exercise is drawn from a
//! seed, again and again until it has a solution worth finding.
//!
//! Links to sheets have been handed out, so a change to any draw or to its order changes someone's sheet. So
//! does a new required slip, since it rejects draws that were kept before.

mod assignment;
mod beat;
mod blank;
mod definition;
mod drawing;
mod evaluate;
mod exchange;
mod feasible;
mod improve;
mod kind;
mod layer;
mod partition;
mod prices;
mod question;
mod rule;
mod sequence;
mod sheet;
mod size;
mod slip;
mod student;
#[cfg(test)]
mod tests;
mod worked;

pub use assignment::{Assignment, Disclosure, MOST_EXERCISES};
pub use blank::{Blank, Form};
pub use definition::{Exercise, GivenTable, Solution};
pub use kind::Kind;
pub use question::{Key, Question};
pub use sheet::Sheet;
pub use size::Size;
pub use slip::{Slip, UNREADABLE};
pub use student::StudentKey;
