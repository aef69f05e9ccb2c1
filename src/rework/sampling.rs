//! The random side of a simulation. Run r draws its loops from the seed and r alone, so all policies meet
//! the same luck.

use super::prospects::{draw_loops, expected_rest};
use crate::error::{Error, ErrorKind};
use crate::model::Instance;
use crate::numeric::Random;
use crate::text::words::grouped;

/// A confidence interval needs two values.
pub const FEWEST_RUNS: u64 = 2;
/// Even a tiny instance pays something for each run, which [`MOST_WORK`] does not count.
pub const MOST_RUNS: u64 = 10_000_000;
/// Runs × expected loops. At some 20 ns a loop, this is under a minute.
const MOST_WORK: f64 = 2e9;
/// In expected loops. Progress then looks smooth, and the reports cost little.
const WORK_BETWEEN_REPORTS: f64 = 1e6;

/// How many runs to simulate, and with which random draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampling {
    /// From 2 to 10,000,000. Four times the runs make an interval about half as wide.
    pub runs: u32,
    /// The same seed gives the same draws, for every policy and on every platform.
    pub seed: u32,
}

impl Sampling {
    /// Fails if the runs are too few, too many, or would take too long on this instance.
    pub(super) fn admit(self, instance: &Instance) -> Result<(), Error> {
        let runs = grouped(self.runs);
        if !(FEWEST_RUNS..=MOST_RUNS).contains(&self.runs.into()) {
            let most = grouped(MOST_RUNS);
            return Err(Error::invalid(format!(
                "the number of runs must be from {FEWEST_RUNS} to {most}, not {runs}"
            )));
        }
        let loops = expected_loops(instance);
        if loops * f64::from(self.runs) > MOST_WORK {
            let most = grouped((MOST_WORK / loops) as u64);
            let cause = format!("{runs} runs of this instance would take too long; the most is {most}");
            return Err(Error::new(ErrorKind::Unsupported, cause));
        }
        Ok(())
    }
}

/// How many loops each job needs in one run.
pub fn draw_run(instance: &Instance, seed: u32, run: u32) -> Vec<u32> {
    let mut random = Random::part(seed.into(), run.into());
    instance.jobs().iter().map(|job| draw_loops(job, &mut random)).collect()
}

pub fn runs_between_reports(instance: &Instance) -> u32 {
    (WORK_BETWEEN_REPORTS / expected_loops(instance)) as u32 + 1
}

fn expected_loops(instance: &Instance) -> f64 {
    instance.jobs().iter().map(|job| expected_rest(job, 0).to_f64()).sum()
}
