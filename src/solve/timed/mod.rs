//! The exact solver for times other than 1, over permutation schedules.

mod anneal;
mod bound;
mod branch;
mod incumbent;
mod search;
mod shop;
#[cfg(test)]
mod tests;

pub use search::run;
