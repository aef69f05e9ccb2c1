//! A job.

use std::cmp::Ordering;
use std::sync::Arc;

use super::rework::Rework;
use super::times::Times;
use super::weight::Weight;

/// A job: how often it passes through the shop, and how much its completion time counts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Job {
    name: Option<Arc<str>>,
    loops: u32,
    weight: Weight,
    pub(crate) times: Times,
    rework: Rework,
}

impl Job {
    /// A job without a name, whose every step takes one time unit.
    /// [`Instance::new`](crate::Instance::new) checks its loops.
    pub fn new(loops: u32, weight: Weight) -> Self {
        Self { name: None, loops, weight, times: Times::OfMachine, rework: Rework::Never }
    }

    /// The same job under this name. Space around it is dropped, and an empty name is no name.
    pub fn named(self, name: &str) -> Self {
        let name = name.trim();
        Self { name: (!name.is_empty()).then(|| name.into()), ..self }
    }

    pub(crate) fn with_loops(self, loops: u32) -> Self {
        Self { loops, ..self }
    }

    pub(crate) fn with_weight(self, weight: Weight) -> Self {
        Self { weight, ..self }
    }

    pub(crate) fn with_times(self, times: Times) -> Self {
        Self { times, ..self }
    }

    /// A distribution also sets the job's planned loops, to the fewest that it allows.
    pub(crate) fn with_rework(self, rework: Rework) -> Self {
        Self { loops: rework.least_loops().unwrap_or(self.loops), rework, ..self }
    }

    pub(crate) fn rework(&self) -> &Rework {
        &self.rework
    }

    /// The job's name, if it has one.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// Lⱼ, the number of passes through all machines.
    pub fn loops(&self) -> u32 {
        self.loops
    }

    /// wⱼ.
    pub fn weight(&self) -> Weight {
        self.weight
    }

    /// Compares w/L exactly.
    pub(crate) fn cmp_ratio(&self, other: &Self) -> Ordering {
        let own = u128::from(self.weight.billionths()) * u128::from(other.loops);
        let others = u128::from(other.weight.billionths()) * u128::from(self.loops);
        own.cmp(&others)
    }
}
