//! The kinds of instance.

use super::job::Job;
use super::rework::Rework;
use super::times::Times;
use crate::error::Error;

/// What an instance states beyond loops and weights.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Unit,
    MachineOrdered,
    Proportionate,
    Arbitrary,
    /// Unit times, and a random number of loops.
    Random,
}

impl Kind {
    /// The kind of an instance that also has this job.
    pub(super) fn with_job(self, job: &Job) -> Result<Self, Error> {
        let of_times = match job.times {
            Times::OfMachine => Self::Unit,
            Times::Each(_) => Self::Proportionate,
            Times::Table(_) => Self::Arbitrary,
        };
        let of_rework = if *job.rework() == Rework::Never { Self::Unit } else { Self::Random };
        self.joined(of_times)?.joined(of_rework)
    }

    /// At most one kind goes beyond unit times.
    fn joined(self, other: Self) -> Result<Self, Error> {
        match (self, other) {
            (kind, Self::Unit) | (Self::Unit, kind) => Ok(kind),
            _ if self == other => Ok(self),
            _ => Err(Error::invalid(format!("{} cannot be mixed with {}", other.title(), self.title()))),
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Unit => "unit times",
            Self::MachineOrdered => "times by machine",
            Self::Proportionate => "times by job",
            Self::Arbitrary => "times by job and machine",
            Self::Random => "random rework",
        }
    }
}
