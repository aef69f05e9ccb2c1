//! Where a schedule comes from.

use std::str::FromStr;

use crate::error::Error;
use crate::rework::Policy;
use crate::solve::Solver;

const HAND_NAME: &str = "hand";

/// Where a schedule comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Solver(Solver),
    /// One run of a policy, on an instance with random rework.
    Policy(Policy),
    /// The user made it, or a link spelled it out.
    Hand,
}

impl Source {
    /// The name in links and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Solver(solver) => solver.name(),
            Self::Policy(policy) => policy.name(),
            Self::Hand => HAND_NAME,
        }
    }

    /// The name in headings and tables.
    pub fn title(self) -> String {
        match self {
            Self::Solver(solver) => solver.about().title.into(),
            Self::Policy(policy) => policy.title(),
            Self::Hand => "By hand".into(),
        }
    }

    /// What it does, in a sentence.
    pub fn meaning(self) -> &'static str {
        match self {
            Self::Solver(solver) => solver.about().meaning,
            Self::Policy(policy) => policy.meaning(),
            Self::Hand => "A schedule that was made by hand, or came with a link.",
        }
    }

    /// The title for a run that was stopped, or met its time limit.
    pub fn title_when_unfinished(self) -> String {
        format!("{}, best so far", self.title())
    }
}

impl FromStr for Source {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        if name == HAND_NAME {
            return Ok(Self::Hand);
        }
        if let Ok(policy) = name.parse() {
            return Ok(Self::Policy(policy));
        }
        // Solvers come last, so that the error for an unknown name lists them.
        name.parse().map(Self::Solver)
    }
}
