//! What facts are worked out from. Whatever takes long is worked out once, and paid for.

use std::cell::{OnceCell, RefCell};

use super::allowance::{Allowance, too_much_work};
use super::query::not_known;
use crate::analysis::idling;
use crate::error::{Error, ErrorKind};
use crate::model::{Schedule, Timeline};
use crate::numeric::Decimal;
use crate::proof::{self, Step};
use crate::rework::{Budget, Expectations, expectations_within};
use crate::scene::status::Status;
use crate::scene::{Panel, Scene, Source};
use crate::solve::{WorkClock, solve_monitored};

/// What going once through a schedule costs, for each operation.
const FOR_AN_OPERATION: f64 = 5e-8;
/// A proof has about a step for each loop, and each step shows every loop.
const FOR_A_PROOF_BY_SQUARED_LOOPS: f64 = 5e-6;
const FOR_ALL_ORDERS: f64 = 0.01;
const FOR_EXPECTATIONS: f64 = 0.05;
const EXPECTATIONS_BUDGET: Budget = Budget { states: 10_000, updates: 2_000_000 };

/// Where the player under a step's chart stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PlayerPosition {
    pub current: u64,
    pub last: u64,
}

/// The facts of a scene at one moment.
pub struct Facts<'a> {
    pub(super) scene: &'a Scene,
    pub(super) player: PlayerPosition,
    status: &'a dyn Fn(Source) -> Status,
    allowance: &'a Allowance,
    timeline: OnceCell<Result<Timeline, Error>>,
    proof: OnceCell<Result<Vec<Step>, Error>>,
    expectations: OnceCell<Result<Expectations, Error>>,
    busy_optimum: OnceCell<Result<Decimal, Error>>,
}

impl<'a> Facts<'a> {
    pub fn new(
        scene: &'a Scene,
        player: PlayerPosition,
        status: &'a dyn Fn(Source) -> Status,
        allowance: &'a Allowance,
    ) -> Self {
        Self {
            scene,
            player,
            status,
            allowance,
            timeline: OnceCell::new(),
            proof: OnceCell::new(),
            expectations: OnceCell::new(),
            busy_optimum: OnceCell::new(),
        }
    }

    /// Works with the facts of a small scene, whose solvers run here and now.
    pub fn within<T>(allowance: &Allowance, scene: &Scene, work: impl FnOnce(&Facts<'_>) -> T) -> T {
        Self::playing(allowance, scene, PlayerPosition { current: scene.step, last: scene.step }, work)
    }

    pub fn playing<T>(
        allowance: &Allowance,
        scene: &Scene,
        player: PlayerPosition,
        work: impl FnOnce(&Facts<'_>) -> T,
    ) -> T {
        let known: RefCell<Vec<(Source, Status)>> = RefCell::default();
        let status = |source: Source| {
            let mut known = known.borrow_mut();
            if let Some((_, status)) = known.iter().find(|(listed, _)| *listed == source) {
                return status.clone();
            }
            known.push_mut((source, status_now(scene, source, allowance))).1.clone()
        };
        work(&Facts::new(scene, player, &status, allowance))
    }

    /// Where the player of this tool ends.
    pub fn last_position_of(&self, panel: Panel) -> Result<u64, Error> {
        Ok(match panel {
            Panel::Time => self.timeline()?.makespan(),
            Panel::States => self.scene.instance.jobs().len() as u64 - 1,
            Panel::Proof(_) => self.proof()?.len() as u64 - 1,
            _ => 0,
        })
    }

    /// Of the shown schedule. Each look at it is paid for, since most facts then go through it.
    pub(super) fn timeline(&self) -> Result<&Timeline, Error> {
        let index = || self.final_schedule(self.scene.shown).map(Timeline::new);
        let timeline = self.timeline.get_or_init(index).as_ref().map_err(Error::clone)?;
        self.allowance.spend(price_of(timeline.schedule()))?;
        Ok(timeline)
    }

    /// The steps of the scene's proof.
    pub(super) fn proof(&self) -> Result<&[Step], Error> {
        let run = || {
            let proof = self.scene.proof().ok_or_else(|| Error::invalid("the scene runs no proof"))?;
            let schedule = self.final_schedule(self.scene.shown)?;
            // No proof runs on more, so a larger instance is refused at no further cost.
            let loops = schedule.instance().total_loops().min(proof::MOST_LOOPS) as f64;
            self.allowance.spend(FOR_A_PROOF_BY_SQUARED_LOOPS * loops * loops)?;
            self.scene.run_proof(proof, &schedule)
        };
        self.proof.get_or_init(run).as_deref().map_err(Error::clone)
    }

    pub(super) fn expectations(&self) -> Result<&Expectations, Error> {
        let iterate = || {
            self.allowance.spend(FOR_EXPECTATIONS)?;
            expectations_within(&self.scene.instance, EXPECTATIONS_BUDGET)
        };
        self.expectations.get_or_init(iterate).as_ref().map_err(Error::clone)
    }

    /// The least cost without idling.
    pub(super) fn busy_optimum(&self) -> Result<Decimal, Error> {
        let try_all = || {
            self.allowance.spend(FOR_ALL_ORDERS)?;
            idling::best_without_idling(&self.scene.instance).ok_or_else(not_known)
        };
        self.busy_optimum.get_or_init(try_all).clone()
    }

    pub(super) fn status(&self, source: Source) -> Status {
        (self.status)(source)
    }

    /// A source's schedule, once no further solving could change it.
    pub(super) fn final_schedule(&self, source: Source) -> Result<Schedule, Error> {
        let status = self.status(source);
        if let Some(reason) = status.failure() {
            return Err(Error::new(ErrorKind::Unsupported, reason));
        }
        let schedule = status.schedule().filter(|_| !status.is_unfinished()).ok_or_else(not_known)?;
        self.allowance.spend(price_of(schedule))?;
        Ok(schedule.clone())
    }
}

fn status_now(scene: &Scene, source: Source, allowance: &Allowance) -> Status {
    if allowance.is_spent() {
        return Status::Failed(too_much_work().to_string());
    }
    let status = scene.status(source, |solver| {
        let options = scene.options.limited_to(allowance.for_a_solver);
        let result = solve_monitored(&scene.instance, solver, &options, &mut WorkClock::default());
        allowance.charge(result.as_ref().map_or(allowance.for_a_solver, |outcome| outcome.seconds));
        match result {
            Ok(outcome) if !outcome.found.complete => Err(too_much_work()),
            Err(error) if error.kind() == ErrorKind::Stopped => Err(too_much_work()),
            result => result,
        }
    });
    allowance.charge(status.schedule().map_or(0.0, price_of));
    status
}

fn price_of(schedule: &Schedule) -> f64 {
    FOR_AN_OPERATION * schedule.instance().operations() as f64
}
