//! Random rework, with unit times: policies, their simulation, and their exact expected values.

mod decision_process;
#[cfg(any(feature = "worker", test))]
mod distribution;
mod estimate;
mod expectation;
mod measure;
mod policy;
mod prospects;
mod sampling;
mod simulation;
mod simulator;
#[cfg(any(feature = "worker", test))]
mod summary;
#[cfg(test)]
mod tests;

pub(crate) use expectation::{Budget, Expectations, expectations_within};
pub(crate) use measure::Measure;
pub use policy::Policy;
pub use sampling::Sampling;
pub(crate) use sampling::{FEWEST_RUNS, MOST_RUNS};
#[cfg(feature = "cli")]
pub(crate) use simulation::simulate_with_progress;
pub use simulation::{Simulation, simulate};
pub(crate) use simulator::Simulator;

#[cfg(feature = "page")]
pub(crate) use self::{distribution::Bin, estimate::Estimate, summary::Results};
#[cfg(any(feature = "cli", feature = "worker", test))]
pub(crate) use expectation::expectations;
#[cfg(feature = "worker")]
pub(crate) use summary::{Summary, compare_policies};
