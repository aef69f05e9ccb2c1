//! WLRL that may wait, which the paper's outlook proposes without details. These are ours:
//!
//! Before it starts a job, it looks at the running job that is back next. If that one has the higher
//! priority, and the two next loops would have a smaller weighted sum of ends with that one first, then
//! machine 1 stays idle until it is back.

use super::about::About;
use super::dispatch::Rule;
use super::found::Found;
use super::options::Options;
use super::run::Run;
use crate::error::Error;
use crate::model::{Instance, limits};

pub const ABOUT: About = About {
    title: "WLRL, waiting",
    meaning: "As WLRL, but may idle for a job that is almost back.",
    promise: "none",
    timed_promise: Some("none"),
    refusal,
    rule: Some(Rule::WlrlWait),
};

/// The rule goes through every operation even with unit times, so the limit on operations always holds.
fn refusal(instance: &Instance, _: &Options) -> Option<String> {
    (instance.operations() > limits::TIMED_OPERATIONS).then(|| "would take too long at this size".into())
}

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    Ok(Found::unproved(Rule::WlrlWait.schedule(run.instance)?))
}
