use std::cmp::Ordering;
use std::sync::Arc;

use super::words::grouped;
use super::{Error, Time, Weight, limits, number};

/// A job: how often it passes through the shop, and how much its completion time counts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Job {
    name: Option<Arc<str>>,
    loops: u32,
    weight: Weight,
}

impl Job {
    /// A job without a name. [`Instance::new`] checks its loops.
    pub fn new(loops: u32, weight: Weight) -> Self {
        Self { name: None, loops, weight }
    }

    /// The same job under this name. An empty name is no name.
    pub fn named(self, name: &str) -> Self {
        Self { name: (!name.is_empty()).then(|| name.into()), ..self }
    }

    pub(crate) fn with_loops(self, loops: u32) -> Self {
        Self { loops, ..self }
    }

    pub(crate) fn with_weight(self, weight: Weight) -> Self {
        Self { weight, ..self }
    }

    /// The job's name, if it has one.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// Lⱼ, the number of passes through all machines.
    pub fn loops(&self) -> u32 {
        self.loops
    }

    /// wⱼ.
    pub fn weight(&self) -> Weight {
        self.weight
    }

    /// Compares w/L exactly.
    pub(crate) fn cmp_ratio(&self, other: &Self) -> Ordering {
        (self.weight.value() * other.loops.into()).cmp(&(other.weight.value() * self.loops.into()))
    }
}

/// A reentrant flow shop: machines in series, and the jobs that loop through them. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    machines: u32,
    jobs: Arc<Vec<Job>>,
}

impl Instance {
    /// Fails without machines, jobs or loops, and past 1,000 machines, 10,000 jobs or 2,000,000 loops.
    pub fn new(machines: u32, jobs: Vec<Job>) -> Result<Self, Error> {
        number::machines(&machines.to_string())?;
        if jobs.is_empty() {
            return Err(Error::new("there are no jobs: an instance needs at least one"));
        }
        if jobs.len() > limits::JOBS {
            return Err(limits::too_many_jobs());
        }
        if let Some(index) = jobs.iter().position(|job| job.loops == 0) {
            return Err(Error::new(format!("job {}: the number of loops must be at least 1", index + 1)));
        }
        let loops: u64 = jobs.iter().map(|job| u64::from(job.loops)).sum();
        if loops > limits::LOOPS.into() {
            let (loops, limit) = (grouped(loops), grouped(limits::LOOPS));
            return Err(Error::new(format!("the jobs have {loops} loops in all, past the limit of {limit}")));
        }
        Ok(Self { machines, jobs: Arc::new(jobs) })
    }

    /// m.
    pub fn machines(&self) -> u32 {
        self.machines
    }

    /// The jobs, in input order.
    pub fn jobs(&self) -> &[Job] {
        &self.jobs
    }

    /// How long a loop takes, from its start on machine 1 to its end on machine m.
    pub(crate) fn loop_time(&self) -> Time {
        self.machines.into()
    }

    /// How long a job takes if it never waits: pⱼ = m·Lⱼ.
    pub(crate) fn length(&self, job: usize) -> Time {
        self.loop_time() * Time::from(self.jobs[job].loops)
    }

    pub(crate) fn total_loops(&self) -> usize {
        self.jobs.iter().map(|job| job.loops as usize).sum()
    }

    /// How many lanes a good schedule uses: with fewer jobs than machines, the first n.
    pub(crate) fn lanes(&self) -> usize {
        self.jobs.len().min(self.machines as usize)
    }

    /// Job indices, sorted by `before`; ties go to the lower job number.
    pub(crate) fn sorted(&self, before: fn(&Job, &Job) -> Ordering) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.jobs.len()).collect();
        order.sort_by(|&a, &b| before(&self.jobs[a], &self.jobs[b]));
        order
    }

    /// Job indices by falling w/L, the best order within a lane.
    pub(crate) fn by_ratio(&self) -> Vec<usize> {
        self.sorted(|a, b| b.cmp_ratio(a))
    }

    /// Whether a job with fewer loops never weighs less. Equal weights are agreeable.
    pub(crate) fn is_agreeable(&self) -> bool {
        let order = self.sorted(|a, b| a.loops.cmp(&b.loops).then(b.weight.cmp(&a.weight)));
        order.is_sorted_by(|&a, &b| self.jobs[a].weight >= self.jobs[b].weight)
    }

    /// Whether every schedule of one is a schedule of the other.
    pub(crate) fn has_shape_of(&self, other: &Self) -> bool {
        self.machines == other.machines
            && self.jobs.iter().map(Job::loops).eq(other.jobs.iter().map(Job::loops))
    }

    /// Whether the two differ in names at most.
    pub(crate) fn is_same_problem(&self, other: &Self) -> bool {
        self.has_shape_of(other) && self.jobs.iter().map(Job::weight).eq(other.jobs.iter().map(Job::weight))
    }
}
