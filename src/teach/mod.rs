//! Lessons and exercises, as plain data. `docs/teaching.md` tells how to write a lesson.

pub mod exercise;
pub mod facts;
pub mod lesson;
pub mod markup;
#[cfg(test)]
mod tests;

/// In the order of the course. Links name a lesson by its place here, so add new ones at the end.
pub const LESSONS: &[&str] = &[
    include_str!("lessons/01-reentry.md"),
    include_str!("lessons/02-progressions.md"),
    include_str!("lessons/03-interchanges.md"),
    include_str!("lessons/04-no-waiting.md"),
    include_str!("lessons/05-lrl.md"),
    include_str!("lessons/06-wlrl.md"),
    include_str!("lessons/07-lanes.md"),
    include_str!("lessons/08-hardness.md"),
    include_str!("lessons/09-dp.md"),
    include_str!("lessons/10-fptas.md"),
    include_str!("lessons/11-idling.md"),
    include_str!("lessons/12-rework.md"),
];

/// What the page says to an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Right(String),
    Wrong(String),
}
