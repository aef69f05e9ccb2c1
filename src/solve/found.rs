//! What a solver hands back at the end of its run.

use crate::model::Schedule;
use crate::numeric::Decimal;

#[derive(Clone, Debug, PartialEq)]
pub struct Found {
    pub schedule: Schedule,
    pub lower_bound: Option<Decimal>,
    /// False if the run was stopped, so that another run may give another schedule.
    pub complete: bool,
}

impl Found {
    /// A finished run, with a proof that its schedule is optimal for this instance.
    pub fn optimal(schedule: Schedule) -> Self {
        Self { lower_bound: Some(schedule.objective()), schedule, complete: true }
    }

    /// A finished run that proves nothing about the optimum.
    pub fn unproved(schedule: Schedule) -> Self {
        Self { schedule, lower_bound: None, complete: true }
    }

    /// A run that was stopped, with what it had by then.
    pub fn cut_short(schedule: Schedule, lower_bound: Option<Decimal>) -> Self {
        Self { schedule, lower_bound, complete: false }
    }
}
