//! Carrying a schedule over to an instance that has been edited.

use std::iter::repeat_n;

use crate::error::Error;
use crate::model::{Instance, Schedule, Timeline};

/// The starts stay if they still fit. Otherwise the order stays, with new loops at the end.
/// `removed` is the job that the edit took out, if it took one.
pub fn adapt(schedule: &Schedule, instance: &Instance, removed: Option<usize>) -> Result<Schedule, Error> {
    if let Some(carried) = schedule.carried_to(instance) {
        return Ok(carried);
    }
    let mut missing: Vec<usize> = instance.jobs().iter().map(|job| job.loops() as usize).collect();
    let mut sequence = Vec::new();
    for old_job in Timeline::new(schedule.clone()).sequence() {
        if let Some(job) = renumbered(old_job, removed)
            && let Some(count) = missing.get_mut(job)
            && *count > 0
        {
            *count -= 1;
            sequence.push(job);
        }
    }
    for (job, count) in missing.into_iter().enumerate() {
        sequence.extend(repeat_n(job, count));
    }
    Schedule::from_sequence(instance, &sequence)
}

/// A job's index after the edit, or `None` if it is the one that was removed.
fn renumbered(job: usize, removed: Option<usize>) -> Option<usize> {
    match removed {
        Some(removed) if job == removed => None,
        Some(removed) if job > removed => Some(job - 1),
        _ => Some(job),
    }
}
