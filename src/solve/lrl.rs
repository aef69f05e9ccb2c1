//! Least Remaining Loops first. Ties go to the higher weight, then to the lower job number.
//!
//! A job that has started has fewer loops left than any that waits, so it is never interrupted:
//! the rule is list scheduling on the lanes, in O(n log n + ΣL).
//! It is optimal when the weights are equal or agreeable (Theorem 4.7 and Lemma 4.9).

use super::about::About;
use super::dispatch::Rule;
use super::found::Found;
use super::run::Run;
use crate::error::Error;
use crate::model::Lanes;

pub const ABOUT: About = About {
    title: "LRL",
    meaning: "The job with the least remaining loops goes first.",
    promise: "optimal if shorter jobs never weigh less",
    timed_promise: Some("none"),
    refusal: |_, _| None,
    rule: Some(Rule::Lrl),
};

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    if !instance.is_unit() {
        return Ok(Found::unproved(Rule::Lrl.schedule(instance)?));
    }
    let schedule = Lanes::from_list(instance, &instance.by_loops()).schedule(instance)?;
    Ok(if instance.is_agreeable() { Found::optimal(schedule) } else { Found::unproved(schedule) })
}
