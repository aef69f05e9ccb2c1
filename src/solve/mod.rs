//! The solvers, behind one entry point. The page, its workers and the command line all come through here.

pub(crate) mod dispatch;
pub(crate) mod layers;
mod options;
mod outcome;
mod registry;
mod run;
#[cfg(test)]
pub(crate) mod tests;
mod timed;
pub(crate) mod trace;

pub use options::Options;
pub(crate) use outcome::Found;
pub use outcome::Outcome;
pub(crate) use registry::About;
pub(crate) use run::{Monitor, Progress, Run, Stopwatch, WorkClock};

use crate::error::Error;
use crate::model::Instance;

// Each line registers the file of that name, which has an `ABOUT` and a `run`. The page lists them in this order.
registry::solvers! {
    /// Least remaining loops first.
    Lrl in lrl as "lrl",
    /// Highest weight per remaining loop first.
    Wlrl in wlrl as "wlrl",
    /// WLRL that may wait for a running job, for times other than 1.
    WlrlWait in wlrl_wait as "wlrl-wait",
    /// Most remaining loops first.
    Mrl in mrl as "mrl",
    /// A proved optimum, or the best schedule found within the time limit and a proved bound.
    Exact in exact as "exact",
    /// The paper's dynamic program.
    Dp in dp as "dp",
    /// The paper's approximation scheme.
    Fptas in fptas as "fptas",
    /// A search over all schedules of a tiny instance.
    Exhaustive in exhaustive as "exhaustive",
}

/// Runs a solver. It fails, with the reason, if the instance is beyond that solver's time or memory budget.
pub fn solve(instance: &Instance, solver: Solver, options: &Options) -> Result<Outcome, Error> {
    solve_monitored(instance, solver, options, &mut Stopwatch::start(|_| {}))
}

/// As [`solve`], with the caller's clock, and reports along the way.
pub(crate) fn solve_monitored(
    instance: &Instance,
    solver: Solver,
    options: &Options,
    monitor: &mut dyn Monitor,
) -> Result<Outcome, Error> {
    solver.admit(instance, options)?;
    Run::new(instance, options, monitor).finish(solver, solver.runner())
}
