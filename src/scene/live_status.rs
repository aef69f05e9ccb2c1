//! What the page asks of a status, since its solvers work in the background while the user edits.

use super::status::Status;
use crate::model::Instance;

impl Status {
    /// Whether a solver is at work, or about to be.
    pub fn is_busy(&self) -> bool {
        matches!(self, Self::Waiting | Self::Running(_))
    }

    /// Whether another run might give another schedule.
    pub fn is_unfinished(&self) -> bool {
        match self {
            Self::Waiting | Self::Running(_) | Self::Stopped(_) => true,
            Self::Done(outcome) => !outcome.found.complete,
            Self::ScheduleOnly(_) | Self::Failed(_) => false,
        }
    }

    /// The same result for an instance that differs in names at most, so that renaming a job solves
    /// nothing again.
    pub fn renamed(&self, instance: &Instance) -> Self {
        let mut renamed = self.clone();
        let schedule = match &mut renamed {
            Self::Running(progress) => progress.better.as_mut(),
            Self::Done(outcome) => Some(&mut outcome.found.schedule),
            // A policy's run has an instance of its own, with the loops that were drawn.
            Self::ScheduleOnly(_) if instance.is_random() => None,
            Self::ScheduleOnly(schedule) => Some(schedule),
            Self::Waiting | Self::Failed(_) | Self::Stopped(_) => None,
        };
        if let Some(schedule) = schedule
            && schedule.instance() != instance
            && let Some(carried) = schedule.carried_to(instance)
        {
            *schedule = carried;
        }
        renamed
    }
}
