//! Schedules that never leave machine 1 idle while a job waits for it.

use std::iter::repeat_n;

use crate::model::{Instance, Schedule, Timeline};
use crate::numeric::Decimal;

/// Every order of the loops is tried, and this many have 5,040 orders.
const MOST_LOOPS: usize = 7;

/// The least objective of such a schedule, by trying every sequence. `None` if there are too many.
pub fn best_without_idling(instance: &Instance) -> Option<Decimal> {
    if instance.total_loops() > MOST_LOOPS {
        return None;
    }
    let mut sequence = Vec::new();
    for (index, job) in instance.jobs().iter().enumerate() {
        sequence.extend(repeat_n(index, job.loops() as usize));
    }
    least_over_orders(instance, &mut sequence, 0)
}

/// Tries every order of the sequence that keeps its first `fixed` entries.
fn least_over_orders(instance: &Instance, sequence: &mut [usize], fixed: usize) -> Option<Decimal> {
    if fixed == sequence.len() {
        let timeline = Timeline::new(Schedule::from_sequence(instance, sequence).ok()?);
        return never_idles(&timeline).then(|| timeline.schedule().objective());
    }
    let mut least = None;
    for next in fixed..sequence.len() {
        sequence.swap(fixed, next);
        if let Some(objective) = least_over_orders(instance, sequence, fixed + 1)
            && least.is_none_or(|least| objective < least)
        {
            least = Some(objective);
        }
        sequence.swap(fixed, next);
    }
    least
}

/// Whether no loop could have started between the moment when machine 1 fell free and its next start.
fn never_idles(timeline: &Timeline) -> bool {
    let schedule = timeline.schedule();
    let slots = timeline.slots();
    for position in 1..slots.len() {
        let previous = slots[position - 1].id;
        let start = slots[position].start;
        let free = schedule.operation(previous, 0).end;
        if slots[position..].iter().any(|slot| schedule.ready(slot.id).max(free) < start) {
            return false;
        }
    }
    true
}
