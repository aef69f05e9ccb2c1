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
    /// The whole workbench, in place of any other tool.
    Workbench,
}

/// A tool as the author of a lesson knows it.
#[derive(Clone, Copy)]
pub struct ToolEntry {
    /// In a lesson's `tools:` line.
    pub name: &'static str,
    pub meaning: &'static str,
    tool: Tool,
}

const fn entry(name: &'static str, tool: Tool, meaning: &'static str) -> ToolEntry {
    ToolEntry { name, meaning, tool }
}

impl Tool {
    pub const ALL: &[ToolEntry] = &[
        entry("workbench", Self::Workbench, "the job table, every solver’s cost and all the tools"),
        entry("editor", Self::Editor, "the job table"),
        entry("views", Self::Views, "the chart’s views and its zoom"),
        entry("sequence", Self::Sequence, "the order of the loops, to change by hand"),
        entry("selection", Self::Selection, "progressions and their interchange"),
        entry("time", Self::Time, "a time cursor, with the shop floor"),
        entry("states", Self::States, "the dynamic program, job by job"),
        entry("proof", Self::Proof, "the steps of the scene’s proof"),
        entry("interruptions", Self::Interruptions, "the proof that no job need wait"),
        entry("epsilon", Self::Epsilon, "the ε of the FPTAS"),
        entry("dummies", Self::Dummies, "dummy jobs, in the view of lanes"),
        entry("partition", Self::Partition, "numbers that become a PARTITION instance"),
        entry("3-partition", Self::ThreePartition, "the same for 3-PARTITION"),
        entry("runs", Self::Runs, "which random run is shown"),
        entry("policies", Self::Policies, "the policies’ expected costs"),
    ];

    /// Only one tool of a step may.
    pub fn marks_the_chart(self) -> bool {
        matches!(self, Self::Time | Self::States | Self::Dummies)
    }
}

impl FromStr for Tool {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Ok(names::find("tool", name, Self::ALL, |entry| entry.name)?.tool)
    }
}
