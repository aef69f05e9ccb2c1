//! The paper's dynamic program.
//!
//! Some optimal schedule is non-interruptive (Theorem 3.6), and within a lane falling w/L is best. So
//! it is enough to take the jobs in that order and choose a lane for each. A state is the lanes' end
//! times, and keeps its least cost. Only reachable states are stored: O(n·(ΣL)^(m−1)) of them.

use std::collections::BTreeMap;

use super::layers::{Recurrence, Task, compositions, memory_share};
use super::{About, Found, Run, Solver};
use crate::error::Error;
use crate::model::{Instance, Lanes};

pub const ABOUT: About = About {
    title: "DP",
    meaning: "The paper’s dynamic program over the lanes’ ends.",
    promise: "optimal",
    timed_promise: None,
    refusal: |instance, _| {
        // The sizes are upper bounds, so an instance near the budget still gets its try.
        let too_large = memory_share(instance.lanes(), layer_sizes(instance)) > 4.0;
        too_large.then(|| "would need too many states for these jobs and machines".into())
    },
    rule: None,
};

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    let order = instance.by_ratio();
    let first = (0..instance.lanes() as u32).collect();
    let recurrence = Recurrence { first, tasks: &tasks(instance, &order), cell: &|end| end };
    let lane_of = recurrence.solve(run).map_err(|overrun| overrun.explain(Solver::Dp, run))?;
    Ok(Found::new(Lanes::from_choices(instance, &order, &lane_of).schedule(instance)?, true))
}

/// The jobs as parallel machines see them: of length m·Lⱼ.
pub(super) fn tasks(instance: &Instance, order: &[usize]) -> Vec<Task> {
    let task =
        |&job: &usize| Task { length: instance.length(job) as u32, weight: instance.jobs()[job].weight() };
    order.iter().map(task).collect()
}

/// At most how many states each layer has. A state is fixed by how the loops are split over the
/// lanes, and also by how the jobs of each length are.
pub(super) fn layer_sizes(instance: &Instance) -> impl Iterator<Item = f64> {
    let lanes = instance.lanes();
    let mut jobs_of_length: BTreeMap<u32, f64> = BTreeMap::new();
    let (mut loops, mut by_jobs) = (0.0, 1.0);
    instance.by_ratio().into_iter().map(move |job| {
        let length = instance.jobs()[job].loops();
        let count = jobs_of_length.entry(length).or_default();
        *count += 1.0;
        loops += f64::from(length);
        by_jobs = f64::min(by_jobs * (*count + lanes as f64 - 1.0) / *count, 1e30);
        compositions(loops, lanes.min(32)).min(by_jobs)
    })
}
