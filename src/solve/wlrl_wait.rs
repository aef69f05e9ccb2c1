//! WLRL that may wait, which the paper's outlook proposes without details. These are ours:
//!
//! Before it starts a job, it looks at the running job that is back next. If that one has the higher
//! priority, and the two next loops would have a smaller weighted sum of ends with that one first, then
//! machine 1 stays idle until it is back.

use super::dispatch::Rule;
use super::{About, Found, Run};
use crate::error::Error;
use crate::model::limits;

pub const ABOUT: About = About {
    title: "WLRL, waiting",
    meaning: "As WLRL, but may idle for a job that is almost back.",
    promise: "none",
    timed_promise: Some("none"),
    refusal: |instance, _| {
        (instance.operations() > limits::TIMED_OPERATIONS).then(|| "would take too long at this size".into())
    },
    rule: Some(Rule::WlrlWait),
};

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    Ok(Found::new(Rule::WlrlWait.schedule(run.instance)?, false))
}
