//! What many runs come to: means with confidence intervals, and distributions.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::simulation::Sample;

/// Runs whose values are kept for the distributions. The means use all.
const MOST_KEPT: usize = 100_000;
const BINS: usize = 40;

/// A running mean and variance, by Welford's method.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    count: f64,
    pub mean: f64,
    squares: f64,
}

impl Estimate {
    pub fn add(&mut self, value: f64) {
        self.count += 1.0;
        let before = value - self.mean;
        self.mean += before / self.count;
        self.squares += before * (value - self.mean);
    }

    /// Half the width of a 95% confidence interval for the mean, by the normal approximation.
    pub fn margin(&self) -> f64 {
        1.96 * (self.squares / (self.count - 1.0).max(1.0) / self.count.max(1.0)).sqrt()
    }

    pub fn interval(&self) -> [f64; 2] {
        [self.mean - self.margin(), self.mean + self.margin()]
    }
}

/// With as many decimals as the margin warrants.
impl fmt::Display for Estimate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimals =
            (0..12).find(|&decimals| self.margin() * 10f64.powi(decimals) >= 9.95).unwrap_or(2) as usize;
        write!(f, "{:.decimals$} ± {:.decimals$}", self.mean, self.margin())
    }
}

/// One policy's results: for the objective, then for the makespan.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Results {
    pub estimates: [Estimate; 2],
    /// Its objective less the first policy's, run by run. Common random numbers make this interval narrow.
    pub difference: Estimate,
    /// The middle of each bin, and the share of runs in it.
    pub distributions: [Vec<[f64; 2]>; 2],
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub runs: u32,
    pub policies: Vec<Results>,
}

pub struct Tally {
    summary: Summary,
    /// Policy by policy.
    kept: Vec<Vec<Sample>>,
    /// The objective and the makespan are multiples of these.
    units: Sample,
}

impl Tally {
    pub fn new(policies: usize, weight_unit: f64) -> Self {
        let summary = Summary { runs: 0, policies: vec![Results::default(); policies] };
        Self { summary, kept: vec![Vec::new(); policies], units: [weight_unit, 1.0] }
    }

    /// One run, with a sample for each policy.
    pub fn add(&mut self, samples: &[Sample]) {
        self.summary.runs += 1;
        for ((results, kept), sample) in self.summary.policies.iter_mut().zip(&mut self.kept).zip(samples) {
            results.estimates.iter_mut().zip(sample).for_each(|(estimate, &value)| estimate.add(value));
            results.difference.add(sample[0] - samples[0][0]);
            kept.extend((kept.len() < MOST_KEPT).then_some(sample));
        }
    }

    /// All policies share their bins, and each bin holds equally many possible values.
    pub fn summary(&self) -> Summary {
        let mut summary = self.summary.clone();
        for (measure, unit) in self.units.into_iter().enumerate() {
            let values = self.kept.iter().flatten().map(|sample| sample[measure]);
            let (least, most) =
                values.fold((f64::MAX, 0.0), |(least, most), value| (value.min(least), value.max(most)));
            let width = ((most - least + unit) / unit / BINS as f64).ceil() * unit;
            let bin = |value: f64| (((value - least + unit / 2.0) / width) as usize).min(BINS);
            for (results, kept) in summary.policies.iter_mut().zip(&self.kept) {
                let mut bins: Vec<[f64; 2]> = (0..=bin(most))
                    .map(|bin| [least + (bin as f64 + 0.5) * width - unit / 2.0, 0.0])
                    .collect();
                kept.iter().for_each(|sample| bins[bin(sample[measure])][1] += 1.0 / kept.len() as f64);
                results.distributions[measure] = bins;
            }
        }
        summary
    }
}
