//! The paper's proofs, run on the user's own instance and schedule. Each gives a list of [`Step`]s.

mod bound;
mod catalogue;
mod dp;
mod dummies;
mod interruptions;
mod lanes;
mod lrl;
mod optimum;
mod prices;
pub mod slides;
mod states;
mod step;
#[cfg(test)]
mod tests;
mod trimming;
mod wlrl;
mod worst_shape;

pub use catalogue::{Given, MOST_LOOPS, Proof};
pub use step::{Measure, PriceList, Side, Step, Table};
