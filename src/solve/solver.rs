//! Choosing a solver: finding it by name, and asking whether it takes an instance.

use std::str::FromStr;

use super::Solver;
use super::options::Options;
use crate::error::{Error, ErrorKind};
use crate::model::{Conflict, Instance, limits};
use crate::text::names;

impl Solver {
    /// Fails if the solver would decline the instance without trying.
    pub(crate) fn admit(self, instance: &Instance, options: &Options) -> Result<(), Error> {
        if instance.is_random() {
            return Err(Error::new(
                ErrorKind::Unsupported,
                "this instance has random rework, so it has policies, not one schedule: \
                 use “loopshop simulate”",
            ));
        }
        if !instance.is_unit() && instance.operations() > limits::TIMED_OPERATIONS {
            return Err(Conflict::TooManyOperations.into());
        }

        let about = self.about();
        if !instance.is_unit() && about.timed_promise.is_none() {
            return Err(about.declines(ErrorKind::Unsupported, "rests on every step taking one time unit"));
        }
        match (about.refusal)(instance, options) {
            Some(reason) => Err(about.declines(ErrorKind::Unsupported, &reason)),
            None => Ok(()),
        }
    }
}

impl FromStr for Solver {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        names::find("solver", name, Self::ALL, Self::name)
    }
}
