//! How each solver stands on the scene's instance, and what they prove together.

use super::{Scene, Source};
use crate::error::Error;
use crate::model::{Instance, Schedule};
use crate::numeric::Decimal;
use crate::rework::simulation::Simulator;
use crate::solve::{Outcome, Progress, Solver};
use crate::text::words::percent;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Waiting,
    /// Its `better` is the best schedule so far.
    Running(Progress),
    Done(Outcome),
    /// Made by hand, or by one run of a policy.
    Given(Schedule),
    /// Why this source can give no schedule.
    Failed(String),
    /// Why its run was cut off before it had one.
    Cut(String),
}

impl Status {
    pub fn schedule(&self) -> Option<&Schedule> {
        match self {
            Self::Running(progress) => progress.better.as_ref(),
            Self::Done(outcome) => Some(outcome.schedule()),
            Self::Given(schedule) => Some(schedule),
            Self::Waiting | Self::Failed(_) | Self::Cut(_) => None,
        }
    }

    /// Why there is no schedule, if none is on its way.
    pub fn failure(&self) -> Option<&str> {
        match self {
            Self::Failed(reason) | Self::Cut(reason) => Some(reason),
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

    /// States and seconds.
    pub fn effort(&self) -> Option<(u64, f64)> {
        match self {
            Self::Running(progress) => Some((progress.states, progress.seconds)),
            Self::Done(outcome) => Some((outcome.states, outcome.seconds)),
            _ => None,
        }
    }

    /// The same result for an instance that differs in names at most.
    pub fn renamed(&self, instance: &Instance) -> Self {
        let mut renamed = self.clone();
        let schedule = match &mut renamed {
            Self::Running(progress) => progress.better.as_mut(),
            Self::Done(outcome) => Some(&mut outcome.found.schedule),
            Self::Given(schedule) => Some(schedule).filter(|_| !instance.is_random()),
            Self::Waiting | Self::Failed(_) | Self::Cut(_) => None,
        };
        if let Some(schedule) = schedule.filter(|schedule| schedule.instance() != instance) {
            *schedule = schedule.carried_to(instance).unwrap_or(schedule.clone());
        }
        renamed
    }

    pub fn is_busy(&self) -> bool {
        matches!(self, Self::Waiting | Self::Running(_))
    }

    /// Whether another run might give another schedule.
    pub fn is_unfinished(&self) -> bool {
        match self {
            Self::Waiting | Self::Running(_) | Self::Cut(_) => true,
            Self::Done(outcome) => !outcome.found.complete,
            Self::Given(_) | Self::Failed(_) => false,
        }
    }
}

impl Scene {
    /// The sources that mean something for this scene, in the order of the page's table.
    pub fn sources(&self) -> Vec<Source> {
        let policies = crate::rework::Policy::ALL.map(Source::Policy);
        let solvers = Solver::ALL.iter().copied().map(Source::Solver);
        [Source::Hand]
            .into_iter()
            .chain(solvers)
            .chain(policies)
            .filter(|&source| self.offers(source))
            .collect()
    }

    /// A source's result, with `solve` to run a solver.
    pub fn status(&self, source: Source, solve: impl FnOnce(Solver) -> Result<Outcome, Error>) -> Status {
        let status = match source {
            Source::Solver(solver) => solve(solver).map(Status::Done),
            Source::Hand => self
                .hand
                .clone()
                .map(Status::Given)
                .ok_or_else(|| Error::invalid("there is no hand-made schedule")),
            Source::Policy(policy) => Simulator::new(&self.instance, policy)
                .and_then(|simulator| {
                    simulator.schedule(self.simulation.seed.into(), self.simulation.run.into())
                })
                .map(Status::Given),
        };
        status.unwrap_or_else(|error| Status::Failed(error.to_string()))
    }
}

/// The best bound and the best schedule of all solvers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BestKnown {
    pub bound: Option<Decimal>,
    best: Option<Decimal>,
}

impl BestKnown {
    pub fn of<'a>(statuses: impl Iterator<Item = &'a Status>) -> Self {
        statuses.fold(Self::default(), |so_far, status| Self {
            bound: so_far.bound.max(status.lower_bound()),
            best: so_far.best.into_iter().chain(status.schedule().map(Schedule::objective)).min(),
        })
    }

    /// Known only once a schedule meets a proved bound.
    pub fn optimum(&self) -> Option<Decimal> {
        self.bound.filter(|_| self.bound == self.best)
    }

    /// How far an objective is from the optimum, in a word or a number.
    pub fn distance(&self, objective: Decimal) -> Option<String> {
        let excess = percent(objective.excess_over(self.bound?));
        Some(match self.optimum() {
            Some(optimum) if optimum == objective => "optimal".into(),
            Some(_) => format!("+{excess}"),
            None => format!("≤ +{excess}"),
        })
    }

    /// The same in a phrase.
    pub fn verdict(&self, objective: Decimal, is_unit: bool) -> Option<String> {
        let (bound, excess) = (self.bound?, percent(objective.excess_over(self.bound?)));
        Some(match self.optimum() {
            Some(optimum) if optimum == objective && is_unit => "proved optimal".into(),
            Some(optimum) if optimum == objective => "proved optimal among permutation schedules".into(),
            Some(optimum) => format!("{excess} above the optimum ({optimum})"),
            None => format!("at most {excess} above the optimum (lower bound {bound})"),
        })
    }
}
