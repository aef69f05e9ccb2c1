//! A schedule that is known to be feasible. Inside the crate its times are in ticks.

use std::ops::Range;
use std::sync::Arc;

use super::conflict::Conflict;
use super::feasibility::{check_counts, check_timed, check_unit, loops_of};
use super::instance::Instance;
use super::loop_id::LoopId;
use super::operations::Operations;
use super::time::{Time, TimeScale};
use crate::error::{Error, ErrorKind};
use crate::numeric::Decimal;
use crate::text::words::counted;

/// A feasible schedule: when each loop starts on machine 1. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Schedule {
    instance: Instance,
    starts: Arc<Vec<Vec<Time>>>,
    /// The starts in time units, rounded down. Unless some time has decimals, this is `starts` itself.
    whole_starts: Arc<Vec<Vec<u64>>>,
    /// With unit times the starts say it all.
    operations: Option<Arc<Operations>>,
}

impl Schedule {
    fn new(instance: &Instance, starts: Vec<Vec<Time>>, operations: Option<Operations>) -> Self {
        let starts = Arc::new(starts);
        let whole_starts = if instance.scale() == TimeScale::WHOLE {
            starts.clone()
        } else {
            let per_unit = instance.scale().ticks_per_unit();
            Arc::new(starts.iter().map(|job| job.iter().map(|start| start / per_unit).collect()).collect())
        };
        Self { instance: instance.clone(), starts, whole_starts, operations: operations.map(Arc::new) }
    }

    /// Checks that `starts[j][k]`, the start of loop k of job j, is feasible for the instance.
    ///
    /// The starts are whole time units. Where times have decimals, see [`Self::from_sequence`].
    pub fn from_starts(instance: &Instance, mut starts: Vec<Vec<u64>>) -> Result<Self, Error> {
        let per_unit = instance.scale().ticks_per_unit();
        for start in starts.iter_mut().flatten() {
            *start = start.saturating_mul(per_unit);
        }
        Ok(Self::checked(instance, starts)?)
    }

    /// Every schedule that is given by its starts passes the checker here.
    pub(crate) fn checked(instance: &Instance, starts: Vec<Vec<Time>>) -> Result<Self, Conflict> {
        if instance.is_unit() {
            check_unit(instance, &starts)?;
            return Ok(Self::new(instance, starts, None));
        }
        let operations = check_timed(instance, &starts)?;
        Ok(Self::new(instance, starts, Some(operations)))
    }

    /// Starts each loop as early as its job and the order allow. The sequence holds each job's
    /// index (from 0) once per loop.
    pub fn from_sequence(instance: &Instance, sequence: &[usize]) -> Result<Self, Error> {
        let unit_starts = earliest_unit_starts(instance, sequence)?;
        if instance.is_unit() {
            return Ok(Self::checked(instance, unit_starts)?);
        }
        check_counts(instance, &unit_starts)?;
        let mut loops_seen = vec![0; instance.jobs().len()];
        let mut order = Vec::with_capacity(sequence.len());
        for &job in sequence {
            order.push(LoopId::new(job, loops_seen[job]));
            loops_seen[job] += 1;
        }
        let operations = Operations::run(instance, order, |_| 0)?;
        Ok(Self::new(instance, operations.starts(instance), Some(operations)))
    }

    /// The same starts under other weights or names, if they still fit.
    pub(crate) fn carried_to(&self, instance: &Instance) -> Option<Self> {
        self.instance.has_shape_of(instance).then(|| Self { instance: instance.clone(), ..self.clone() })
    }

    /// The instance that this schedules.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// Σ wⱼCⱼ.
    pub fn objective(&self) -> Decimal {
        (0..self.starts.len()).map(|job| self.cost_of(job)).sum()
    }

    /// wⱼCⱼ of one job.
    pub(crate) fn cost_of(&self, job: usize) -> Decimal {
        self.instance.scale().cost(self.instance.jobs()[job].weight(), self.completion(job))
    }

    /// `starts()[j][k]` is when loop k of job j starts on machine 1, in whole time units.
    ///
    /// Where times have decimals this is rounded down, and [`Self::exact_starts`] is not.
    #[expect(clippy::misnamed_getters, reason = "the field `starts` counts in ticks")]
    pub fn starts(&self) -> &[Vec<u64>] {
        &self.whole_starts
    }

    /// Cⱼ for each job, in input order and in whole time units.
    ///
    /// Where times have decimals this is rounded up, and [`Self::exact_completions`] is not.
    pub fn completions(&self) -> Vec<u64> {
        let per_unit = self.instance.scale().ticks_per_unit();
        self.completion_ticks().map(|end| end.div_ceil(per_unit)).collect()
    }

    /// When the last job ends, in whole time units.
    ///
    /// Where times have decimals this is rounded up, and [`Self::exact_makespan`] is not.
    pub fn makespan(&self) -> u64 {
        self.makespan_ticks().div_ceil(self.instance.scale().ticks_per_unit())
    }

    /// As [`Self::starts`], with any decimals.
    pub fn exact_starts(&self) -> Vec<Vec<Decimal>> {
        self.starts.iter().map(|job| job.iter().map(|&start| self.in_units(start)).collect()).collect()
    }

    /// As [`Self::completions`], with any decimals.
    pub fn exact_completions(&self) -> Vec<Decimal> {
        self.completion_ticks().map(|end| self.in_units(end)).collect()
    }

    /// As [`Self::makespan`], with any decimals.
    pub fn exact_makespan(&self) -> Decimal {
        self.in_units(self.makespan_ticks())
    }

    /// A time of this schedule, as people read it.
    pub(crate) fn in_units(&self, time: Time) -> Decimal {
        self.instance.scale().in_units(time)
    }

    pub(crate) fn start_ticks(&self) -> &[Vec<Time>] {
        &self.starts
    }

    pub(crate) fn completion_ticks(&self) -> impl Iterator<Item = Time> {
        (0..self.starts.len()).map(|job| self.completion(job))
    }

    pub(crate) fn makespan_ticks(&self) -> Time {
        self.completion_ticks().max().unwrap_or(0)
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

    pub(crate) fn completion(&self, job: usize) -> Time {
        self.end(LoopId::new(job, self.starts[job].len() - 1))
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
}

/// The starts that a sequence gives if every step takes one time unit.
fn earliest_unit_starts(instance: &Instance, sequence: &[usize]) -> Result<Vec<Vec<Time>>, Error> {
    let mut starts: Vec<Vec<Time>> = vec![Vec::new(); instance.jobs().len()];
    let mut free = 0;
    for (position, &job) in sequence.iter().enumerate() {
        let Some(starts) = starts.get_mut(job) else {
            let jobs = counted(instance.jobs().len(), "job");
            let cause =
                format!("entry {} is job {}, but there are {jobs}", position + 1, job.saturating_add(1));
            return Err(Error::new(ErrorKind::Infeasible, cause));
        };
        let start = starts.last().map_or(free, |last| free.max(last + instance.loop_time()));
        starts.push(start);
        free = start + 1;
    }
    Ok(starts)
}
