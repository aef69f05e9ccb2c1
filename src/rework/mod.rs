//! Random rework, with unit times: policies, their simulation, and their exact expected values.

mod decision_process;
mod distribution;
mod estimate;
mod expectation;
mod measure;
mod policy;
mod prospects;
mod sampling;
mod simulation;
mod simulator;
mod summary;
#[cfg(test)]
mod tests;

pub(crate) use expectation::{Expectations, expectations};
pub(crate) use measure::Measure;
pub use policy::Policy;
pub use sampling::Sampling;
pub(crate) use sampling::{FEWEST_RUNS, MOST_RUNS};
pub(crate) use simulation::simulate_with_progress;
pub use simulation::{Simulation, simulate};
pub(crate) use simulator::Simulator;
pub(crate) use summary::{Summary, compare_policies};
