//! What is kept from the room while a lecturer asks it a question.

use std::str::FromStr;

use crate::error::Error;
use crate::text::names;

/// Each hides what it names and all that is listed before it. They are revealed from the last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hidden {
    #[default]
    Nothing,
    /// Also the costs of the solvers that are not in the chart, and how far any cost is from the optimum.
    Optimum,
    Costs,
    /// Past the time cursor, or all of it where there is none.
    Schedule,
}

impl Hidden {
    /// What the one key does: it reveals the next thing, or hides everything if nothing is hidden.
    pub fn next(self) -> Self {
        match self {
            Self::Nothing => Self::Schedule,
            Self::Schedule => Self::Costs,
            Self::Costs => Self::Optimum,
            Self::Optimum => Self::Nothing,
        }
    }

    pub fn hides(self, what: Self) -> bool {
        self >= what
    }

    pub fn hides_anything(self) -> bool {
        self != Self::Nothing
    }

    /// In links, and on the button that reveals it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Nothing => "nothing",
            Self::Optimum => "optimum",
            Self::Costs => "cost",
            Self::Schedule => "schedule",
        }
    }
}

impl FromStr for Hidden {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let all = [Self::Schedule, Self::Costs, Self::Optimum, Self::Nothing];
        names::find("thing to hide", name, &all, Self::name)
    }
}
