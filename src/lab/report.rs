//! What an experiment has found, ready to be shown.

use crate::chart::plot::Plot;

/// Stands in a finding for a value that is not known.
pub const UNKNOWN: &str = "–";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub findings: Vec<Finding>,
    pub plots: Vec<Plot>,
}

/// One figure, with a remark on it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Finding {
    pub label: String,
    pub value: String,
    pub remark: String,
    /// The number of the trial that it comes from, so that the user can open its instance.
    pub trial: Option<u32>,
}

impl Finding {
    pub(super) fn new(label: &str, value: String, remark: impl Into<String>) -> Self {
        Self { label: label.into(), value, remark: remark.into(), trial: None }
    }

    pub(super) fn in_trial(self, number: u32) -> Self {
        Self { trial: Some(number), ..self }
    }
}
