//! Where instances come from: the paper's examples and seeded generators.

#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub mod examples;
pub mod generator;
pub mod worst_case;
