//! What stands out in a chart, what fades, and what is previewed.

use crate::analysis::progression::Progression;
use crate::model::{LoopId, Time};

/// The default shows the schedule as it is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Emphasis {
    /// At most two are highlighted. Everything else fades.
    pub progressions: Vec<Progression>,
    /// Loops with the starts that they would move to.
    pub ghosts: Vec<(LoopId, Time)>,
    /// The loops that would make the previewed move infeasible.
    pub faults: Vec<LoopId>,
    /// The loop that the keyboard is on.
    pub focus: Option<LoopId>,
    /// What starts after this time fades.
    pub cursor: Option<Time>,
    /// For each job, whether it fades. Jobs past the end of the list do not.
    pub faded_jobs: Vec<bool>,
    /// Leaves out the completion times under the axis.
    pub hides_completions: bool,
    /// In the view of lanes, draws the time before each lane opens as a dummy job (Definition 5.3).
    pub shows_dummies: bool,
}

impl Emphasis {
    pub(super) fn fades_job(&self, job: usize) -> bool {
        self.faded_jobs.get(job) == Some(&true)
    }

    pub(super) fn is_after_cursor(&self, time: Time) -> bool {
        self.cursor.is_some_and(|cursor| time > cursor)
    }
}
