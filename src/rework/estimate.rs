//! The mean of many runs, with its confidence interval.

use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::measure::ByMeasure;

/// 95% of a normal distribution lies within so many standard deviations of its mean.
const DEVIATIONS_FOR_95_PERCENT: f64 = 1.96;
/// The least number that rounds to two digits. A margin is printed with two.
const TWO_DIGITS: f64 = 9.95;
/// A margin that needs more decimals than this is only rounding noise.
const MOST_DECIMALS: i32 = 11;
/// For a mean without a margin, as when no job has rework.
const USUAL_DECIMALS: i32 = 2;

/// A running mean and variance, by Welford's method.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    count: f64,
    pub mean: f64,
    /// The sum of the squared distances from the mean.
    squares: f64,
}

impl Estimate {
    pub(super) fn add(&mut self, value: f64) {
        self.count += 1.0;
        let from_old_mean = value - self.mean;
        self.mean += from_old_mean / self.count;
        self.squares += from_old_mean * (value - self.mean);
    }

    /// Half the width of a 95% confidence interval for the mean, by the normal approximation.
    pub fn margin(&self) -> f64 {
        let variance = self.squares / (self.count - 1.0).max(1.0);
        DEVIATIONS_FOR_95_PERCENT * (variance / self.count.max(1.0)).sqrt()
    }

    pub fn interval(&self) -> RangeInclusive<f64> {
        self.mean - self.margin()..=self.mean + self.margin()
    }
}

impl ByMeasure<Estimate> {
    pub(super) fn add(&mut self, run: ByMeasure<f64>) {
        self.objective.add(run.objective);
        self.makespan.add(run.makespan);
    }
}

/// With as many decimals as the margin warrants.
impl fmt::Display for Estimate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let margin = self.margin();
        let decimals = (0..=MOST_DECIMALS)
            .find(|&decimals| margin * 10f64.powi(decimals) >= TWO_DIGITS)
            .unwrap_or(USUAL_DECIMALS) as usize;
        write!(f, "{:.decimals$} ± {margin:.decimals$}", self.mean)
    }
}
