//! When each operation can run in some optimal schedule. The narrower these windows, the smaller the
//! disjunctions' “big M”, and the less a solver's tolerance can make of it.
//!
//! A job ends no later than the sum of all times. Nor can it end so late that the cost passes WLRL's, even
//! if no other job ever waits. Its operations must leave room for one another before that.

use crate::error::Error;
use crate::model::{Instance, LoopId, Time};
use crate::numeric::{Decimal, greatest_common_divisor};
use crate::solve::{Options, Solver, solve};

pub struct Windows<'a> {
    instance: &'a Instance,
    /// The greatest common divisor of all times, in ticks. Everything here counts in these steps.
    step: Time,
    /// For each job and operation, the job's work up to the end of that operation.
    work_until: Vec<Vec<Time>>,
    /// For each job, how long it can wait in all.
    most_waiting: Vec<Time>,
}

impl<'a> Windows<'a> {
    pub fn new(instance: &'a Instance) -> Result<Self, Error> {
        let jobs = 0..instance.jobs().len();
        let step = jobs.clone().flat_map(|job| times_of(instance, job)).fold(0, greatest_common_divisor);
        let running_sums = |job: usize| {
            let mut sum = 0;
            let sums = times_of(instance, job).map(|time| {
                sum += time / step;
                sum
            });
            sums.collect::<Vec<Time>>()
        };
        let work_until: Vec<Vec<Time>> = jobs.clone().map(running_sums).collect();
        let work = |job: usize| work_until[job].last().copied().unwrap_or(0);
        let weight = |job: usize| u128::from(instance.jobs()[job].weight().billionths());

        let rule = solve(instance, Solver::Wlrl, &Options::default())?;
        let waiting_under_rule = |job: usize| rule.schedule().completion(job) / step - work(job);
        let spare_cost: u128 =
            jobs.clone().map(|job| weight(job) * u128::from(waiting_under_rule(job))).sum();
        let all_work: Time = jobs.clone().map(work).sum();
        let most_waiting =
            jobs.map(|job| (spare_cost / weight(job)).min((all_work - work(job)).into()) as Time).collect();
        Ok(Self { instance, step, work_until, most_waiting })
    }

    /// One step, in time units.
    pub fn step_length(&self) -> Decimal {
        self.instance.scale().in_units(self.step)
    }

    /// What a job costs for each step until it ends.
    pub fn cost_per_step(&self, job: usize) -> Decimal {
        self.instance.scale().cost(self.instance.jobs()[job].weight(), self.step)
    }

    pub fn length(&self, id: LoopId, machine: usize) -> Time {
        self.instance.time(id, machine) / self.step
    }

    fn earliest_end(&self, id: LoopId, machine: usize) -> Time {
        self.work_until[id.job()][id.index() * self.instance.machines() as usize + machine]
    }

    /// The most by which `a` can end after `b` starts on a machine.
    pub fn most_lag(&self, a: LoopId, b: LoopId, machine: usize) -> Time {
        let latest_end = self.earliest_end(a, machine) + self.most_waiting[a.job()];
        latest_end.saturating_sub(self.earliest_end(b, machine) - self.length(b, machine))
    }

    /// No lag is longer.
    pub fn horizon(&self) -> Time {
        let latest_end = |(work, waiting): (&Vec<Time>, &Time)| work.last().unwrap_or(&0) + waiting;
        self.work_until.iter().zip(&self.most_waiting).map(latest_end).max().unwrap_or(0)
    }
}

/// In ticks, operation by operation.
fn times_of(instance: &Instance, job: usize) -> impl Iterator<Item = Time> {
    let loops = (0..instance.jobs()[job].loops() as usize).map(move |index| LoopId::new(job, index));
    loops.flat_map(move |id| (0..instance.machines() as usize).map(move |machine| instance.time(id, machine)))
}
