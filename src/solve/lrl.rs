//! Least Remaining Loops first. Ties go to the higher weight, then to the lower job number.
//!
//! A job that has started has fewer loops left than any that waits, so it is never interrupted:
//! the rule is list scheduling on the lanes, in O(n log n + ΣL).
//! The paper proves it optimal when the weights are agreeable.

use super::dispatch::Rule;
use super::{About, Found, Run};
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
        return Ok(Found::new(Rule::Lrl.schedule(instance)?, false));
    }
    let order = instance.sorted(|a, b| a.loops().cmp(&b.loops()).then(b.weight().cmp(&a.weight())));
    Ok(Found::new(Lanes::from_list(instance, &order).schedule(instance)?, instance.is_agreeable()))
}
