//! How far a schedule is from the optimum, as far as that is proved.

use super::best_known::BestKnown;
use crate::model::Instance;
use crate::numeric::Decimal;
use crate::text::words::percent;

/// How an objective compares with the optimum. An excess is a share, so 0.1 is 10% more.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quality {
    Optimal,
    /// The optimum is known, and lower.
    AboveOptimum {
        optimum: Decimal,
        excess: f64,
    },
    /// Only a lower bound is known, so the excess over the optimum may be less.
    AboveBound {
        bound: Decimal,
        excess: f64,
    },
}

impl BestKnown {
    /// Nothing can be said until some solver has proved a bound.
    pub fn quality(&self, objective: Decimal) -> Option<Quality> {
        let bound = self.bound?;
        let excess = objective.excess_over(bound);
        Some(match self.optimum() {
            Some(optimum) if optimum == objective => Quality::Optimal,
            Some(optimum) => Quality::AboveOptimum { optimum, excess },
            None => Quality::AboveBound { bound, excess },
        })
    }
}

impl Quality {
    pub fn is_optimal(self) -> bool {
        self == Self::Optimal
    }

    /// A word or a number, for a table's cell.
    pub fn label(self) -> String {
        match self {
            Self::Optimal => "optimal".into(),
            Self::AboveOptimum { excess, .. } => format!("+{}", percent(excess)),
            Self::AboveBound { excess, .. } => format!("≤ +{}", percent(excess)),
        }
    }

    /// A phrase, for a chart's heading. Without unit times, the solvers' proofs cover permutation
    /// schedules only.
    pub fn phrase(self, instance: &Instance) -> String {
        match self {
            Self::Optimal => format!("proved optimal{}", instance.scope_of_proofs()),
            Self::AboveOptimum { optimum, excess } => {
                format!("{} above the optimum{} ({optimum})", percent(excess), instance.scope_of_proofs())
            }
            Self::AboveBound { bound, excess } => {
                format!(
                    "at most {} above the optimum{} (lower bound {bound})",
                    percent(excess),
                    instance.scope_of_proofs()
                )
            }
        }
    }
}
