//! Edits of the instance, from what the user typed. A refused edit leaves the scene as it was.

use super::column::Column;
use super::definition::Scene;
use super::machines::fit_times;
use crate::analysis::handmade::adapt;
use crate::error::Error;
use crate::format::Noted;
use crate::model::times::read_row;
use crate::model::{Instance, Job, Kind, LoopId, Rework, Times, counts};
use crate::numeric::Decimal;

/// Jobs that are given random rework start with this chance: one in five, so that a typical run shows some.
const STARTING_REWORK_CHANCE: Decimal = Decimal::from_billionths(Decimal::ONE / 5);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Machines(String),
    MachineTimes(String),
    Cell { job: usize, column: Column, text: String },
    AddJob,
    RemoveJob(usize),
    Kind(Kind),
}

impl Scene {
    pub fn edited(&self, edit: &Edit) -> Result<Noted<Self>, Error> {
        let scene = match edit {
            Edit::Cell { job, column, text } => return self.with_cell(*job, *column, text),
            Edit::Machines(text) => self.with_machines(counts::read_machines(text)?)?,
            Edit::MachineTimes(text) => self.with_machine_times(read_row(text, 1)?)?,
            Edit::AddJob => self.with_job_added()?,
            Edit::RemoveJob(job) => self.without_job(*job)?,
            Edit::Kind(kind) => self.with_instance(converted(&self.instance, *kind)?),
        };
        Ok(Noted { value: scene, notices: Vec::new() })
    }

    fn with_cell(&self, index: usize, column: Column, text: &str) -> Result<Noted<Self>, Error> {
        let mut jobs = self.instance.jobs().to_vec();
        let job = jobs.get(index).ok_or_else(|| Error::invalid("this job is gone"))?;
        let Noted { value: edited, notices } = read_cell(job, column, text, self.instance.machines())?;
        jobs[index] = edited;
        Ok(Noted { value: self.with_instance(self.instance_with(jobs)?), notices })
    }

    fn with_machine_times(&self, times: Vec<u32>) -> Result<Self, Error> {
        let jobs = self.instance.jobs().to_vec();
        Ok(self.with_instance(Instance::with_times(self.instance.machines(), jobs, Some(times))?))
    }

    /// The new job is a copy of the last, without its name.
    fn with_job_added(&self) -> Result<Self, Error> {
        let mut jobs = self.instance.jobs().to_vec();
        if let Some(last) = jobs.last() {
            jobs.push(last.clone().named(""));
        }
        let mut keys = self.colour_keys.to_vec();
        keys.push(least_free_key(&keys));
        Ok(Self { colour_keys: keys.into(), ..self.with_instance(self.instance_with(jobs)?) })
    }

    fn without_job(&self, index: usize) -> Result<Self, Error> {
        if index >= self.instance.jobs().len() {
            return Ok(self.with_instance(self.instance.clone()));
        }
        let mut jobs = self.instance.jobs().to_vec();
        jobs.remove(index);
        let mut keys = self.colour_keys.to_vec();
        keys.remove(index);

        let instance = self.instance_with(jobs)?;
        let hand = self.hand.as_ref().and_then(|hand| adapt(hand, &instance, Some(index)).ok());
        // The later jobs move up by one, so a pin could come to mean another job's loop.
        let scene = Self { instance, colour_keys: keys.into(), hand, pins: Vec::new(), ..self.clone() };
        Ok(scene.normalised())
    }

    /// Other jobs on the same machines.
    fn instance_with(&self, jobs: Vec<Job>) -> Result<Instance, Error> {
        let machine_times = self.instance.machine_times().map(<[u32]>::to_vec);
        Instance::with_times(self.instance.machines(), jobs, machine_times)
    }
}

fn least_free_key(keys: &[u32]) -> u32 {
    let mut sorted = keys.to_vec();
    sorted.sort_unstable();
    let mut free = 0;
    for key in sorted {
        if key == free {
            free += 1;
        }
    }
    free
}

/// A blank or a 0 on the way to another value must not change the instance's kind, and with it the columns.
fn read_cell(job: &Job, column: Column, text: &str, machines: u32) -> Result<Noted<Job>, Error> {
    if column == Column::Loops && job.rework().least_loops().is_some() {
        return Err(Error::invalid("this job’s loops come from its distribution"));
    }
    let Noted { value: mut job, notices } = column.read(job.clone(), text)?;
    match column {
        Column::Time | Column::Times if job.times == Times::OfMachine => {
            return Err(Error::invalid("the time is missing"));
        }
        Column::Rework if *job.rework() == Rework::Never => {
            job = job.with_rework(Rework::Chance(Decimal::ZERO));
        }
        Column::Loops => fit_times(&mut job, machines)?,
        _ => job.times.check(machines, job.loops())?,
    }
    Ok(Noted { value: job, notices })
}

/// The same jobs in another kind of instance, with values to start from.
fn converted(instance: &Instance, kind: Kind) -> Result<Instance, Error> {
    let machines = instance.machines();
    let jobs = (0..instance.jobs().len()).map(|job| converted_job(instance, job, kind)).collect();
    let machine_times = (kind == Kind::MachineOrdered).then(|| starting_machine_times(machines));
    Instance::with_times(machines, jobs, machine_times)
}

fn converted_job(instance: &Instance, index: usize, kind: Kind) -> Job {
    let plain = instance.jobs()[index].clone().with_times(Times::OfMachine).with_rework(Rework::Never);
    let time_on = |machine| starting_time(instance, index, machine);
    match kind {
        Kind::Unit | Kind::MachineOrdered => plain,
        Kind::Proportionate => plain.with_times(Times::Each(time_on(0).max(1))),
        Kind::Arbitrary => {
            let row = (0..instance.machines() as usize).map(time_on).collect();
            plain.with_times(Times::Table([row].into()))
        }
        Kind::Random => plain.with_rework(Rework::Chance(STARTING_REWORK_CHANCE)),
    }
}

/// The times 2, 1, 2, 1, …, so that the chart shows at once what the new kind changes.
fn starting_machine_times(machines: u32) -> Vec<u32> {
    [2, 1].into_iter().cycle().take(machines as usize).collect()
}

/// The time that a job's first loop has on a machine. Unit times give way to a mix of 1, 2 and 3.
fn starting_time(instance: &Instance, job: usize, machine: usize) -> u32 {
    if instance.is_unit() {
        1 + (job + 2 * machine) as u32 % 3
    } else {
        instance.time(LoopId::new(job, 0), machine) as u32
    }
}
