use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::feasibility::{check, check_counts, check_timed};
use super::operations::Operations;
use super::{Conflict, Instance};
use crate::error::Error;
use crate::numeric::Decimal;
use crate::text::words::counted;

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

    /// As links and answers have it: `4.1`.
    pub fn dotted(self) -> String {
        format!("{}.{}", self.job + 1, self.index + 1)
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
    /// With unit times the starts say it all.
    operations: Option<Arc<Operations>>,
}

impl Schedule {
    /// Checks that `starts[j][k]`, the start of loop k of job j, is feasible for the instance.
    pub fn from_starts(instance: &Instance, starts: Vec<Vec<u64>>) -> Result<Self, Error> {
        Ok(Self::checked(instance, starts)?)
    }

    /// Every schedule that is given by its starts passes the checker here.
    pub(crate) fn checked(instance: &Instance, starts: Vec<Vec<Time>>) -> Result<Self, Conflict> {
        let operations = match instance.is_unit() {
            true => check(instance, &starts).map(|()| None)?,
            false => Some(Arc::new(check_timed(instance, &starts)?)),
        };
        Ok(Self { instance: instance.clone(), starts: Arc::new(starts), operations })
    }

    /// Starts each loop as early as its job and the order allow. The sequence holds each job's
    /// index (from 0) once per loop.
    pub fn from_sequence(instance: &Instance, sequence: &[usize]) -> Result<Self, Error> {
        let mut starts: Vec<Vec<Time>> = vec![Vec::new(); instance.jobs().len()];
        let mut free = 0;
        for (position, &job) in sequence.iter().enumerate() {
            let Some(starts) = starts.get_mut(job) else {
                let (job, jobs) = (job.saturating_add(1), counted(instance.jobs().len(), "job"));
                return Err(Error::invalid(format!(
                    "entry {} is job {job}, but there are {jobs}",
                    position + 1
                )));
            };
            let start = starts.last().map_or(free, |last| free.max(last + instance.loop_time()));
            starts.push(start);
            free = start + 1;
        }
        if instance.is_unit() {
            return Self::from_starts(instance, starts);
        }
        check_counts(instance, starts.iter().map(Vec::len))?;
        let mut order: Vec<(LoopId, Time)> = loops_of(&starts).collect();
        order.sort_by_key(|&(_, start)| start);
        let operations = Operations::run(instance, order.into_iter().map(|(id, _)| id).collect(), |_| 0)?;
        let starts = Arc::new(operations.starts(instance));
        Ok(Self { instance: instance.clone(), starts, operations: Some(Arc::new(operations)) })
    }

    /// The same starts under other weights or names, if they still fit.
    pub(crate) fn carried_to(&self, instance: &Instance) -> Option<Self> {
        let carried = Self { instance: instance.clone(), ..self.clone() };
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

    /// When a loop is on a machine.
    pub(crate) fn operation(&self, id: LoopId, machine: usize) -> Range<Time> {
        let Some(operations) = &self.operations else {
            let begin = self.start(id) + machine as Time;
            return begin..begin + 1;
        };
        let end = operations.end(&self.instance, id, machine);
        end - self.instance.time(id, machine)..end
    }

    /// When a loop leaves the last machine.
    pub(crate) fn end(&self, id: LoopId) -> Time {
        self.operation(id, self.instance.machines() as usize - 1).end
    }

    /// The order of the loops, where their starts may not tell it.
    pub(super) fn order(&self) -> Option<&[LoopId]> {
        self.operations.as_ref().map(|operations| &operations.order[..])
    }

    /// When the job's previous loop ends; 0 for a first loop.
    pub(crate) fn ready(&self, id: LoopId) -> Time {
        id.previous().map_or(0, |previous| self.end(previous))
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
        self.end(LoopId::new(job, self.starts[job].len() - 1))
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
