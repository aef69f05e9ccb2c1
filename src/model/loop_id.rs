//! The name of one loop of one job.

use std::fmt;

/// The paper's ℓⱼₖ: one pass of a job through all machines. Both indices count from 0 here, and from 1
/// wherever people read them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LoopId {
    job: u32,
    index: u32,
}

impl LoopId {
    /// Loop `index` of the job `job`, both from 0.
    pub fn new(job: usize, index: usize) -> Self {
        // No instance has an index as large as the one that stands in for the still larger ones.
        Self { job: job.try_into().unwrap_or(u32::MAX), index: index.try_into().unwrap_or(u32::MAX) }
    }

    /// The job's index in the instance.
    pub fn job(self) -> usize {
        self.job as usize
    }

    /// How many loops of the job come before this one.
    pub fn index(self) -> usize {
        self.index as usize
    }

    pub(crate) fn previous(self) -> Option<Self> {
        self.index.checked_sub(1).map(|index| Self { index, ..self })
    }

    /// As links and answers have it: `4.1`.
    pub(crate) fn dotted(self) -> String {
        format!("{}.{}", self.job + 1, self.index + 1)
    }

    /// The subscript of ℓ: `41`, or `12,3` where the digits alone would be ambiguous.
    pub(crate) fn subscript(self) -> String {
        let job = self.job + 1;
        let index = self.index + 1;
        if job < 10 && index < 10 { format!("{job}{index}") } else { format!("{job},{index}") }
    }
}

impl fmt::Display for LoopId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "loop {} of job {}", u64::from(self.index) + 1, u64::from(self.job) + 1)
    }
}
