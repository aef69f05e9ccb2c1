//! The exact solver: a schedule and a proved lower bound from the first moment, improved until they meet.
//!
//! `docs/exact-solver.md` gives the method and its proofs. Floating point only ever suggests
//! ([`pricing`], [`ascent`], [`rent`], [`bands`], [`local`], [`auction`]); whatever prunes or proves is computed in integers
//! ([`fluid`], [`sweep`], [`certificate`], [`beam`]).

mod ascent;
mod auction;
mod bands;
mod beam;
mod certificate;
mod fluid;
mod grid;
mod incumbent;
mod local;
mod network;
mod pairs;
mod pricing;
mod problem;
mod reach;
mod rent;
mod root;
mod search;
mod subsets;
mod sweep;
#[cfg(test)]
mod tests;
mod tree;
mod windows;

use super::about::About;
use super::found::Found;
use super::run::Run;
use super::{lrl, timed};
use crate::error::Error;
use crate::model::Lanes;
use problem::Problem;

pub const ABOUT: About = About {
    title: "Exact",
    meaning: "Improves a schedule and a bound until they meet.",
    promise: "optimal, or a proved gap",
    timed_promise: Some("optimal among permutation schedules, or a proved gap"),
    refusal: |_, _| None,
    rule: None,
};

/// Picks the method that suits the instance.
pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    if !instance.is_unit() {
        return timed::run(run);
    }
    if instance.jobs().len() <= instance.machines() as usize {
        // No job need wait once it has started, so the heaviest take the first slots.
        let heaviest_first = instance.sorted(|a, b| b.weight().cmp(&a.weight()));
        return Ok(Found::optimal(Lanes::from_list(instance, &heaviest_first).schedule(instance)?));
    }

    let problem = Problem::new(instance);
    if problem.jobs.len() <= subsets::MOST_JOBS {
        run.states = subsets::state_count(&problem);
        let lanes = problem.lanes_of(instance, &subsets::solve(&problem));
        return Ok(Found::optimal(lanes.schedule(instance)?));
    }
    if instance.is_agreeable() {
        // LRL is optimal (Theorem 4.7 and Lemma 4.9).
        return lrl::run(run);
    }
    search::solve(&problem, run)
}
