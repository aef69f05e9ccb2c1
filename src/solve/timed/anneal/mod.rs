//! Simulated annealing on the sequence. Every order of its entries is a schedule, so no move can be infeasible.

mod cooling;
mod moves;
mod walk;

pub use cooling::Annealing;
