//! The two things by which a policy is judged.

use std::ops::Index;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// Σ wⱼCⱼ.
    Objective,
    Makespan,
}

/// A value for each measure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ByMeasure<T> {
    pub objective: T,
    pub makespan: T,
}

impl<T> ByMeasure<T> {
    pub(super) fn from_fn(mut value: impl FnMut(Measure) -> T) -> Self {
        Self { objective: value(Measure::Objective), makespan: value(Measure::Makespan) }
    }
}

impl<T> Index<Measure> for ByMeasure<T> {
    type Output = T;

    fn index(&self, measure: Measure) -> &T {
        match measure {
            Measure::Objective => &self.objective,
            Measure::Makespan => &self.makespan,
        }
    }
}
