//! The tools that a step can put under its chart.

use std::str::FromStr;

use crate::error::Error;
use crate::text::names;

/// What a step puts under its chart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Editor,
    Views,
    Sequence,
    Selection,
    Time,
    States,
    Interruptions,
    Epsilon,
    Dummies,
    Partition,
    ThreePartition,
    Runs,
    Policies,
    /// The player of the scene's proof, with its argument.
    Proof,
}

/// Each tool with its name in a lesson's `tools:` line.
const NAMED_TOOLS: &[(&str, Tool)] = &[
    ("editor", Tool::Editor),
    ("views", Tool::Views),
    ("sequence", Tool::Sequence),
    ("selection", Tool::Selection),
    ("time", Tool::Time),
    ("states", Tool::States),
    ("interruptions", Tool::Interruptions),
    ("epsilon", Tool::Epsilon),
    ("dummies", Tool::Dummies),
    ("partition", Tool::Partition),
    ("3-partition", Tool::ThreePartition),
    ("runs", Tool::Runs),
    ("policies", Tool::Policies),
    ("proof", Tool::Proof),
];

impl Tool {
    /// Only one tool of a step may.
    pub fn marks_the_chart(self) -> bool {
        matches!(self, Self::Time | Self::States | Self::Dummies)
    }
}

impl FromStr for Tool {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let (_, tool) = names::find("tool", name, NAMED_TOOLS, |(name, _)| name)?;
        Ok(tool)
    }
}
