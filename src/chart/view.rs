//! The three ways to arrange a schedule in rows.

use std::str::FromStr;

use crate::error::Error;
use crate::model::Instance;
use crate::text::names;

/// What the rows of a chart stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// A row for each machine, and a bar for each operation.
    #[default]
    Machines,
    /// A row for each lane, and a bar for each loop. Only a shop with unit times has lanes.
    Lanes,
    /// A row for each job, and a bar for each loop.
    Jobs,
}

impl View {
    pub(crate) const ALL: [Self; 3] = [Self::Machines, Self::Lanes, Self::Jobs];

    /// In links and on the command line.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Machines => "machines",
            Self::Lanes => "progressions",
            Self::Jobs => "jobs",
        }
    }

    /// This view, or that of the machines if it asks for lanes where there are none.
    pub(crate) fn suited_to(self, instance: &Instance) -> Self {
        if self == Self::Lanes && !instance.is_unit() { Self::Machines } else { self }
    }

    pub(super) fn row_count(self, instance: &Instance) -> usize {
        match self {
            Self::Machines | Self::Lanes => instance.machines() as usize,
            Self::Jobs => instance.jobs().len(),
        }
    }
}

impl FromStr for View {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        names::find("view", name, &Self::ALL, Self::name)
    }
}
