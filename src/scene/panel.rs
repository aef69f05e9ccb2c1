//! Which of the workbench's tools is open under the chart.

use std::str::FromStr;

use crate::error::Error;
use crate::proof::Proof;
use crate::text::names;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Panel {
    #[default]
    Interchange,
    Compare,
    /// Steps through time.
    Time,
    /// Steps through the jobs of the dynamic program.
    States,
    Proof(Proof),
    ByHand,
    Table,
    Solvers,
}

impl Panel {
    /// A link names a proof in a field of its own.
    const TOOLS: [Self; 7] = [
        Self::Interchange,
        Self::Compare,
        Self::Time,
        Self::States,
        Self::ByHand,
        Self::Table,
        Self::Solvers,
    ];

    /// In links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Interchange => "interchange",
            Self::Compare => "compare",
            Self::Time => "time",
            Self::States => "states",
            Self::Proof(proof) => proof.about().name,
            Self::ByHand => "hand",
            Self::Table => "table",
            Self::Solvers => "solvers",
        }
    }

    pub fn has_steps(self) -> bool {
        matches!(self, Self::Time | Self::States | Self::Proof(_))
    }
}

impl FromStr for Panel {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        names::find("tool", name, &Self::TOOLS, Self::name)
    }
}
