//! One run of a solver: its budgets, and its line to whoever is watching.

use std::ops::ControlFlow;

use super::monitor::{Monitor, Progress, WORK_BETWEEN_LOOKS};
use super::options::Options;
use crate::model::{Instance, Lanes, Schedule};
use crate::numeric::Decimal;

/// What a solver's tables may hold, in bytes. The rest of 512 MB is for schedules and growing vectors.
pub const MEMORY_BUDGET: usize = 256 << 20;

/// The pause after a report is the time so far divided by this, since news grows rarer as a run goes on.
const PAUSE_DIVISOR: f64 = 5.0;
/// In seconds. No screen shows reports that come faster than this.
const SHORTEST_PAUSE: f64 = 0.01;
/// In seconds. With a longer pause a progress bar would jerk, and a wish to stop would wait.
const LONGEST_PAUSE: f64 = 0.1;
/// Seconds added for each loop of a reported schedule, since a long one takes long to send and draw.
const PAUSE_PER_LOOP: f64 = 5e-7;

/// Why a run must end before it is finished.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stopped {
    AtTimeLimit,
    ByCaller,
}

/// A schedule in a solver's own, shorter form. It is written out only if it is reported.
pub enum Better {
    Lanes(Lanes),
    Sequence(Vec<usize>),
}

impl Better {
    fn schedule(&self, instance: &Instance) -> Option<Schedule> {
        match self {
            Self::Lanes(lanes) => lanes.schedule(instance).ok(),
            Self::Sequence(sequence) => Schedule::from_sequence(instance, sequence).ok(),
        }
    }
}

pub struct Run<'a> {
    pub instance: &'a Instance,
    pub options: &'a Options,
    /// The share of the work that is done, where the solver can tell.
    pub done: f64,
    /// The states kept so far.
    pub states: u64,
    pub lower_bound: Option<Decimal>,
    /// A better schedule, to go out with the next report.
    pub better: Option<Better>,
    monitor: &'a mut dyn Monitor,
    /// The simple steps counted so far.
    work: u64,
    /// The count of steps at which the clock is read next.
    next_look: u64,
    /// The time at which the next report is due.
    next_report: f64,
}

impl<'a> Run<'a> {
    pub fn new(instance: &'a Instance, options: &'a Options, monitor: &'a mut dyn Monitor) -> Self {
        Self {
            instance,
            options,
            done: 0.0,
            states: 0,
            lower_bound: None,
            better: None,
            monitor,
            work: 0,
            next_look: WORK_BETWEEN_LOOKS,
            next_report: 0.0,
        }
    }

    /// Counts some simple steps, and now and then looks at the clock. The clock only ever ends a run,
    /// and never steers it, so a run that finishes gives the same schedule on every machine.
    ///
    /// The solvers' `…_WORK` constants are rough counts of such steps. They do steer the exact solver,
    /// so a change to one of its constants may change which optimal schedule it finds.
    #[inline]
    pub fn spend(&mut self, work: usize) -> Result<(), Stopped> {
        self.work += work as u64;
        if self.work < self.next_look { Ok(()) } else { self.look() }
    }

    /// The steps counted so far, by which a solver can share out its effort.
    pub fn spent(&self) -> u64 {
        self.work
    }

    /// The time since the run began.
    pub fn seconds(&self) -> f64 {
        self.monitor.seconds()
    }

    /// Looks at the clock, and reports if it is time to.
    pub fn look(&mut self) -> Result<(), Stopped> {
        self.next_look = self.work + WORK_BETWEEN_LOOKS;
        let seconds = self.seconds();
        if seconds >= self.options.time_limit() {
            return Err(Stopped::AtTimeLimit);
        }
        if seconds >= self.next_report && self.report(seconds).is_break() {
            return Err(Stopped::ByCaller);
        }
        Ok(())
    }

    fn report(&mut self, seconds: f64) -> ControlFlow<()> {
        let better = self.better.take().and_then(|better| better.schedule(self.instance));
        self.next_report = seconds + (seconds / PAUSE_DIVISOR).clamp(SHORTEST_PAUSE, LONGEST_PAUSE);
        if better.is_some() {
            self.next_report += self.instance.total_loops() as f64 * PAUSE_PER_LOOP;
        }
        self.monitor.report(Progress {
            seconds,
            done: self.done.max(seconds / self.options.time_limit()),
            states: self.states,
            better,
            lower_bound: self.lower_bound,
        })
    }
}
