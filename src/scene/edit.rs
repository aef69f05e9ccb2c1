//! Edits of the instance, from what the user typed. A refused edit leaves the scene as it was.

use super::column::Column;
use super::definition::Scene;
use super::machines::fit_times;
use crate::analysis::adapt::adapt;
use crate::error::Error;
use crate::format::Noted;
use crate::format::csv::escape::split_names;
use crate::model::times::read_row;
use crate::model::{Instance, Job, Kind, ProcessingTime, Rework, Times, counts, limits};
use crate::numeric::Decimal;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Machines(String),
    MachineTimes(String),
    /// Set apart by `|`, as in a table's cell.
    MachineNames(String),
    Cell {
        job: usize,
        column: Column,
        text: String,
    },
    AddJob,
    RemoveJob(usize),
    Kind(Kind),
}

impl Scene {
    pub fn edited(&self, edit: &Edit) -> Result<Noted<Self>, Error> {
        let scene = match edit {
            Edit::Cell { job, column, text } => return self.with_cell(*job, *column, text),
            Edit::Machines(text) => self.with_machines(counts::read_machines(text)?)?,
            Edit::MachineTimes(text) => self.with_machine_times(read_row(text)?)?,
            Edit::MachineNames(text) => self.with_machine_names(text)?,
            Edit::AddJob => self.with_job_added()?,
            Edit::RemoveJob(job) => self.without_job(*job)?,
            Edit::Kind(kind) => self.with_kind(*kind)?,
        };
        Ok(Noted { value: scene, notices: Vec::new() })
    }

    fn with_cell(&self, index: usize, column: Column, text: &str) -> Result<Noted<Self>, Error> {
        let mut jobs = self.instance.jobs().to_vec();
        let job = jobs.get(index).ok_or_else(|| Error::invalid("this job is gone"))?;
        let Noted { value: edited, notices } = read_cell(job, column, text, self.instance.machines())?;
        jobs[index] = edited;
        let mut scene = self.with_instance(self.instance.with_jobs(jobs)?);
        if matches!(column, Column::Time | Column::Times | Column::Rework) {
            scene.formers.are_values_made_up = false;
        }
        Ok(Noted { value: scene, notices })
    }

    fn with_machine_times(&self, times: Vec<ProcessingTime>) -> Result<Self, Error> {
        let jobs = self.instance.jobs().to_vec();
        let instance = Instance::with_times(self.instance.machines(), jobs, Some(times))?;
        let mut scene = self.with_instance(self.with_own_machine_names(instance)?);
        scene.formers.are_values_made_up = false;
        Ok(scene)
    }

    /// The names need not all be there, since they are typed one after the other.
    fn with_machine_names(&self, text: &str) -> Result<Self, Error> {
        let machines = self.instance.machines() as usize;
        let mut names = split_names(text, limits::MACHINES as usize + 1);
        if names.len() < machines {
            names.resize(machines, String::new());
        }
        Ok(self.with_instance(self.instance.clone().with_machine_names(names)?))
    }

    /// The new job is a copy of the last, without its name.
    fn with_job_added(&self) -> Result<Self, Error> {
        let mut jobs = self.instance.jobs().to_vec();
        if let Some(last) = jobs.last() {
            jobs.push(last.clone().named(""));
        }
        let mut keys = self.colour_keys.to_vec();
        keys.push(least_free_key(&keys));
        Ok(Self { colour_keys: keys.into(), ..self.with_instance(self.instance.with_jobs(jobs)?) })
    }

    fn without_job(&self, index: usize) -> Result<Self, Error> {
        if index >= self.instance.jobs().len() {
            return Ok(self.with_instance(self.instance.clone()));
        }
        let mut jobs = self.instance.jobs().to_vec();
        jobs.remove(index);
        let mut keys = self.colour_keys.to_vec();
        keys.remove(index);

        let instance = self.instance.with_jobs(jobs)?;
        let hand = self.hand.as_ref().and_then(|hand| adapt(hand, &instance, Some(index)).ok());
        // The later jobs move up by one, so a pin could come to mean another job's loop.
        let scene = Self { instance, colour_keys: keys.into(), hand, pins: Vec::new(), ..self.clone() };
        Ok(scene.normalised())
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
