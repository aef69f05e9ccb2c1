//! Whoever watches a run: the clock that it reads, and the reports that it makes.

use std::cell::Cell;
use std::ops::ControlFlow;

use web_time::Instant;

use crate::model::Schedule;
use crate::numeric::Decimal;

/// Simple steps between two looks at the clock, which take well under a millisecond.
pub const WORK_BETWEEN_LOOKS: u64 = 50_000;

/// What [`WorkClock`] charges for one simple step.
const SECONDS_PER_STEP: f64 = 1e-9;

/// How a run is going. [`solve_with_progress`](crate::solve_with_progress) reports one now and then.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// How long the solver has run.
    pub seconds: f64,
    /// The share of the work or of the time limit that is behind, whichever is larger, from 0 to 1.
    pub done: f64,
    /// How many states the solver has kept so far.
    pub states: u64,
    /// The best schedule so far, if it is better than the last one reported.
    /// Only [`Solver::Exact`](crate::Solver::Exact) reports schedules.
    pub better: Option<Schedule>,
    /// The best proved lower bound on the optimum so far, if the solver has one.
    pub lower_bound: Option<Decimal>,
}

pub trait Monitor {
    /// The time since the run began.
    fn seconds(&self) -> f64;

    /// Takes a report, and says whether the run is to go on.
    fn report(&mut self, progress: Progress) -> ControlFlow<()>;
}

/// The real clock, with a listener that may stop the run.
pub struct Stopwatch<'a> {
    began: Instant,
    listener: Box<dyn FnMut(Progress) -> ControlFlow<()> + 'a>,
}

impl<'a> Stopwatch<'a> {
    pub fn start(listener: impl FnMut(Progress) -> ControlFlow<()> + 'a) -> Self {
        Self { began: Instant::now(), listener: Box::new(listener) }
    }
}

impl Monitor for Stopwatch<'_> {
    fn seconds(&self) -> f64 {
        self.began.elapsed().as_secs_f64()
    }

    fn report(&mut self, progress: Progress) -> ControlFlow<()> {
        (self.listener)(progress)
    }
}

/// A clock that counts work, at a millisecond for each twenty looks. Under it a time limit falls
/// at the same point on every machine.
#[derive(Default)]
pub struct WorkClock {
    looks: Cell<u32>,
}

impl Monitor for WorkClock {
    fn seconds(&self) -> f64 {
        let looks = self.looks.get();
        self.looks.set(looks + 1);
        f64::from(looks) * WORK_BETWEEN_LOOKS as f64 * SECONDS_PER_STEP
    }

    fn report(&mut self, _: Progress) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}
