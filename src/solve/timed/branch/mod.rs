//! The exact search: a dynamic program over the sets of loops that have started, pruned by bounds and by dominance.

mod candidates;
mod credit;
mod expansion;
mod jobs;
mod layer;
mod outlook;
mod records;
mod sieve;
mod stack;
#[cfg(test)]
mod tests;

pub use stack::Branching;
#[cfg(test)]
pub use {jobs::Jobs, outlook::Outlook};
