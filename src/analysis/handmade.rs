//! Changing a schedule by hand.

use crate::error::Error;
use crate::model::{Conflict, LoopId, Schedule, Slot, Time, Timeline};

/// Starts one loop at `target`. If that slot is taken, later loops make way and keep their order.
/// The loop cannot pass its own job's other loops.
pub fn move_loop(timeline: &Timeline, moved: LoopId, target: Time) -> Result<Schedule, Conflict> {
    let instance = timeline.instance();
    let mut starts = timeline.schedule().start_ticks().to_vec();
    starts[moved.job()][moved.index()] = target;

    let mut free = target.saturating_add(1);
    for &Slot { start, id } in timeline.within(target..Time::MAX) {
        // The job's earlier loops do not make way, so that the checker refuses a move past them.
        if id.job() == moved.job() && id.index() <= moved.index() {
            continue;
        }
        let job_starts = &mut starts[id.job()];
        let ready = id.previous().map_or(0, |previous| job_starts[previous.index()] + instance.loop_time());
        let new_start = start.max(ready).max(free);
        job_starts[id.index()] = new_start;
        free = new_start + 1;
    }
    Schedule::checked(instance, starts)
}

/// With times other than 1 a schedule is its sequence, so a loop moves to the position in it that is
/// nearest `target`.
pub fn reorder(timeline: &Timeline, moved: LoopId, target: Time) -> Result<Schedule, Error> {
    let mut others = timeline.slots().to_vec();
    others.retain(|slot| slot.id != moved);

    // Whichever way it goes, the loop passes one that starts exactly at the target.
    let position = if target > timeline.schedule().start(moved) {
        others.partition_point(|slot| slot.start <= target)
    } else {
        others.partition_point(|slot| slot.start < target)
    };
    let mut sequence: Vec<usize> = others.iter().map(|slot| slot.id.job()).collect();
    sequence.insert(position, moved.job());
    Schedule::from_sequence(timeline.instance(), &sequence)
}

/// Starts every loop as early as the present order allows.
pub fn close_up(timeline: &Timeline) -> Result<Schedule, Error> {
    Schedule::from_sequence(timeline.instance(), &timeline.sequence())
}
