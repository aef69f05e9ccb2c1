//! The workbench: the chart, what to do with it, the solvers and the instance.

mod comparison;
mod costs;
mod gap_plot;
mod handmade;
mod layout;
mod offer;
mod panels;
mod random;
mod schedule_table;
mod solvers;
mod starters;
mod steppers;

pub use layout::{Desk, Workbench};
