//! Changing a scene's number of machines, which every table of times has to follow.

use super::definition::Scene;
use crate::analysis::adapt::adapt;
use crate::error::Error;
use crate::model::{Conflict, Instance, Job, ProcessingTime, Times, limits};

impl Scene {
    /// The same jobs on another number of machines.
    pub fn with_machines(&self, machines: u32) -> Result<Self, Error> {
        let machine_times = self.instance.machine_times().map(|row| fitted_row(row, machines));
        let mut jobs = self.instance.jobs().to_vec();
        for job in &mut jobs {
            fit_times(job, machines)?;
        }
        let instance = Instance::with_times(machines, jobs, machine_times)?;
        Ok(self.with_instance(self.with_own_machine_names(instance)?))
    }

    /// Gives an instance's machines the names that those at their places have in this scene.
    pub(super) fn with_own_machine_names(&self, instance: Instance) -> Result<Instance, Error> {
        let machines = 0..instance.machines() as usize;
        instance.with_machine_names(
            machines.map(|machine| self.instance.machine_name(machine).unwrap_or_default()),
        )
    }

    /// Swaps in an instance in which every job so far has its old index. The hand-made schedule keeps
    /// its order.
    pub(super) fn with_instance(&self, instance: Instance) -> Self {
        let hand = self.hand.as_ref().and_then(|hand| adapt(hand, &instance, None).ok());
        let hand_origin = self.hand_origin.filter(|_| instance.is_same_problem(&self.instance));
        let view = self.view.carried(&self.instance, &instance);
        Self { instance, hand, hand_origin, view, ..self.clone() }.normalised()
    }
}

/// Cuts a job's table of times to its loops and the machines, or extends it by repeating its last times.
pub fn fit_times(job: &mut Job, machines: u32) -> Result<(), Error> {
    let Times::Table(rows) = &job.times else {
        return Ok(());
    };
    let row_count = if rows.len() == 1 { 1 } else { job.loops() as usize };
    // The instance would refuse such a table too, but only after it had been built.
    if row_count as u64 * u64::from(machines) > limits::TIMED_OPERATIONS {
        return Err(Conflict::TooManyOperations.into());
    }
    let row = |index: usize| fitted_row(&rows[index.min(rows.len() - 1)], machines);
    job.times = Times::Table((0..row_count).map(row).collect());
    Ok(())
}

pub fn fitted_row(row: &[ProcessingTime], machines: u32) -> Vec<ProcessingTime> {
    (0..machines as usize).map(|machine| row[machine.min(row.len() - 1)]).collect()
}
