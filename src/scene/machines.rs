//! Changing a scene's number of machines, which every table of times has to follow.

use super::definition::Scene;
use crate::analysis::handmade::adapt;
use crate::error::Error;
use crate::model::times::fitted_row;
use crate::model::{Conflict, Instance, Job, Times, limits};

impl Scene {
    /// The same jobs on another number of machines.
    pub fn with_machines(&self, machines: u32) -> Result<Self, Error> {
        let machine_times = self.instance.machine_times().map(|row| fitted_row(row, machines));
        let mut jobs = self.instance.jobs().to_vec();
        for job in &mut jobs {
            fit_times(job, machines)?;
        }
        Ok(self.with_instance(Instance::with_times(machines, jobs, machine_times)?))
    }

    /// Swaps in an instance in which every job so far has its old index. The hand-made schedule keeps
    /// its order.
    pub(super) fn with_instance(&self, instance: Instance) -> Self {
        let hand = self.hand.as_ref().and_then(|hand| adapt(hand, &instance, None).ok());
        Self { instance, hand, ..self.clone() }.normalised()
    }
}

/// Cuts or extends a job's table of times to its loops and the machines.
pub fn fit_times(job: &mut Job, machines: u32) -> Result<(), Error> {
    let has_row_per_loop = matches!(&job.times, Times::Table(rows) if rows.len() > 1);
    let operations = u64::from(job.loops()) * u64::from(machines);
    // The instance would refuse such a table too, but only after it had been built.
    if has_row_per_loop && operations > limits::TIMED_OPERATIONS {
        return Err(Conflict::TooManyOperations.into());
    }
    job.times = job.times.fitted(machines, job.loops());
    Ok(())
}
