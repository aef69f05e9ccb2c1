//! How much work an exercise is.

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::text::names;

/// Even the largest is done on paper.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Size {
    Small,
    #[default]
    Medium,
    Large,
}

impl Size {
    pub const ALL: [Self; 3] = [Self::Small, Self::Medium, Self::Large];

    /// In links and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Small => "small",
            Self::Medium => "medium",
            Self::Large => "large",
        }
    }

    pub fn named(name: &str) -> Result<Self, Error> {
        names::find("size", name.trim(), &Self::ALL, Self::name)
    }
}
