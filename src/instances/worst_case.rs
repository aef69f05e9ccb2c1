//! Instances with w = L, on which WLRL cannot tell the jobs apart.

use std::iter::repeat_n;

use crate::error::Error;
use crate::model::{Instance, Job, Weight, limits};

/// The family on which WLRL nears its bound (Theorem 4.17): jobs of one loop, and then some long ones.
#[derive(Clone, Copy, Debug)]
pub struct WorstCase {
    pub machines: u32,
    pub short_jobs_per_lane: u32,
    pub long_jobs: u32,
    /// The loops of each long job.
    pub long_loops: u32,
}

impl WorstCase {
    pub fn instance(self) -> Result<Instance, Error> {
        let short = repeat_n(1, self.short_jobs_per_lane.saturating_mul(self.machines) as usize);
        let long = repeat_n(self.long_loops, self.long_jobs as usize);
        weighted_by_loops(self.machines, short.chain(long))
    }
}

/// The instance with these loops and w = L.
pub fn weighted_by_loops(machines: u32, loops: impl Iterator<Item = u32>) -> Result<Instance, Error> {
    // One job past the limit is enough for the instance to be refused.
    let jobs = loops.take(limits::JOBS + 1).map(|loops| Job::new(loops, Weight::whole(loops)));
    Instance::new(machines, jobs.collect())
}
