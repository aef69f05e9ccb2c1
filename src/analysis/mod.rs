//! The paper's tools for reading and changing a schedule.

pub mod floor;
pub mod handmade;
pub mod idling;
pub mod interchange;
pub mod interruptions;
pub mod progression;
pub mod reduction;
#[cfg(test)]
mod tests;

use crate::model::{Conflict, Instance, LoopId, Schedule, Time};
use crate::numeric::Decimal;

/// What a loop adds to W: its job's weight if it is the job's last, else nothing.
fn closing_weight(instance: &Instance, id: LoopId) -> Decimal {
    match id.next(instance) {
        None => instance.jobs()[id.job()].weight().value(),
        Some(_) => Decimal::ZERO,
    }
}

/// The schedule with each loop at `moved(loop, start)`, if that is feasible.
fn remapped(schedule: &Schedule, moved: impl Fn(LoopId, Time) -> Time) -> Result<Schedule, Conflict> {
    let mut starts = schedule.starts().to_vec();
    for (id, start) in schedule.loops() {
        starts[id.job()][id.index()] = moved(id, start);
    }
    Schedule::checked(schedule.instance(), starts)
}
