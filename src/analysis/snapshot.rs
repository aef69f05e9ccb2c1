//! A schedule after each step of removing its interruptions.

use super::interruptions::{interruptions, step};
use crate::model::{LoopId, Schedule, Timeline};

/// Steps × loops that are worked out ahead. Keeping the last schedule goes on from there.
const MOST_WORK: usize = 400_000;
/// However large the schedule, there is the schedule itself and one step.
const FEWEST_SNAPSHOTS: usize = 2;

#[derive(Clone, PartialEq)]
pub struct Snapshot {
    pub schedule: Schedule,
    /// What the last step did, in the lessons' markup.
    pub explanation: String,
}

impl Snapshot {
    /// The first is the schedule itself, which must have unit times.
    pub fn all_from(schedule: Schedule) -> impl Iterator<Item = Self> {
        let most = MOST_WORK / schedule.instance().total_loops() + FEWEST_SNAPSHOTS;
        let first = Self { schedule, explanation: String::new() };
        std::iter::successors(Some(first), Self::next).take(most)
    }

    fn next(&self) -> Option<Self> {
        let step = step(&Timeline::new(self.schedule.clone())).ok()??;
        let change = step.after.objective() - self.schedule.objective();
        let explanation = format!("{} The change is ${change}$.", step.explanation());
        Some(Self { schedule: step.after, explanation })
    }
}

/// The loop after the last interruption, which the next step deals with.
pub fn last_resumed(schedule: &Schedule) -> Option<LoopId> {
    interruptions(schedule).max_by_key(|found| found.from).map(|found| found.resumed)
}
