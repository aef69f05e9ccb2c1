use std::fmt;
use std::sync::Arc;

use super::words::counted;
use super::{Conflict, Decimal, Error, Instance, check};

/// A point in time, or a span of it, in time units.
pub type Time = u64;

/// The paper's ℓⱼₖ. Both indices count from 0 here, and from 1 wherever people read them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LoopId {
    job: u32,
    index: u32,
}

impl LoopId {
    pub fn new(job: usize, index: usize) -> Self {
        Self { job: job as u32, index: index as u32 }
    }

    pub fn job(self) -> usize {
        self.job as usize
    }

    pub fn index(self) -> usize {
        self.index as usize
    }

    pub fn previous(self) -> Option<Self> {
        self.index.checked_sub(1).map(|index| Self { index, ..self })
    }

    pub fn next(self, instance: &Instance) -> Option<Self> {
        Some(Self { index: self.index + 1, ..self }).filter(|next| next.is_in(instance))
    }

    pub fn is_in(self, instance: &Instance) -> bool {
        instance.jobs().get(self.job()).is_some_and(|job| self.index < job.loops())
    }

    /// The subscript of ℓ: `41`, or `12,3` where the digits alone would be ambiguous.
    pub fn subscript(self) -> String {
        let comma = if self.job < 9 && self.index < 9 { "" } else { "," };
        format!("{}{comma}{}", self.job + 1, self.index + 1)
    }
}

impl fmt::Display for LoopId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "loop {} of job {}", self.index + 1, self.job + 1)
    }
}

/// A feasible schedule: when each loop starts on machine 1. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Schedule {
    instance: Instance,
    starts: Arc<Vec<Vec<Time>>>,
}

impl Schedule {
    /// Checks that `starts[j][k]`, the start of loop k of job j, is feasible for the instance.
    pub fn from_starts(instance: &Instance, starts: Vec<Vec<u64>>) -> Result<Self, Error> {
        Ok(Self::checked(instance, starts)?)
    }

    /// The only way to a schedule, so every one has passed the checker.
    pub(crate) fn checked(instance: &Instance, starts: Vec<Vec<Time>>) -> Result<Self, Conflict> {
        check(instance, &starts)?;
        Ok(Self { instance: instance.clone(), starts: Arc::new(starts) })
    }

    /// Starts each loop as early as its job and the order allow. The sequence holds each job's
    /// index (from 0) once per loop.
    pub fn from_sequence(instance: &Instance, sequence: &[usize]) -> Result<Self, Error> {
        let mut starts: Vec<Vec<Time>> = vec![Vec::new(); instance.jobs().len()];
        let mut free = 0;
        for (position, &job) in sequence.iter().enumerate() {
            let Some(starts) = starts.get_mut(job) else {
                let (job, jobs) = (job.saturating_add(1), counted(instance.jobs().len(), "job"));
                return Err(Error::new(format!("entry {} is job {job}, but there are {jobs}", position + 1)));
            };
            let start = starts.last().map_or(free, |last| free.max(last + instance.loop_time()));
            starts.push(start);
            free = start + 1;
        }
        Self::from_starts(instance, starts)
    }

    /// The same starts under other weights or names, if they still fit.
    pub(crate) fn carried_to(&self, instance: &Instance) -> Option<Self> {
        let carried = Self { instance: instance.clone(), starts: self.starts.clone() };
        self.instance.has_shape_of(instance).then_some(carried)
    }

    /// The instance that this schedules.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// `starts()[j][k]` is when loop k of job j starts on machine 1.
    pub fn starts(&self) -> &[Vec<u64>] {
        &self.starts
    }

    pub(crate) fn start(&self, id: LoopId) -> Time {
        self.starts[id.job()][id.index()]
    }

    /// When the job's previous loop ends; 0 for a first loop.
    pub(crate) fn ready(&self, id: LoopId) -> Time {
        id.previous().map_or(0, |previous| self.start(previous) + self.instance.loop_time())
    }

    /// Whether the job waited between its previous loop and this one.
    pub(crate) fn is_interrupted_before(&self, id: LoopId) -> bool {
        id.previous().is_some() && self.ready(id) < self.start(id)
    }

    /// Every loop with its start, job by job.
    pub(crate) fn loops(&self) -> impl Iterator<Item = (LoopId, Time)> {
        loops_of(&self.starts)
    }

    pub(crate) fn completion(&self, job: usize) -> Time {
        self.starts[job].last().map_or(0, |last| last + self.instance.loop_time())
    }

    /// Cⱼ for each job, in input order.
    pub fn completions(&self) -> Vec<u64> {
        (0..self.starts.len()).map(|job| self.completion(job)).collect()
    }

    /// When the last job ends.
    pub fn makespan(&self) -> u64 {
        self.completions().into_iter().max().unwrap_or(0)
    }

    /// Σ wⱼCⱼ.
    pub fn objective(&self) -> Decimal {
        self.instance.jobs().iter().zip(self.completions()).map(|(job, end)| job.weight().value() * end).sum()
    }
}

pub(super) fn loops_of(starts: &[Vec<Time>]) -> impl Iterator<Item = (LoopId, Time)> {
    starts.iter().enumerate().flat_map(|(job, starts)| {
        starts.iter().enumerate().map(move |(index, &start)| (LoopId::new(job, index), start))
    })
}
