//! How far each source has come with a scene's instance.

use super::definition::Scene;
use super::source::Source;
use crate::error::Error;
use crate::model::Schedule;
use crate::numeric::Decimal;
use crate::rework::Policy;
use crate::rework::Simulator;
use crate::solve::{Outcome, Progress, Solver};

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// The solver has not started yet.
    Waiting,
    /// The solver is at work. The progress holds its best schedule so far.
    Running(Progress),
    /// The solver has ended with a schedule.
    Done(Outcome),
    /// No solver was needed: the schedule was made by hand, or by one run of a policy.
    ScheduleOnly(Schedule),
    /// The source can give no schedule, for this reason.
    Failed(String),
    /// The solver was stopped before it had a schedule, for this reason.
    Stopped(String),
}

/// The work that a solver has done so far.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Effort {
    pub states: u64,
    pub seconds: f64,
}

impl Status {
    pub fn schedule(&self) -> Option<&Schedule> {
        match self {
            Self::Running(progress) => progress.better.as_ref(),
            Self::Done(outcome) => Some(outcome.schedule()),
            Self::ScheduleOnly(schedule) => Some(schedule),
            Self::Waiting | Self::Failed(_) | Self::Stopped(_) => None,
        }
    }

    /// Why there is no schedule, if none is on its way.
    pub fn failure(&self) -> Option<&str> {
        match self {
            Self::Failed(reason) | Self::Stopped(reason) => Some(reason),
            _ => None,
        }
    }

    pub fn lower_bound(&self) -> Option<Decimal> {
        match self {
            Self::Running(progress) => progress.lower_bound,
            Self::Done(outcome) => outcome.lower_bound(),
            _ => None,
        }
    }

    pub fn effort(&self) -> Option<Effort> {
        match self {
            Self::Running(progress) => Some(Effort { states: progress.states, seconds: progress.seconds }),
            Self::Done(outcome) => Some(Effort { states: outcome.states, seconds: outcome.seconds }),
            _ => None,
        }
    }
}

impl Scene {
    /// The sources that mean something for this scene, in the order of the page's table.
    pub fn sources(&self) -> Vec<Source> {
        let mut sources = vec![Source::Hand];
        sources.extend(Solver::ALL.iter().copied().map(Source::Solver));
        sources.extend(Policy::ALL.map(Source::Policy));
        sources.retain(|&source| self.offers(source));
        sources
    }

    /// What headings call a source's schedule, given how its run went.
    pub fn title_with(&self, source: Source, status: &Status) -> String {
        match status {
            Status::Done(outcome) if !outcome.found.complete => source.title_when_unfinished(),
            _ => self.title_of(source),
        }
    }

    /// Works out a source's result now. If it is a solver, `solve` runs it.
    pub fn status(&self, source: Source, solve: impl FnOnce(Solver) -> Result<Outcome, Error>) -> Status {
        let status = match source {
            Source::Solver(solver) => solve(solver).map(Status::Done),
            Source::Policy(policy) => self.simulated_run(policy).map(Status::ScheduleOnly),
            Source::Hand => self.hand_made().map(Status::ScheduleOnly),
        };
        status.unwrap_or_else(|error| Status::Failed(error.to_string()))
    }

    fn simulated_run(&self, policy: Policy) -> Result<Schedule, Error> {
        let simulator = Simulator::new(&self.instance, policy)?;
        simulator.schedule(self.simulation.seed, self.simulation.run)
    }

    fn hand_made(&self) -> Result<Schedule, Error> {
        self.hand.clone().ok_or_else(|| Error::invalid("there is no hand-made schedule"))
    }
}
