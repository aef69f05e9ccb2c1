//! The Lab: an experiment's settings, and its findings and plots as they come in.

mod experiment;
mod results;
mod setting;
mod setup;
mod tabs;

pub use tabs::Lab;
