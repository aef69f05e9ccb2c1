//! Why some starts are no schedule.

use super::limits;
use super::loop_id::LoopId;
use crate::error::{Error, ErrorKind};
use crate::numeric::Decimal;
use crate::text::words::{counted, grouped};

/// Its times are in time units, as people read them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Conflict {
    JobCount { given: usize, needed: usize },
    LoopCount { job: usize, given: usize, needed: usize },
    TooManyOperations,
    TooLate { id: LoopId },
    TooEarly { id: LoopId, start: Decimal, ready: Decimal },
    SameSlot { first: LoopId, second: LoopId, start: Decimal },
    Overlap { first: LoopId, second: LoopId },
}

impl Conflict {
    /// The loops at fault. The last is the one that would have to start later.
    pub fn loops(&self) -> Vec<LoopId> {
        match *self {
            Self::JobCount { .. } | Self::LoopCount { .. } | Self::TooManyOperations => Vec::new(),
            Self::TooLate { id } => vec![id],
            Self::TooEarly { id, .. } => id.previous().into_iter().chain([id]).collect(),
            Self::SameSlot { first, second, .. } | Self::Overlap { first, second } => vec![first, second],
        }
    }

    fn cause(&self) -> String {
        match *self {
            Self::JobCount { given, needed } => {
                format!("the schedule has {}, but the instance has {needed}", counted(given, "job"))
            }
            Self::LoopCount { job, given, needed } => {
                format!(
                    "job {} has {}, but appears {}",
                    job + 1,
                    counted(needed, "loop"),
                    counted(given, "time")
                )
            }
            Self::TooManyOperations => format!(
                "with times other than 1, a schedule has at most {} operations (loops × machines)",
                grouped(limits::TIMED_OPERATIONS)
            ),
            Self::TooLate { id } => format!("{id} would start past the limit of {}", grouped(limits::START)),
            Self::TooEarly { id, start, ready } => {
                format!("{id} would start at {start}, before its loop {} ends at {ready}", id.index())
            }
            Self::SameSlot { first, second, start } => {
                format!("{first} and {second} would both start at {start}")
            }
            Self::Overlap { first, second } => {
                format!("{second} would start while {first} is still on machine 1")
            }
        }
    }
}

impl From<Conflict> for Error {
    fn from(conflict: Conflict) -> Self {
        let kind = match conflict {
            Conflict::TooManyOperations | Conflict::TooLate { .. } => ErrorKind::TooLarge,
            _ => ErrorKind::Infeasible,
        };
        let error = Self::new(kind, conflict.cause());
        if let Conflict::LoopCount { job, .. } = conflict {
            return error.about_loop(job, None);
        }
        match conflict.loops().last() {
            Some(id) => error.about_loop(id.job(), Some(id.index())),
            None => error,
        }
    }
}
