//! Weighted Least Remaining Loops first: the highest weight per remaining loop.
//! Ties go to the lower job number.
//!
//! A job's priority only rises as it runs, so it is never interrupted: the rule is list scheduling
//! on the lanes by falling w/L, in O(n log n + ΣL). It costs at most (1 + √2)/2 times the optimum
//! (Theorem 4.17). On one machine it is Smith's rule, and optimal.

use super::about::About;
use super::dispatch::Rule;
use super::found::Found;
use super::run::Run;
use crate::error::Error;
use crate::model::Lanes;

pub const ABOUT: About = About {
    title: "WLRL",
    meaning: "Weighted LRL: most weight per loop left goes first.",
    promise: "≤ (1 + √2)/2 × optimum",
    timed_promise: Some("none"),
    refusal: |_, _| None,
    rule: Some(Rule::Wlrl),
};

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    if !instance.is_unit() {
        return Ok(Found::unproved(Rule::Wlrl.schedule(instance)?));
    }
    let schedule = Lanes::from_list(instance, &instance.by_ratio()).schedule(instance)?;
    Ok(if instance.machines() == 1 { Found::optimal(schedule) } else { Found::unproved(schedule) })
}
