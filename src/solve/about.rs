//! What a solver says about itself.

use super::dispatch::Rule;
use super::options::Options;
use crate::error::{Error, ErrorKind};
use crate::model::Instance;

pub struct About {
    /// Its name in tables, headings and messages.
    pub title: &'static str,
    /// One sentence for someone who has not read the paper.
    pub meaning: &'static str,
    /// What is proved about its schedules where all times are 1.
    #[cfg_attr(not(feature = "page"), allow(dead_code))]
    pub promise: &'static str,
    /// Its promise where times are not all 1, or `None` if it takes only unit times.
    pub timed_promise: Option<&'static str>,
    /// Says at once why an instance is beyond the solver, in words that go on from its title.
    pub refusal: fn(&Instance, &Options) -> Option<String>,
    /// The priority rule that it is, if it is one.
    pub rule: Option<Rule>,
}

impl About {
    /// The error for an instance that is beyond this solver. `reason` goes on from its title.
    pub(super) fn declines(&self, kind: ErrorKind, reason: &str) -> Error {
        Error::new(kind, format!("{} {reason}; the exact solver can take this instance", self.title))
    }
}
