//! The exact search: a dynamic program over the sets of loops that have started, pruned by bounds and by dominance.

mod expansion;
mod jobs;
mod layer;
mod outlook;
mod sieve;
mod stack;

pub use stack::Branching;
#[cfg(test)]
pub use {jobs::Jobs, outlook::Outlook};
