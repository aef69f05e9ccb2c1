use super::counts;
use std::cmp::Ordering;
use std::sync::Arc;

use super::{Job, LoopId, Rework, Time, Times, limits, times};
use crate::error::Error;
use crate::text::number;
use crate::text::words::grouped;

/// A reentrant flow shop: machines in series, and the jobs that loop through them. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    machines: u32,
    jobs: Arc<Vec<Job>>,
    machine_times: Option<Arc<[u32]>>,
    kind: Kind,
    is_unit: bool,
}

/// What an instance states beyond loops and weights.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Unit,
    MachineOrdered,
    Proportionate,
    Arbitrary,
    /// Unit times, and a random number of loops.
    Random,
}

impl Instance {
    /// Fails without machines, jobs or loops, and past 1,000 machines, 10,000 jobs or 2,000,000 loops.
    pub fn new(machines: u32, jobs: Vec<Job>) -> Result<Self, Error> {
        Self::with_times(machines, jobs, None)
    }

    pub(crate) fn with_times(
        machines: u32,
        jobs: Vec<Job>,
        machine_times: Option<Vec<u32>>,
    ) -> Result<Self, Error> {
        counts::read_machines(&machines.to_string())?;
        if jobs.is_empty() {
            return Err(Error::invalid("there are no jobs: an instance needs at least one"));
        }
        limits::check(jobs.len(), limits::JOBS, "jobs")?;
        if let Some(index) = jobs.iter().position(|job| job.loops() == 0) {
            return Err(Error::invalid(format!("job {}: the number of loops must be at least 1", index + 1)));
        }
        let loops: u64 = jobs.iter().map(|job| u64::from(job.loops())).sum();
        if loops > limits::LOOPS.into() {
            let (loops, limit) = (grouped(loops), grouped(limits::LOOPS));
            return Err(Error::invalid(format!(
                "the jobs have {loops} loops in all, past the limit of {limit}"
            )));
        }
        let mut kind = Kind::Unit;
        if let Some(row) = &machine_times {
            times::check_row(row, machines).map_err(|error| error.within("the machines’ times"))?;
            kind = Kind::MachineOrdered;
        }
        for (index, job) in jobs.iter().enumerate() {
            let checked = job.times.check(machines, job.loops()).and_then(|()| kind.with_job(job));
            kind = checked.map_err(|error| error.in_job(index))?;
        }
        let all_one = |row: &[u32]| row.iter().all(|&time| time == 1);
        let is_unit = machine_times.as_deref().is_none_or(all_one)
            && jobs.iter().all(|job| match &job.times {
                Times::OfMachine => true,
                Times::Each(time) => *time == 1,
                Times::Table(rows) => rows.iter().all(|row| all_one(row)),
            });
        Ok(Self {
            machines,
            jobs: Arc::new(jobs),
            machine_times: machine_times.map(Into::into),
            kind,
            is_unit,
        })
    }

    /// The same shop with other jobs.
    pub(crate) fn with_jobs(&self, jobs: Vec<Job>) -> Result<Self, Error> {
        Self::with_times(self.machines, jobs, self.machine_times().map(Into::into))
    }

    pub(crate) fn kind(&self) -> Kind {
        self.kind
    }

    /// Whether every operation takes one time unit, as the paper's theorems need.
    pub(crate) fn is_unit(&self) -> bool {
        self.is_unit
    }

    /// Whether some job's number of loops is left to chance.
    pub(crate) fn is_random(&self) -> bool {
        self.kind == Kind::Random
    }

    pub(crate) fn machine_times(&self) -> Option<&[u32]> {
        self.machine_times.as_deref()
    }

    /// How long a loop takes on a machine.
    pub(crate) fn time(&self, id: LoopId, machine: usize) -> Time {
        Time::from(match &self.jobs[id.job()].times {
            Times::OfMachine => self.machine_times.as_ref().map_or(1, |row| row[machine]),
            Times::Each(time) => *time,
            Times::Table(rows) => rows[id.index().min(rows.len() - 1)][machine],
        })
    }

    /// The weights' greatest common divisor, in billionths. Every objective value is a multiple of it.
    pub(crate) fn weight_unit(&self) -> u64 {
        fn divisor(a: u64, b: u64) -> u64 {
            if b == 0 { a } else { divisor(b, a % b) }
        }
        self.jobs.iter().map(|job| job.weight().billionths()).fold(0, divisor)
    }

    /// Loops × machines.
    pub(crate) fn operations(&self) -> u64 {
        self.total_loops() as u64 * u64::from(self.machines)
    }

    /// m.
    pub fn machines(&self) -> u32 {
        self.machines
    }

    /// The jobs, in input order.
    pub fn jobs(&self) -> &[Job] {
        &self.jobs
    }

    /// How long a loop takes with unit times, from its start on machine 1 to its end on machine m.
    pub(crate) fn loop_time(&self) -> Time {
        self.machines.into()
    }

    /// How long a job takes if it never waits: pⱼ = m·Lⱼ.
    pub(crate) fn length(&self, job: usize) -> Time {
        self.loop_time() * Time::from(self.jobs[job].loops())
    }

    pub(crate) fn total_loops(&self) -> usize {
        self.jobs.iter().map(|job| job.loops() as usize).sum()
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
        let order = self.sorted(|a, b| a.loops().cmp(&b.loops()).then(b.weight().cmp(&a.weight())));
        order.is_sorted_by(|&a, &b| self.jobs[a].weight() >= self.jobs[b].weight())
    }

    /// Whether every schedule of one is a schedule of the other.
    pub(crate) fn has_shape_of(&self, other: &Self) -> bool {
        let same = |(a, b): (&Job, &Job)| a.loops() == b.loops() && a.times == b.times;
        (self.machines, &self.machine_times, self.jobs.len())
            == (other.machines, &other.machine_times, other.jobs.len())
            && self.jobs.iter().zip(other.jobs()).all(same)
    }

    /// Whether the two differ in names at most.
    pub(crate) fn is_same_problem(&self, other: &Self) -> bool {
        let same = |(a, b): (&Job, &Job)| a.weight() == b.weight() && a.rework() == b.rework();
        self == other || self.has_shape_of(other) && self.jobs.iter().zip(other.jobs()).all(same)
    }
}

impl Kind {
    /// The kind of an instance that also has this job. At most one kind goes beyond unit times.
    fn with_job(self, job: &Job) -> Result<Self, Error> {
        let of_times = match job.times {
            Times::OfMachine => Self::Unit,
            Times::Each(_) => Self::Proportionate,
            Times::Table(_) => Self::Arbitrary,
        };
        let of_rework = if *job.rework() == Rework::Never { Self::Unit } else { Self::Random };
        [of_times, of_rework].into_iter().try_fold(self, |kind, next| match (kind, next) {
            (kind, Self::Unit) | (Self::Unit, kind) => Ok(kind),
            _ if kind == next => Ok(kind),
            _ => Err(Error::invalid(format!("{} cannot be mixed with {}", next.title(), kind.title()))),
        })
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Unit => "unit times",
            Self::MachineOrdered => "times by machine",
            Self::Proportionate => "times by job",
            Self::Arbitrary => "times by job and machine",
            Self::Random => "random rework",
        }
    }
}
