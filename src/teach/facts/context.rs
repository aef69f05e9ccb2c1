//! What facts are worked out from.

use super::query::not_known;
use crate::error::Error;
use crate::model::Schedule;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};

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
}

impl<'a> Facts<'a> {
    pub fn new(scene: &'a Scene, player: PlayerPosition, status: &'a dyn Fn(Source) -> Status) -> Self {
        Self { scene, player, status }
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
