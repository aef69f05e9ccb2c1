//! Edits of the instance, from what the user typed. A refused edit leaves the scene as it was.

use std::collections::HashSet;
use std::sync::Arc;

use super::definition::Scene;
use super::grid::{Block, Cell};
use crate::analysis::adapt::adapt;
use crate::error::Error;
use crate::format::Noted;
use crate::model::{Conflict, Job, Kind, Times, counts, limits};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Machines(String),
    Cell(Cell, String),
    Paste(Block),
    AddJob,
    RemoveJob(usize),
    /// Gives each loop of a job its own times.
    SplitLoops(usize),
    /// Gives all loops of a job the times of its first.
    MergeLoops(usize),
    Kind(Kind),
}

impl Scene {
    pub fn edited(&self, edit: &Edit) -> Result<Noted<Self>, Error> {
        let scene = match edit {
            Edit::Cell(cell, text) => return self.with_cell(*cell, text),
            Edit::Paste(block) => return self.with_block(block),
            Edit::MergeLoops(job) => return self.with_loops_merged(*job),
            Edit::SplitLoops(job) => self.with_loops_split(*job)?,
            Edit::Machines(text) => self.with_machines(counts::read_machines(text)?)?,
            Edit::AddJob => self.with_jobs_added(1)?,
            Edit::RemoveJob(job) => self.without_job(*job)?,
            Edit::Kind(kind) => self.with_kind(*kind)?,
        };
        Ok(Noted { value: scene, notices: Vec::new() })
    }

    fn with_loops_split(&self, index: usize) -> Result<Self, Error> {
        let mut jobs = self.instance.jobs().to_vec();
        if let Some(job) = jobs.get_mut(index)
            && let Times::Table(rows) = &job.times
        {
            // The instance would refuse such a table too, but only after it had been built.
            if u64::from(job.loops()) * u64::from(self.instance.machines()) > limits::TIMED_OPERATIONS {
                return Err(Conflict::TooManyOperations.into());
            }
            job.times = Times::Table(rows.iter().cycle().take(job.loops() as usize).cloned().collect());
        }
        Ok(self.with_instance(self.instance.with_jobs(jobs)?))
    }

    fn with_loops_merged(&self, index: usize) -> Result<Noted<Self>, Error> {
        let mut jobs = self.instance.jobs().to_vec();
        let mut notices = Vec::new();
        if let Some(job) = jobs.get_mut(index) {
            if matches!(&job.times, Times::Table(rows) if rows.iter().any(|row| *row != rows[0])) {
                notices.push(format!(
                    "every loop of job {} now takes the times of its first. Undo brings the others back",
                    index + 1
                ));
            }
            *job = with_loops_alike(job);
        }
        Ok(Noted { value: self.with_instance(self.instance.with_jobs(jobs)?), notices })
    }

    /// The new jobs are copies of the last, without its name, and with one row of times.
    pub(super) fn with_jobs_added(&self, count: usize) -> Result<Self, Error> {
        let mut jobs = self.instance.jobs().to_vec();
        limits::check(jobs.len() + count, limits::JOBS, "jobs")?;
        if let Some(last) = jobs.last() {
            jobs.resize(jobs.len() + count, with_loops_alike(last).named(""));
        }
        let taken: HashSet<u32> = self.colour_keys.iter().copied().collect();
        let free_keys = (0..).filter(|key| !taken.contains(key));
        let colour_keys = self.colour_keys.iter().copied().chain(free_keys.take(count)).collect();
        Ok(Self { colour_keys, ..self.with_instance(self.instance.with_jobs(jobs)?) })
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
        let pins = Vec::new();
        let found = self.found.filter(|&job| job != index).map(|job| job - usize::from(job > index));
        let view = self.view.carried(&self.instance, &instance);
        let scene = Self {
            instance,
            colour_keys: keys.into(),
            hand,
            hand_origin: None,
            pins,
            found,
            view,
            ..self.clone()
        };
        Ok(scene.normalised())
    }
}

fn with_loops_alike(job: &Job) -> Job {
    match &job.times {
        Times::Table(rows) => job.clone().with_times(Times::Table(Arc::new([rows[0].clone()]))),
        Times::OfMachine | Times::Each(_) => job.clone(),
    }
}
