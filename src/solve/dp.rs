//! The paper's dynamic program.
//!
//! Some optimal schedule is non-interruptive (Theorem 3.6), and within a lane falling w/L is best. So
//! it is enough to take the jobs in that order and choose a lane for each. A state is the lanes' end
//! times, and keeps its least cost. Only reachable states are stored: O(n·(ΣL)^(m−1)) of them.

use super::about::About;
use super::estimate::{memory_share, untrimmed_sizes};
use super::found::Found;
use super::layers::{ParallelJob, Recurrence};
use super::options::Options;
use super::run::Run;
use crate::error::Error;
use crate::model::{Instance, Lanes};

/// The estimate is an upper bound, so an instance gets its try up to this many times the memory budget.
const MOST_MEMORY_SHARE: f64 = 4.0;

pub const ABOUT: About = About {
    title: "DP",
    meaning: "The paper’s dynamic program over the lanes’ ends.",
    promise: "optimal",
    timed_promise: None,
    refusal,
    rule: None,
};

fn refusal(instance: &Instance, _: &Options) -> Option<String> {
    let share = memory_share(instance.lanes(), untrimmed_sizes(instance));
    (share > MOST_MEMORY_SHARE).then(|| "would need too many states for these jobs and machines".into())
}

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    let order = instance.by_ratio();
    let lane_of = recurrence(instance, &order).solve(run).map_err(|why| why.explain(&ABOUT, run))?;
    let schedule = Lanes::from_choices(instance, &order, &lane_of).schedule(instance)?;
    Ok(Found::optimal(schedule))
}

/// The lanes are its machines, and lane i is free from time i.
pub(super) fn recurrence(instance: &Instance, order: &[usize]) -> Recurrence {
    Recurrence {
        first_ends: (0..instance.lanes() as u32).collect(),
        jobs: order.iter().map(|&job| parallel_job(instance, job)).collect(),
        grid: None,
    }
}

/// A job as parallel machines see it, with the length m·Lⱼ.
pub(super) fn parallel_job(instance: &Instance, job: usize) -> ParallelJob {
    ParallelJob { length: instance.length(job) as u32, weight: instance.jobs()[job].weight() }
}
