//! A solver's budgets, and its line to whoever is watching.

use std::cell::Cell;

use web_time::Instant;

use super::registry::Runner;
use super::{Options, Outcome, Solver};
use crate::error::Error;
use crate::model::{Instance, Lanes, Schedule};
use crate::numeric::Decimal;

/// What a solver's tables may hold, in bytes. The rest of 512 MB is for schedules and growing vectors.
pub const MEMORY: usize = 256 << 20;

/// Simple steps between two looks at the clock: well under a millisecond.
const WORK_BETWEEN_LOOKS: u64 = 50_000;

pub trait Monitor {
    /// Since the run began.
    fn seconds(&self) -> f64;
    fn report(&mut self, progress: Progress);
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    pub seconds: f64,
    /// The share of the work or of the time limit that is behind, whichever is larger.
    pub done: f64,
    pub states: u64,
    /// The best schedule so far, if it is better than the last one reported.
    pub better: Option<Schedule>,
    pub lower_bound: Option<Decimal>,
}

/// The real clock, with a listener.
pub struct Stopwatch<F> {
    began: Instant,
    listener: F,
}

impl<F: FnMut(Progress)> Stopwatch<F> {
    pub fn start(listener: F) -> Self {
        Self { began: Instant::now(), listener }
    }
}

impl<F: FnMut(Progress)> Monitor for Stopwatch<F> {
    fn seconds(&self) -> f64 {
        self.began.elapsed().as_secs_f64()
    }

    fn report(&mut self, progress: Progress) {
        (self.listener)(progress);
    }
}

/// A clock that counts work, at about a millisecond for each twenty looks. Under it a time limit falls
/// at the same point on every machine.
#[derive(Default)]
pub struct WorkClock(Cell<u32>);

impl Monitor for WorkClock {
    fn seconds(&self) -> f64 {
        f64::from(self.0.replace(self.0.get() + 1)) * WORK_BETWEEN_LOOKS as f64 * 1e-9
    }

    fn report(&mut self, _: Progress) {}
}

/// The time limit has passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

/// A schedule in a solver's own, shorter form. It is written out only if it is reported.
pub enum Better {
    Lanes(Lanes),
    Sequence(Vec<usize>),
}

pub struct Run<'a> {
    pub instance: &'a Instance,
    pub options: &'a Options,
    /// The share of the work that is done, where the solver can tell.
    pub done: f64,
    /// States kept so far.
    pub states: u64,
    pub lower_bound: Option<Decimal>,
    /// A better schedule, to go out with the next report.
    pub better: Option<Better>,
    monitor: &'a mut dyn Monitor,
    work: u64,
    next_look: u64,
    next_report: f64,
}

impl<'a> Run<'a> {
    pub fn new(instance: &'a Instance, options: &'a Options, monitor: &'a mut dyn Monitor) -> Self {
        let (done, states, work, next_look, next_report) = (0.0, 0, 0, WORK_BETWEEN_LOOKS, 0.0);
        Self {
            instance,
            options,
            done,
            states,
            lower_bound: None,
            better: None,
            monitor,
            work,
            next_look,
            next_report,
        }
    }

    /// Counts some simple steps, and now and then looks at the clock. The clock only ever ends a run,
    /// and never steers it, so a run that finishes gives the same schedule on every machine.
    #[inline]
    pub fn spend(&mut self, work: usize) -> Result<(), Stopped> {
        self.work += work as u64;
        if self.work < self.next_look { Ok(()) } else { self.look() }
    }

    /// The steps counted so far, by which a solver can share out its effort.
    pub fn spent(&self) -> u64 {
        self.work
    }

    /// Looks at the clock, and reports if it is time to.
    pub fn look(&mut self) -> Result<(), Stopped> {
        self.next_look = self.work + WORK_BETWEEN_LOOKS;
        let seconds = self.monitor.seconds();
        if seconds >= self.options.time_limit() {
            return Err(Stopped);
        }
        if seconds >= self.next_report {
            let better = self.better.take().and_then(|better| match better {
                Better::Lanes(lanes) => lanes.schedule(self.instance).ok(),
                Better::Sequence(sequence) => Schedule::from_sequence(self.instance, &sequence).ok(),
            });
            // Reports thin out as the run goes on, and a long schedule takes long to send and draw.
            let sending = better.as_ref().map_or(0.0, |_| self.instance.total_loops() as f64 * 5e-7);
            self.next_report = seconds + (seconds / 5.0).clamp(0.01, 0.1) + sending;
            let done = self.done.max(seconds / self.options.time_limit());
            let (states, lower_bound) = (self.states, self.lower_bound);
            self.monitor.report(Progress { seconds, done, states, better, lower_bound });
        }
        Ok(())
    }

    pub(super) fn finish(mut self, solver: Solver, runner: Runner) -> Result<Outcome, Error> {
        let found = runner(&mut self)?;
        Ok(Outcome { solver, found, states: self.states, seconds: self.monitor.seconds() })
    }
}
