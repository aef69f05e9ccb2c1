//! The list of lessons.

/// The lessons' files, in the order of the course. Links name a lesson by its number here, so add new ones
/// at the end.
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
