//! Random rework, with unit times: policies, their simulation, and their exact expected values.

pub mod expectation;
mod policy;
pub mod simulation;
pub mod summary;
#[cfg(test)]
mod tests;

pub use policy::Policy;
