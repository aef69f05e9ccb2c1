//! Changing the kind of shop without losing what was typed. Times are carried over where they still make
//! sense, and those of a kind that was left come back with it.

use std::collections::HashMap;
use std::sync::Arc;

use super::definition::{Former, Scene};
use super::machines::{fit_times, fitted_row};
use crate::error::Error;
use crate::model::{Instance, Job, Kind, LoopId, ProcessingTime, Rework, Times};
use crate::numeric::Decimal;

/// Jobs that are given random rework start with this chance: one in five, so that a typical run shows some.
const STARTING_REWORK_CHANCE: Decimal = Decimal::from_thousandths(200);

impl Scene {
    pub(super) fn with_kind(&self, kind: Kind) -> Result<Self, Error> {
        if kind == self.instance.kind() {
            return Ok(self.clone());
        }
        let mut formers = self.formers.clone();
        if !formers.are_values_made_up {
            formers.instances.retain(|former| former.instance.kind() != self.instance.kind());
            formers
                .instances
                .push(Former { instance: self.instance.clone(), colour_keys: self.colour_keys.clone() });
        }
        let former = formers.instances.iter().find(|former| former.instance.kind() == kind);
        // After an excursion to unit times, it is the last times that are worth carrying over.
        let latest_times = formers.instances.iter().rev().find(|former| !former.instance.is_unit());
        let carried = match latest_times {
            Some(latest) if self.instance.is_unit() => {
                converted(&self.restored(latest, &self.instance)?, kind)?
            }
            _ => converted(&self.instance, kind)?,
        };
        let instance = match former {
            Some(former) => self.restored(former, &carried)?,
            None => carried,
        };
        formers.are_values_made_up = former.is_none();
        Ok(Self { formers, ..self.with_instance(self.with_own_machine_names(instance)?) })
    }

    /// The present jobs with a former instance's times and rework. A job that is new since then has those of
    /// `stand_in`, which has the present jobs too.
    fn restored(&self, former: &Former, stand_in: &Instance) -> Result<Instance, Error> {
        let machines = self.instance.machines();
        let old_jobs: HashMap<u32, &Job> =
            former.colour_keys.iter().copied().zip(former.instance.jobs()).collect();
        let mut jobs = Vec::new();
        for (index, (job, key)) in self.instance.jobs().iter().zip(self.colour_keys.iter()).enumerate() {
            let model = old_jobs.get(key).copied().unwrap_or(&stand_in.jobs()[index]);
            let rework = if former.instance.is_random() { model.rework().clone() } else { Rework::Never };
            let mut job = job.clone().with_times(model.times.clone()).with_rework(rework);
            fit_times(&mut job, machines)?;
            jobs.push(job);
        }
        let machine_times = former.instance.machine_times().map(|row| fitted_row(row, machines));
        Instance::with_times(machines, jobs, machine_times)
    }
}

/// The same jobs in another kind of instance, with values to start from.
fn converted(instance: &Instance, kind: Kind) -> Result<Instance, Error> {
    let jobs = (0..instance.jobs().len()).map(|job| converted_job(instance, job, kind)).collect();
    let machine_times = (kind == Kind::MachineOrdered).then(|| starting_machine_times(instance));
    Instance::with_times(instance.machines(), jobs, machine_times)
}

fn converted_job(instance: &Instance, index: usize, kind: Kind) -> Job {
    let plain = instance.jobs()[index].clone().with_times(Times::OfMachine).with_rework(Rework::Never);
    match kind {
        Kind::Unit | Kind::MachineOrdered => plain,
        Kind::Proportionate => {
            let first_busy = starting_row(instance, index).find(|&time| time > ProcessingTime::ZERO);
            plain.with_times(Times::Each(first_busy.unwrap_or(ProcessingTime::ONE)))
        }
        Kind::Arbitrary => {
            plain.with_times(Times::Table(Arc::new([starting_row(instance, index).collect()])))
        }
        Kind::Random => plain.with_rework(Rework::Chance(STARTING_REWORK_CHANCE)),
    }
}

/// The first job's times. Unit times give way to 2, 1, 2, 1, …, so that the chart shows what the kind changes.
fn starting_machine_times(instance: &Instance) -> Vec<ProcessingTime> {
    if instance.is_unit() {
        return [2, 1]
            .into_iter()
            .cycle()
            .take(instance.machines() as usize)
            .map(ProcessingTime::from)
            .collect();
    }
    starting_row(instance, 0)
        .map(|time| if time == ProcessingTime::ZERO { ProcessingTime::ONE } else { time })
        .collect()
}

/// The times of a job's first loop. Unit times give way to a mix of 1, 2 and 3.
fn starting_row(instance: &Instance, job: usize) -> impl Iterator<Item = ProcessingTime> {
    (0..instance.machines() as usize).map(move |machine| {
        if instance.is_unit() {
            ProcessingTime::from(1 + (job + 2 * machine) as u32 % 3)
        } else {
            instance.stated_time(LoopId::new(job, 0), machine)
        }
    })
}
