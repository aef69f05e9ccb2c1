//! The ways to arrange a schedule in rows.

use std::str::FromStr;

use crate::error::Error;
use crate::model::Instance;
use crate::text::names;

/// From this many jobs on, one cannot be followed from machine to machine, nor be told by its colour.
pub const MANY_JOBS: usize = 40;
/// What format 1 calls the view of lanes.
const LANES_IN_FORMAT_1: &str = "progressions";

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
    /// Cost as area: a row for each job, as high as its weight and filled until it completes. The rows of
    /// one lane make a staircase.
    Area,
}

impl View {
    pub(crate) const ALL: [Self; 4] = [Self::Machines, Self::Lanes, Self::Jobs, Self::Area];

    /// On the command line and in lessons.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Machines => "machines",
            Self::Lanes => "lanes",
            Self::Jobs => "jobs",
            Self::Area => "area",
        }
    }

    /// Links keep to the name that every version reads.
    pub(crate) fn name_in_links(self) -> &'static str {
        if self == Self::Lanes { LANES_IN_FORMAT_1 } else { self.name() }
    }

    /// The view that shows an instance best, unless the user chooses another.
    pub(crate) fn usual_for(instance: &Instance) -> Self {
        if instance.jobs().len() >= MANY_JOBS { Self::Lanes.suited_to(instance) } else { Self::Machines }
    }

    /// When one instance takes the place of another, the usual view gives way, and a chosen one stays.
    pub(crate) fn carried(self, from: &Instance, to: &Instance) -> Self {
        if self == Self::usual_for(from) { Self::usual_for(to) } else { self.suited_to(to) }
    }

    /// This view, or that of the machines if it asks for lanes where there are none.
    pub(crate) fn suited_to(self, instance: &Instance) -> Self {
        if self == Self::Lanes && !instance.is_unit() { Self::Machines } else { self }
    }

    pub(super) fn has_job_rows(self) -> bool {
        matches!(self, Self::Jobs | Self::Area)
    }

    pub(super) fn row_count(self, instance: &Instance) -> usize {
        match self {
            Self::Machines | Self::Lanes => instance.machines() as usize,
            Self::Jobs | Self::Area => instance.jobs().len(),
        }
    }
}

impl FromStr for View {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        if name.eq_ignore_ascii_case(LANES_IN_FORMAT_1) {
            return Ok(Self::Lanes);
        }
        names::find("view", name, &Self::ALL, Self::name)
    }
}
