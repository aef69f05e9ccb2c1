//! The one way into the solvers, and its two public forms.

use std::ops::ControlFlow;

use super::Solver;
use super::monitor::{Monitor, Progress, Stopwatch};
use super::options::Options;
use super::outcome::Outcome;
use super::run::Run;
use crate::error::Error;
use crate::model::Instance;

/// Runs a solver. It fails, with the reason, if the instance is beyond that solver's time or memory budget.
pub fn solve(instance: &Instance, solver: Solver, options: &Options) -> Result<Outcome, Error> {
    solve_with_progress(instance, solver, options, |_| ControlFlow::Continue(()))
}

/// As [`solve`], but tells `on_progress` how the run is going, and lets it stop the run.
///
/// Reports come on the calling thread: at most a hundred a second at first, and about ten a second later.
/// A run that is over at once makes none, nor does a priority rule. The result is only in the [`Outcome`];
/// there is no last report.
///
/// After [`ControlFlow::Break`] there are no more reports. [`Solver::Exact`] and [`Solver::Exhaustive`]
/// then return their best schedule so far, with a lower bound if they have one. [`Solver::Dp`] and
/// [`Solver::Fptas`] have no schedule until they end, so they fail with
/// [`ErrorKind::Stopped`](crate::ErrorKind::Stopped).
///
/// ```
/// use std::ops::ControlFlow;
///
/// use loopshop::{Instance, Job, Options, Solver, solve_with_progress};
///
/// let mut jobs = Vec::new();
/// for loops in 1..=20 {
///     jobs.push(Job::new(loops, format!("{loops}.5").parse()?));
/// }
/// let shop = Instance::new(3, jobs)?;
/// let options = Options::default().with_time_limit(3600.0)?;
///
/// // Settle for the first schedule that is proved to be within 5% of the optimum.
/// let mut best = f64::INFINITY;
/// let outcome = solve_with_progress(&shop, Solver::Exact, &options, |progress| {
///     if let Some(schedule) = &progress.better {
///         best = schedule.objective().to_f64();
///     }
///     match progress.lower_bound {
///         Some(bound) if best <= 1.05 * bound.to_f64() => ControlFlow::Break(()),
///         _ => ControlFlow::Continue(()),
///     }
/// })?;
///
/// let bound = outcome.lower_bound().expect("the exact solver always has a bound");
/// assert!(outcome.schedule().objective().to_f64() <= 1.05 * bound.to_f64());
/// assert!(!outcome.is_optimal());
/// # Ok::<(), loopshop::Error>(())
/// ```
pub fn solve_with_progress(
    instance: &Instance,
    solver: Solver,
    options: &Options,
    on_progress: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Outcome, Error> {
    solve_monitored(instance, solver, options, &mut Stopwatch::start(on_progress))
}

/// As [`solve_with_progress`], with the caller's own clock.
pub(crate) fn solve_monitored(
    instance: &Instance,
    solver: Solver,
    options: &Options,
    monitor: &mut dyn Monitor,
) -> Result<Outcome, Error> {
    solver.admit(instance, options)?;
    let mut run = Run::new(instance, options, monitor);
    let found = solver.run(&mut run)?;
    Ok(Outcome { solver, found, states: run.states, seconds: run.seconds() })
}
