//! What all sources prove together about the optimum.

use super::status::Status;
use crate::numeric::Decimal;

/// The best bound and the best objective of all sources. The optimum lies between them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BestKnown {
    /// The highest lower bound.
    pub bound: Option<Decimal>,
    /// The lowest objective.
    objective: Option<Decimal>,
}

impl BestKnown {
    pub fn of<'a>(statuses: impl Iterator<Item = &'a Status>) -> Self {
        let mut best = Self::default();
        for status in statuses {
            best.bound = best.bound.max(status.lower_bound());
            if let Some(schedule) = status.schedule() {
                let objective = schedule.objective();
                if best.objective.is_none_or(|lowest| objective < lowest) {
                    best.objective = Some(objective);
                }
            }
        }
        best
    }

    /// The optimum is known only once a schedule meets a proved bound.
    pub fn optimum(&self) -> Option<Decimal> {
        if self.bound == self.objective { self.bound } else { None }
    }
}
