//! The exact solver for times other than 1, over permutation schedules.
//!
//! `docs/exact-solver-timed.md` gives the method and its proofs. [`beam`] and [`anneal`] suggest schedules, and
//! [`prices`] and [`pairs`] suggest prices and shares, all in floating point. Whatever bounds or prunes is computed in
//! integers.

mod anneal;
mod beam;
mod blend;
mod branch;
mod incumbent;
mod pairs;
mod prices;
mod search;
mod shop;
#[cfg(test)]
mod tests;

pub use search::run;
