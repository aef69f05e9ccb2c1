//! The instance: machines in series, and the jobs that loop through them.

use std::cmp::Ordering;
use std::sync::Arc;

use super::job::Job;
use super::kind::Kind;
use super::loop_id::LoopId;
use super::time::{ProcessingTime, Time, TimeScale};
use super::times::{self, Times};
use super::{counts, limits};
use crate::error::{Error, ErrorKind};
use crate::numeric::greatest_common_divisor;
use crate::text::words::{counted, grouped};

/// A reentrant flow shop: machines in series, and the jobs that loop through them. Cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    machines: u32,
    jobs: Arc<Vec<Job>>,
    machine_times: Option<Arc<[ProcessingTime]>>,
    /// One for each machine, or none at all. A machine without a name has an empty one.
    machine_names: Arc<[String]>,
    kind: Kind,
    scale: TimeScale,
    is_unit: bool,
}

impl Instance {
    /// Fails without machines, jobs or loops, and past 1,000 machines, 10,000 jobs or 2,000,000 loops.
    pub fn new(machines: u32, jobs: Vec<Job>) -> Result<Self, Error> {
        Self::with_times(machines, jobs, None)
    }

    pub(crate) fn with_times(
        machines: u32,
        jobs: Vec<Job>,
        machine_times: Option<Vec<ProcessingTime>>,
    ) -> Result<Self, Error> {
        counts::check_machines(machines)?;
        check_size(&jobs)?;
        let mut kind = Kind::Unit;
        if let Some(row) = &machine_times {
            times::check_machine_times(row, machines).map_err(|error| error.within("the machines’ times"))?;
            kind = Kind::MachineOrdered;
        }
        for (index, job) in jobs.iter().enumerate() {
            job.times.check(machines, job.loops()).map_err(|error| error.in_job(index))?;
            kind = kind.with_job(job).map_err(|error| error.in_job(index))?;
        }
        let stated_times = || {
            let of_jobs = jobs.iter().flat_map(|job| job.times.stated());
            machine_times.iter().flatten().copied().chain(of_jobs)
        };
        let scale = TimeScale::fitting(stated_times());
        let is_unit = stated_times().all(|time| time == ProcessingTime::ONE);
        Ok(Self {
            machines,
            jobs: Arc::new(jobs),
            machine_times: machine_times.map(Into::into),
            machine_names: Arc::default(),
            kind,
            scale,
            is_unit,
        })
    }

    /// The same shop with other jobs.
    pub(crate) fn with_jobs(&self, jobs: Vec<Job>) -> Result<Self, Error> {
        let changed = Self::with_times(self.machines, jobs, self.machine_times().map(Into::into))?;
        Ok(Self { machine_names: self.machine_names.clone(), ..changed })
    }

    /// The same instance with a name for each machine, for charts and exports. Space around a name is
    /// dropped, and an empty name is no name.
    pub fn with_machine_names(self, names: impl IntoIterator<Item: AsRef<str>>) -> Result<Self, Error> {
        let names = names.into_iter().take(limits::MACHINES as usize + 1);
        let mut names: Vec<String> = names.map(|name| name.as_ref().trim().into()).collect();
        limits::check(names.len(), limits::MACHINES as usize, "machine names")?;
        if names.len() != self.machines as usize {
            return Err(Error::invalid(format!(
                "{} given for {}: give one name per machine",
                counted(names.len(), "name"),
                counted(self.machines, "machine")
            )));
        }
        if names.iter().all(String::is_empty) {
            names.clear();
        }
        Ok(Self { machine_names: names.into(), ..self })
    }

    /// m.
    pub fn machines(&self) -> u32 {
        self.machines
    }

    /// The name of the machine with this index (from 0), if it has one.
    pub fn machine_name(&self, machine: usize) -> Option<&str> {
        self.machine_names.get(machine).map(String::as_str).filter(|name| !name.is_empty())
    }

    /// One for each machine, or none at all. A machine without a name has an empty one.
    pub(crate) fn machine_names(&self) -> &[String] {
        &self.machine_names
    }

    /// The jobs, in input order.
    pub fn jobs(&self) -> &[Job] {
        &self.jobs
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

    /// Words to follow "optimal" or "the optimum". With unit times there are none, since all schedules count.
    pub(crate) fn scope_of_proofs(&self) -> &'static str {
        if self.is_unit() { "" } else { " among permutation schedules" }
    }

    pub(crate) fn scale(&self) -> TimeScale {
        self.scale
    }

    pub(crate) fn machine_times(&self) -> Option<&[ProcessingTime]> {
        self.machine_times.as_deref()
    }

