//! A lower bound in which each job has a blend of the machines to itself. No one order is then best, but of any two
//! jobs one ends first, and delays the other by its work on the other's blend.

mod bound;
mod rest;
mod tuner;

pub use bound::PairBound;
pub use rest::Rest;
pub use tuner::Tuner;
