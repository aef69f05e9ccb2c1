//! All policies side by side on the same runs, as the page shows them.

use serde::{Deserialize, Serialize};

use super::distribution::{Bin, Binning};
use super::estimate::Estimate;
use super::measure::{ByMeasure, Measure};
use super::policy::{ByPolicy, Policy};
use super::sampling::{Sampling, draw_run, runs_between_reports};
use super::simulator::Simulator;
use crate::error::Error;
use crate::model::Instance;
use crate::numeric::BILLION;

/// The runs whose values are kept for the distributions, which bounds the memory. The means use all runs.
const MOST_KEPT: usize = 100_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub runs: u32,
    pub policies: ByPolicy<Results>,
}

/// What the runs of one policy came to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Results {
    pub estimates: ByMeasure<Estimate>,
    /// Its objective less WLERL's, run by run. Both meet the same draws, which makes this interval narrow.
    pub difference: Estimate,
    /// All policies share their bins.
    pub distributions: ByMeasure<Vec<Bin>>,
}

/// Runs every policy on the same draws, and now and then tells `report` of the runs so far.
pub fn compare_policies(
    instance: &Instance,
    sampling: Sampling,
    mut report: impl FnMut(Summary),
) -> Result<Summary, Error> {
    sampling.admit(instance)?;
    let simulators = ByPolicy::try_from_fn(|policy| Simulator::new(instance, policy))?;
    let between_reports = runs_between_reports(instance);
    let mut tally = Tally::new(instance);
    for run in 0..sampling.runs {
        let loops = draw_run(instance, sampling.seed, run);
        tally.add(&ByPolicy::from_fn(|policy| simulators[policy].measure(&loops)));
        if tally.runs.is_multiple_of(between_reports) {
            report(tally.summary());
        }
    }
    Ok(tally.summary())
}

/// The runs so far.
struct Tally {
    runs: u32,
    estimates: ByPolicy<ByMeasure<Estimate>>,
    differences: ByPolicy<Estimate>,
    kept: ByPolicy<Vec<ByMeasure<f64>>>,
    /// Every value of a measure is a multiple of its unit.
    units: ByMeasure<f64>,
}

impl Tally {
    fn new(instance: &Instance) -> Self {
        Self {
            runs: 0,
            estimates: ByPolicy::default(),
            differences: ByPolicy::default(),
            kept: ByPolicy::default(),
            units: ByMeasure { objective: instance.weight_unit() as f64 / BILLION as f64, makespan: 1.0 },
        }
    }

    fn add(&mut self, run: &ByPolicy<ByMeasure<f64>>) {
        self.runs += 1;
        for policy in Policy::ALL {
            self.estimates[policy].add(run[policy]);
            self.differences[policy].add(run[policy].objective - run[Policy::Wlerl].objective);
            if self.kept[policy].len() < MOST_KEPT {
                self.kept[policy].push(run[policy]);
            }
        }
    }

    fn summary(&self) -> Summary {
        let binnings = ByMeasure::from_fn(|measure| self.binning(measure));
        let policies = ByPolicy::from_fn(|policy| Results {
            estimates: self.estimates[policy],
            difference: self.differences[policy],
            distributions: ByMeasure::from_fn(|measure| {
                binnings[measure].distribution(self.kept_values(policy, measure))
            }),
        });
        Summary { runs: self.runs, policies }
    }

    fn binning(&self, measure: Measure) -> Binning {
        let values = Policy::ALL.into_iter().flat_map(|policy| self.kept_values(policy, measure));
        Binning::covering(values, self.units[measure])
    }

    fn kept_values(&self, policy: Policy, measure: Measure) -> impl ExactSizeIterator<Item = f64> {
        self.kept[policy].iter().map(move |run| run[measure])
    }
}
