//! How the values of many runs are spread, in bins for a plot.

use serde::{Deserialize, Serialize};

/// Enough to show a shape, while each bin still holds many runs.
const MOST_BINS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bin {
    pub middle: f64,
    /// The share of the runs that fall in it.
    pub share: f64,
}

/// Bins that each hold equally many possible values. Otherwise a plot would show teeth that the runs lack.
pub struct Binning {
    least: f64,
    most: f64,
    unit: f64,
    width: f64,
}

impl Binning {
    /// Covers the values, which are positive multiples of `unit`.
    pub fn covering(values: impl Iterator<Item = f64>, unit: f64) -> Self {
        let mut least = f64::MAX;
        let mut most: f64 = 0.0;
        for value in values {
            least = least.min(value);
            most = most.max(value);
        }
        let possible_values = (most - least + unit) / unit;
        let width = (possible_values / MOST_BINS as f64).ceil() * unit;
        Self { least, most, unit, width }
    }

    pub fn distribution(&self, values: impl ExactSizeIterator<Item = f64>) -> Vec<Bin> {
        let mut bins: Vec<Bin> = (0..=self.index_of(self.most))
            .map(|index| Bin { middle: self.middle(index), share: 0.0 })
            .collect();
        let share = 1.0 / values.len() as f64;
        for value in values {
            bins[self.index_of(value)].share += share;
        }
        bins
    }

    /// The edges lie half a unit off the possible values, so that rounding cannot move a value across one.
    fn index_of(&self, value: f64) -> usize {
        let index = (value - self.least + self.unit / 2.0) / self.width;
        (index as usize).min(MOST_BINS)
    }

    fn middle(&self, index: usize) -> f64 {
        self.least + (index as f64 + 0.5) * self.width - self.unit / 2.0
    }
}
