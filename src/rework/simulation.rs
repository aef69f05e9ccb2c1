//! Estimating what one policy costs, from many runs.

use std::ops::RangeInclusive;

use super::estimate::Estimate;
use super::measure::ByMeasure;
use super::policy::Policy;
use super::sampling::{Sampling, draw_run, runs_between_reports};
use super::simulator::Simulator;
use crate::error::Error;
use crate::model::Instance;

/// What the runs of a policy came to. The intervals use the normal approximation, so they need many runs.
#[derive(Clone, Debug, PartialEq)]
pub struct Simulation {
    pub(crate) estimates: ByMeasure<Estimate>,
}

impl Simulation {
    /// The mean of Σ wⱼCⱼ over the runs.
    pub fn mean_objective(&self) -> f64 {
        self.estimates.objective.mean
    }

    /// A 95% confidence interval for the expected Σ wⱼCⱼ.
    pub fn objective_interval(&self) -> RangeInclusive<f64> {
        self.estimates.objective.interval()
    }

    /// The mean of the makespan over the runs.
    pub fn mean_makespan(&self) -> f64 {
        self.estimates.makespan.mean
    }

    /// A 95% confidence interval for the expected makespan.
    pub fn makespan_interval(&self) -> RangeInclusive<f64> {
        self.estimates.makespan.interval()
    }
}

/// Simulates a policy on an instance with random rework. The numbers are those of `loopshop simulate`.
///
/// Fails unless every step takes one time unit and there are from 2 to 10,000,000 runs. It also fails if the
/// runs together expect more than 2,000,000,000 loops, or if the jobs' distributions reach past 2,000,000.
///
/// ```
/// use loopshop::{Instance, Policy, Sampling, simulate};
///
/// // One job on two machines, which needs another loop every other time: two loops on average.
/// let shop = Instance::from_link("#m=2&L=1&r=0.5")?.value;
/// let simulation = simulate(&shop, Policy::Wlerl, Sampling { runs: 10_000, seed: 1 })?;
///
/// assert!((simulation.mean_makespan() - 4.0).abs() < 0.1);
/// # Ok::<(), loopshop::Error>(())
/// ```
pub fn simulate(instance: &Instance, policy: Policy, sampling: Sampling) -> Result<Simulation, Error> {
    simulate_with_progress(instance, policy, sampling, |_| {})
}

/// As [`simulate`], and now and then tells `report` how many runs are done.
pub fn simulate_with_progress(
    instance: &Instance,
    policy: Policy,
    sampling: Sampling,
    mut report: impl FnMut(u32),
) -> Result<Simulation, Error> {
    sampling.admit(instance)?;
    let simulator = Simulator::new(instance, policy)?;
    let between_reports = runs_between_reports(instance);
    let mut estimates = ByMeasure::<Estimate>::default();
    for run in 0..sampling.runs {
        estimates.add(simulator.measure(&draw_run(instance, sampling.seed, run)));
        let done = run + 1;
        if done.is_multiple_of(between_reports) {
            report(done);
        }
    }
    Ok(Simulation { estimates })
}
