//! The optima that some proofs compare with.

use crate::error::{Error, ErrorKind};
use crate::model::{Instance, Schedule};
use crate::solve::{Options, Solver, WorkClock, solve_monitored};

/// Counted as work and not as time, so that every device shows the same proofs.
const SECONDS_FOR_AN_OPTIMUM: f64 = 0.05;

pub fn optimal(instance: &Instance) -> Result<Schedule, Error> {
    let options = Options::default().limited_to(SECONDS_FOR_AN_OPTIMUM);
    let outcome = solve_monitored(instance, Solver::Exact, &options, &mut WorkClock::default())?;
    if !outcome.is_optimal() {
        return Err(Error::new(
            ErrorKind::Unsupported,
            "this proof needs an optimum that takes too long to find here",
        ));
    }
    Ok(outcome.schedule().clone())
}
