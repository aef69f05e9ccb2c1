//! Building the instances that go beyond unit times.

use crate::error::Error;
use crate::model::{Instance, Job, LoopChance, LoopId, ProcessingTime, Rework, Times};
use crate::numeric::Decimal;

/// Each of these gives a job its times or its rework. All jobs of an instance must be of one kind, or have
/// neither. [`Instance::new`] checks that, and that the times fit the machines and the loops.
///
/// ```
/// use loopshop::{Instance, Job, ProcessingTime, Schedule};
///
/// let job = |loops| Ok::<Job, loopshop::Error>(Job::new(loops, "1".parse()?));
/// let half: ProcessingTime = "0.5".parse()?;
///
/// let by_machine = Instance::with_machine_times([3, 1], vec![job(2)?])?;
/// let by_job = Instance::new(2, vec![job(2)?.with_time(half)])?;
/// let by_both = Instance::new(2, vec![job(2)?.with_time_per_machine([3, 2])])?;
/// let by_loop = Instance::new(2, vec![job(2)?.with_time_per_loop([[3, 1], [0, 2]])])?;
///
/// let cost = |shop| Schedule::from_sequence(&shop, &[0, 0]).map(|schedule| schedule.objective().to_string());
/// assert_eq!([cost(by_machine)?, cost(by_job)?, cost(by_both)?, cost(by_loop)?], ["8", "2", "10", "6"]);
///
/// let random = vec![job(1)?.with_rework_chance(0.3)?, job(1)?.with_loop_distribution(&[(1, 0.5), (3, 0.5)])?];
/// assert!(Instance::new(2, random).is_ok());
/// assert!(Instance::new(2, vec![job(1)?.with_time(2), job(1)?.with_rework_chance(0.3)?]).is_err());
/// # Ok::<(), loopshop::Error>(())
/// ```
impl Job {
    /// The job takes this long on every machine.
    pub fn with_time(self, time: impl Into<ProcessingTime>) -> Self {
        self.with_times(Times::Each(time.into()))
    }

    /// The job's time on each machine, the same in every loop. At a time of 0 it still waits its turn there.
    pub fn with_time_per_machine(self, times: impl IntoIterator<Item: Into<ProcessingTime>>) -> Self {
        self.with_time_per_loop([times])
    }

    /// For each loop, its time on each machine.
    pub fn with_time_per_loop(
        self,
        loops: impl IntoIterator<Item: IntoIterator<Item: Into<ProcessingTime>>>,
    ) -> Self {
        let rows = loops.into_iter().map(|times| times.into_iter().map(Into::into).collect());
        self.with_times(Times::Table(rows.collect()))
    }

    /// The chance of one more loop, after the last planned one and after each extra one: from 0 to 0.99.
    pub fn with_rework_chance(self, chance: f64) -> Result<Self, Error> {
        Ok(self.with_rework(Rework::by_chance(exact(chance)?)?))
    }

    /// Each possible number of loops with its chance, in place of the job's own number. The chances add up to 1.
    pub fn with_loop_distribution(self, chances: &[(u32, f64)]) -> Result<Self, Error> {
        let entries = chances.iter().map(|&(loops, chance)| Ok(LoopChance { loops, chance: exact(chance)? }));
        Ok(self.with_rework(Rework::by_distribution(entries.collect::<Result<_, Error>>()?)?))
    }
}

fn exact(chance: f64) -> Result<Decimal, Error> {
    Decimal::nearest(chance)
        .ok_or_else(|| Error::invalid(format!("a chance must be from 0 to 1, not {chance}")))
}

impl Instance {
    /// A machine for each of these times, which it takes for every job.
    pub fn with_machine_times(
        times: impl IntoIterator<Item: Into<ProcessingTime>>,
        jobs: Vec<Job>,
    ) -> Result<Self, Error> {
        let times: Vec<ProcessingTime> = times.into_iter().map(Into::into).collect();
        Self::with_times(times.len().try_into().unwrap_or(u32::MAX), jobs, Some(times))
    }

    /// How long a loop takes on the machine with this index. `None` if there is no such loop or machine.
    pub fn processing_time(&self, id: LoopId, machine: usize) -> Option<ProcessingTime> {
        (id.is_in(self) && machine < self.machines() as usize).then(|| self.stated_time(id, machine))
    }
}
