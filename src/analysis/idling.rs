//! Schedules that never leave machine 1 idle while a job waits for it.

use crate::model::{Instance, LoopId, Schedule, Timeline};
use crate::numeric::Decimal;

const MOST_LOOPS: usize = 7;

/// The least objective among them, by trying every sequence. `None` if there are too many.
pub fn best_without_idling(instance: &Instance) -> Option<Decimal> {
    let mut sequence: Vec<usize> = instance
        .jobs()
        .iter()
        .enumerate()
        .flat_map(|(index, job)| (0..job.loops()).map(move |_| index))
        .collect();
    (sequence.len() <= MOST_LOOPS).then(|| least(instance, &mut sequence, 0))?
}

fn least(instance: &Instance, sequence: &mut [usize], fixed: usize) -> Option<Decimal> {
    if fixed == sequence.len() {
        let timeline = Timeline::new(Schedule::from_sequence(instance, sequence).ok()?);
        return is_always_busy(&timeline).then(|| timeline.schedule().objective());
    }
    let with = |place: usize| {
        sequence.swap(fixed, place);
        let found = least(instance, sequence, fixed + 1);
        sequence.swap(fixed, place);
        found
    };
    (fixed..instance.total_loops()).filter_map(with).min()
}

fn is_always_busy(timeline: &Timeline) -> bool {
    let (schedule, slots) = (timeline.schedule(), timeline.slots());
    (1..slots.len()).all(|place| {
        let (free, start) = (schedule.operation(slots[place - 1].1, 0).end, slots[place].0);
        let waits = |&(_, id): &(u64, LoopId)| schedule.ready(id).max(free) < start;
        !slots[place..].iter().any(waits)
    })
}
