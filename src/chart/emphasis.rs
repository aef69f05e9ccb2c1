//! What stands out in a chart, what fades, and what is previewed.

use crate::analysis::comparison::Shift;
use crate::analysis::interchange::Interchange;
use crate::analysis::progression::Progression;
use crate::model::{Conflict, LoopId, Schedule, Time};
use crate::numeric::Decimal;

/// The default shows the schedule as it is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Emphasis {
    /// At most two are highlighted. Everything else fades.
    pub progressions: Vec<Progression>,
    pub preview: Preview,
    pub dragged: Option<Dragged>,
    /// The job that was searched for. Everything else fades.
    pub found: Option<usize>,
    /// The loop that the keyboard is on.
    pub focus: Option<LoopId>,
    /// What starts after this time fades.
    pub cursor: Option<Time>,
    /// The loops that start at this time or later are not drawn at all, nor is anything that tells of them.
    pub veil: Option<Time>,
    /// For each job, whether it fades. Jobs past the end of the list do not.
    pub faded_jobs: Vec<bool>,
    /// The schedule in the chart below. Each completion says how it differs from the one there.
    pub compared: Option<Schedule>,
    /// Leaves out the completion times under the axis, and in the view of areas the areas and their sums.
    pub hides_completions: bool,
    /// In the view of lanes, draws the time before each lane opens as a dummy job (Definition 5.3).
    pub shows_dummies: bool,
}

/// What the room under the time axis says about an interchange.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Preview {
    #[default]
    Closed,
    /// One progression is pinned. The room is kept open, so that nothing jumps as the pointer finds a second.
    #[cfg_attr(not(feature = "page"), allow(dead_code))]
    Awaited,
    /// An interchange, with the cost after it, or with what makes it infeasible.
    Shown(Interchange, Result<Decimal, Conflict>),
}

/// A loop that is being dragged, and where it would start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dragged {
    pub id: LoopId,
    pub start: Time,
}

impl Emphasis {
    /// Whether some bars stand out, so that all others fade.
    pub(super) fn singles_out(&self) -> bool {
        !self.progressions.is_empty() || self.found.is_some()
    }

    /// The loops that would make the previewed interchange infeasible.
    pub(super) fn faults(&self) -> Vec<LoopId> {
        match &self.preview {
            Preview::Shown(_, Err(conflict)) => conflict.loops(),
            _ => Vec::new(),
        }
    }

    /// `None` unless a schedule is compared, in which the job ends at another time.
    pub(super) fn shift_of(&self, schedule: &Schedule, job: usize) -> Option<Shift> {
        Shift::of(schedule, self.compared.as_ref()?, job)
    }

    pub(super) fn fades_job(&self, job: usize) -> bool {
        self.faded_jobs.get(job) == Some(&true)
    }

    pub(super) fn veils(&self, start: Time) -> bool {
        self.veil.is_some_and(|veil| start >= veil)
    }

    pub(super) fn is_after_cursor(&self, time: Time) -> bool {
        self.cursor.is_some_and(|cursor| time > cursor)
    }
}
