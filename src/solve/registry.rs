//! What a solver says about itself, and the list of them all.

use std::str::FromStr;

use super::dispatch::Rule;
use super::{Found, Options, Run, Solver};
use crate::error::Error;
use crate::model::{Conflict, Instance, limits};
use crate::text::names;

pub type Runner = fn(&mut Run<'_>) -> Result<Found, Error>;

pub struct About {
    /// For tables and headings.
    pub title: &'static str,
    /// One sentence for someone who has not read the paper.
    pub meaning: &'static str,
    pub promise: &'static str,
    /// Its promise where times are not all 1. `None` if it rests on unit times.
    pub timed_promise: Option<&'static str>,
    /// Says at once why an instance is beyond the solver.
    pub refusal: fn(&Instance, &Options) -> Option<String>,
    /// The priority rule that it is, if it is one.
    pub rule: Option<Rule>,
}

macro_rules! solvers {
    ($($(#[$doc:meta])* $variant:ident in $module:ident as $name:literal,)*) => {
        $(pub(crate) mod $module;)*

        /// A way to schedule an instance. It parses from its [name](Solver::name).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Solver {
            $($(#[$doc])* $variant,)*
        }

        impl Solver {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name on the command line, in links and in results, such as `wlrl`.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            pub(crate) fn about(self) -> &'static About {
                match self { $(Self::$variant => &$module::ABOUT,)* }
            }

            fn runner(self) -> registry::Runner {
                match self { $(Self::$variant => $module::run,)* }
            }
        }
    };
}
pub(super) use solvers;

impl Solver {
    /// Fails if the solver would decline the instance without trying.
    pub(crate) fn admit(self, instance: &Instance, options: &Options) -> Result<(), Error> {
        if instance.is_random() {
            return Err(Error::invalid(
                "this instance has random rework, so it has policies, not one schedule: use “loopshop simulate”",
            ));
        }
        if !instance.is_unit() && instance.operations() > limits::TIMED_OPERATIONS {
            return Err(Conflict::TooManyOperations.into());
        }
        if !instance.is_unit() && self.about().timed_promise.is_none() {
            return Err(self.declines("rests on every step taking one time unit"));
        }
        (self.about().refusal)(instance, options).map_or(Ok(()), |reason| Err(self.declines(&reason)))
    }

    /// The message for an instance that is beyond this solver. `reason` goes on from the solver's name.
    pub(super) fn declines(self, reason: &str) -> Error {
        Error::invalid(format!("{} {reason}; the exact solver can take this instance", self.about().title))
    }
}

impl FromStr for Solver {
    type Err = Error;
    fn from_str(name: &str) -> Result<Self, Error> {
        names::find("solver", name, Self::ALL, Self::name)
    }
}
