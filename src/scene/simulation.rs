//! How a scene with random rework is simulated.

use crate::error::Error;
use crate::rework::{FEWEST_RUNS, MOST_RUNS};
use crate::text::number;

/// The error of a mean falls with the root of the runs, so these bring it to a hundredth of one run's spread.
const DEFAULT_RUNS: u32 = 10_000;

/// The settings of a simulation, and which of its runs the chart shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SimulationSettings {
    pub seed: u32,
    pub runs: u32,
    /// The run in the chart, from 0.
    pub run: u32,
}

impl Default for SimulationSettings {
    fn default() -> Self {
        Self { seed: 1, runs: DEFAULT_RUNS, run: 0 }
    }
}

impl SimulationSettings {
    pub fn read_runs(text: &str) -> Result<u32, Error> {
        let runs = number::whole(text, "the number of runs", FEWEST_RUNS..=MOST_RUNS)?;
        Ok(runs as u32)
    }

    /// Reads a run as people count it, from 1, and returns it from 0.
    pub fn read_run(text: &str) -> Result<u32, Error> {
        let run = number::whole(text, "the run", 1..=MOST_RUNS)?;
        Ok(run as u32 - 1)
    }
}
