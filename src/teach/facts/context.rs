//! What facts are worked out from.

use std::cell::{OnceCell, RefCell};

use super::query::not_known;
use crate::error::Error;
use crate::model::Schedule;
use crate::proof::Step;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::solve::{WorkClock, solve_monitored};

/// Counted as work and not as time, so that a question has the same answer on every device.
const SECONDS_FOR_A_SOLVER: f64 = 0.05;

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
    proof: OnceCell<Result<Vec<Step>, Error>>,
}

impl<'a> Facts<'a> {
    pub fn new(scene: &'a Scene, player: PlayerPosition, status: &'a dyn Fn(Source) -> Status) -> Self {
        Self { scene, player, status, proof: OnceCell::new() }
    }

    /// Works with the facts of a small scene, whose solvers run here and now.
    pub fn at_once<T>(scene: &Scene, work: impl FnOnce(&Facts<'_>) -> T) -> T {
        let options = scene.options.limited_to(SECONDS_FOR_A_SOLVER);
        let known: RefCell<Vec<(Source, Status)>> = RefCell::default();
        let status = |source: Source| {
            let mut known = known.borrow_mut();
            if let Some((_, status)) = known.iter().find(|(listed, _)| *listed == source) {
                return status.clone();
            }
            let solve =
                |solver| solve_monitored(&scene.instance, solver, &options, &mut WorkClock::default());
            known.push_mut((source, scene.status(source, solve))).1.clone()
        };
        work(&Facts::new(scene, PlayerPosition { current: scene.step, last: scene.step }, &status))
    }

    /// The steps of the scene's proof.
    pub(super) fn proof(&self) -> Result<&[Step], Error> {
        let run = || {
            let proof = self.scene.proof().ok_or_else(|| Error::invalid("the scene runs no proof"))?;
            self.scene.run_proof(proof, &self.final_schedule(self.scene.shown)?)
        };
        self.proof.get_or_init(run).as_deref().map_err(Error::clone)
    }

    pub(super) fn status(&self, source: Source) -> Status {
        (self.status)(source)
    }

    /// A source's schedule, once no further solving could change it.
    pub(super) fn final_schedule(&self, source: Source) -> Result<Schedule, Error> {
        let status = self.status(source);
        if status.is_unfinished() {
            return Err(not_known());
        }
        status.schedule().cloned().ok_or_else(not_known)
    }
}
