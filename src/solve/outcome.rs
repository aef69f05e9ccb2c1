//! The result of a run, as its caller sees it.

use super::Solver;
use super::found::Found;
use crate::model::Schedule;
use crate::numeric::Decimal;

/// A solver's schedule, and what is proved about it.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub(crate) solver: Solver,
    pub(crate) found: Found,
    pub(crate) states: u64,
    pub(crate) seconds: f64,
}

impl Outcome {
    /// The best schedule found.
    pub fn schedule(&self) -> &Schedule {
        &self.found.schedule
    }

    /// A proved lower bound on the optimum, if the solver has one.
    pub fn lower_bound(&self) -> Option<Decimal> {
        self.found.lower_bound
    }

    /// Whether the schedule is proved optimal.
    pub fn is_optimal(&self) -> bool {
        self.lower_bound() == Some(self.schedule().objective())
    }

    /// How long the solver ran.
    pub fn seconds(&self) -> f64 {
        self.seconds
    }
}