    /// How long a loop takes on a machine, as it was given.
    pub(crate) fn stated_time(&self, id: LoopId, machine: usize) -> ProcessingTime {
        match &self.jobs[id.job()].times {
            Times::OfMachine => self.machine_times.as_ref().map_or(ProcessingTime::ONE, |row| row[machine]),
            Times::Each(time) => *time,
            Times::Table(rows) => rows[id.index().min(rows.len() - 1)][machine],
        }
    }

    /// How long a loop takes on a machine, in ticks.
    pub(crate) fn time(&self, id: LoopId, machine: usize) -> Time {
        self.scale.ticks(self.stated_time(id, machine))
    }

    /// The weights' greatest common divisor, in billionths. Every objective value, in ticks, is a multiple of it.
    pub(crate) fn weight_unit(&self) -> u64 {
        self.jobs.iter().map(|job| job.weight().billionths()).fold(0, greatest_common_divisor)
    }

    pub(crate) fn total_loops(&self) -> usize {
        self.jobs.iter().map(|job| job.loops() as usize).sum()
    }

    /// Loops × machines.
    pub(crate) fn operations(&self) -> u64 {
        self.total_loops() as u64 * u64::from(self.machines)
    }

    /// How long a loop takes with unit times, from its start on machine 1 to its end on machine m.
    pub(crate) fn loop_time(&self) -> Time {
        self.machines.into()
    }

    /// How long a job takes with unit times if it never waits: pⱼ = m·Lⱼ.
    pub(crate) fn length(&self, job: usize) -> Time {
        self.loop_time() * Time::from(self.jobs[job].loops())
    }

    /// How many lanes a good schedule uses: with fewer jobs than machines, the first n.
    pub(crate) fn lanes(&self) -> usize {
        self.jobs.len().min(self.machines as usize)
    }

    /// Job indices, sorted by `compare`; ties go to the lower job number.
    pub(crate) fn sorted(&self, compare: fn(&Job, &Job) -> Ordering) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.jobs.len()).collect();
        order.sort_by(|&a, &b| compare(&self.jobs[a], &self.jobs[b]));
        order
    }

    /// Job indices by rising loops and then by falling weight, which is LRL's order.
    pub(crate) fn by_loops(&self) -> Vec<usize> {
        self.sorted(|a, b| a.loops().cmp(&b.loops()).then(b.weight().cmp(&a.weight())))
    }

    /// Job indices by falling w/L, the best order within a lane.
    pub(crate) fn by_ratio(&self) -> Vec<usize> {
        self.sorted(|a, b| b.cmp_ratio(a))
    }

    /// Whether a job with fewer loops never weighs less. Equal weights are agreeable.
    pub(crate) fn is_agreeable(&self) -> bool {
        self.by_loops().is_sorted_by(|&a, &b| self.jobs[a].weight() >= self.jobs[b].weight())
    }

    /// Whether every schedule of one is a schedule of the other.
    pub(crate) fn has_shape_of(&self, other: &Self) -> bool {
        self.machines == other.machines
            && self.machine_times == other.machine_times
            && self.jobs.len() == other.jobs.len()
            && self.jobs.iter().zip(other.jobs()).all(|(a, b)| a.loops() == b.loops() && a.times == b.times)
    }

    /// Whether the two differ in names at most.
    pub(crate) fn is_same_problem(&self, other: &Self) -> bool {
        let is_alike = |(a, b): (&Job, &Job)| a.weight() == b.weight() && a.rework() == b.rework();
        self == other || (self.has_shape_of(other) && self.jobs.iter().zip(other.jobs()).all(is_alike))
    }
}

/// What a loop's name means in an instance.
impl LoopId {
    pub(crate) fn is_in(self, instance: &Instance) -> bool {
        instance.jobs().get(self.job()).is_some_and(|job| self.index() < job.loops() as usize)
    }

    /// The job's next loop, unless this is its last.
    pub(crate) fn next(self, instance: &Instance) -> Option<Self> {
        Some(Self::new(self.job(), self.index() + 1)).filter(|next| next.is_in(instance))
    }
}

fn check_size(jobs: &[Job]) -> Result<(), Error> {
    if jobs.is_empty() {
        return Err(Error::invalid("there are no jobs: an instance needs at least one"));
    }
    limits::check(jobs.len(), limits::JOBS, "jobs")?;
    if let Some(index) = jobs.iter().position(|job| job.loops() == 0) {
        return Err(Error::invalid("the number of loops must be at least 1").in_job(index));
    }
    let loops: u64 = jobs.iter().map(|job| u64::from(job.loops())).sum();
    if loops > limits::LOOPS.into() {
        let cause = format!(
            "the jobs have {} loops in all, past the limit of {}",
            grouped(loops),
            grouped(limits::LOOPS)
        );
        return Err(Error::new(ErrorKind::TooLarge, cause));
    }
    Ok(())
}
