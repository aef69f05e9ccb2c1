//! The exact solver: a schedule and a proved lower bound from the first moment, improved until they meet.
//!
//! `docs/exact-solver.md` gives the method and its proofs. Floating point only ever suggests
//! ([`pricing`], [`ascent`], [`local`], [`auction`]); whatever prunes or proves is computed in integers
//! ([`fluid`], [`certificate`], [`beam`]).

mod ascent;
mod auction;
mod beam;
mod certificate;
mod fluid;
mod local;
mod metric;
mod network;
mod pairs;
mod pricing;
mod problem;
mod record;
mod search;
mod subsets;
#[cfg(test)]
mod tests;
mod tree;
mod windows;

use super::{About, Found, Run};
use crate::error::Error;
use crate::model::Lanes;
use problem::Problem;
use record::Record;

pub const ABOUT: About = About {
    title: "Exact",
    meaning: "Improves a schedule and a bound until they meet.",
    promise: "optimal, or a proved gap",
    timed_promise: Some("optimal among permutation schedules, or a proved gap"),
    refusal: |_, _| None,
    rule: None,
};

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    if !instance.is_unit() {
        return super::timed::run(run);
    }
    if instance.jobs().len() <= instance.machines() as usize {
        // No job need wait once it has started, so the heaviest take the first slots.
        let heaviest_first = instance.sorted(|a, b| b.weight().cmp(&a.weight()));
        return Ok(Found::new(Lanes::from_list(instance, &heaviest_first).schedule(instance)?, true));
    }
    let problem = Problem::new(instance);
    if problem.jobs.len() <= subsets::MOST_JOBS {
        run.states = (problem.lanes as u64) << problem.jobs.len();
        return Ok(Found::new(
            problem.lanes_of(instance, &subsets::solve(&problem)).schedule(instance)?,
            true,
        ));
    }
    by_search(&problem, run)
}

fn by_search(problem: &Problem, run: &mut Run<'_>) -> Result<Found, Error> {
    let mut record = Record::new(problem, run);
    let complete = search::close_gap(&mut record).is_ok();
    record.finish(complete)
}
