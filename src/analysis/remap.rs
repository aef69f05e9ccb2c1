//! Moving many loops of a schedule at once.

use crate::model::{Conflict, LoopId, Schedule, Time};

/// The schedule with each loop at `moved(loop, start)`, if that is feasible.
pub fn remapped(schedule: &Schedule, moved: impl Fn(LoopId, Time) -> Time) -> Result<Schedule, Conflict> {
    let mut starts = schedule.start_ticks().to_vec();
    for (id, start) in schedule.loops() {
        starts[id.job()][id.index()] = moved(id, start);
    }
    Schedule::checked(schedule.instance(), starts)
}
