//! Where instances come from: the paper's examples and seeded generators.

pub mod examples;
pub mod generator;
pub mod worst_case;
