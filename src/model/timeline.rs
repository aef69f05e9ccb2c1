//! A schedule indexed by time: which loop starts when.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::instance::Instance;
use super::loop_id::LoopId;
use super::schedule::Schedule;
use super::staircases::Staircases;
use super::time::Time;

/// A loop with its start on machine 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub start: Time,
    pub id: LoopId,
}

#[derive(Debug)]
pub struct Timeline {
    schedule: Schedule,
    slots: Vec<Slot>,
    makespan: Time,
    /// Worked out when first asked for, since only one view of the chart does.
    staircases: OnceLock<Arc<Staircases>>,
}

/// All else follows from the schedule.
impl PartialEq for Timeline {
    fn eq(&self, other: &Self) -> bool {
        self.schedule == other.schedule
    }
}

impl Eq for Timeline {}

impl Timeline {
    pub fn new(schedule: Schedule) -> Self {
        let makespan = schedule.makespan_ticks();
        let slots = slots_by_start(&schedule, makespan);
        Self { schedule, slots, makespan, staircases: OnceLock::new() }
    }

    pub fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    pub fn instance(&self) -> &Instance {
        self.schedule.instance()
    }

    pub fn makespan(&self) -> Time {
        self.makespan
    }

    pub(crate) fn staircases(&self) -> &Arc<Staircases> {
        self.staircases.get_or_init(|| Arc::new(Staircases::of(&self.schedule)))
    }

    /// All loops, by start.
    pub fn slots(&self) -> &[Slot] {
        &self.slots
    }

    /// How many loops start before `time`.
    pub fn position(&self, time: Time) -> usize {
        // With unit times and no idle slot so far, the time is the position.
        let guess = usize::try_from(time).ok().and_then(|index| self.slots.get(index));
        if guess.is_some_and(|slot| slot.start == time) && self.instance().is_unit() {
            return time as usize;
        }
        self.slots.partition_point(|slot| slot.start < time)
    }

    /// The loops that start within `times`, by start.
    pub fn within(&self, times: Range<Time>) -> &[Slot] {
        &self.slots[self.position(times.start)..self.position(times.end.max(times.start))]
    }

    /// The loops that are on a machine at some moment within `times`, in order.
    pub fn on_machine(&self, machine: usize, times: Range<Time>) -> &[Slot] {
        if self.instance().is_unit() {
            let delay = machine as Time;
            return self.within(times.start.saturating_sub(delay)..times.end.saturating_sub(delay));
        }
        let operation = |slot: &Slot| self.schedule.operation(slot.id, machine);
        let later = &self.slots[self.slots.partition_point(|slot| operation(slot).end <= times.start)..];
        &later[..later.partition_point(|slot| operation(slot).start < times.end)]
    }

    /// The loop that starts at `time`, or `None` if machine 1 is idle then.
    pub fn at(&self, time: Time) -> Option<LoopId> {
        self.slots.get(self.position(time)).filter(|slot| slot.start == time).map(|slot| slot.id)
    }

    /// Job indices in the order of their loops.
    pub fn sequence(&self) -> Vec<usize> {
        self.slots.iter().map(|slot| slot.id.job()).collect()
    }
}

fn slots_by_start(schedule: &Schedule, makespan: Time) -> Vec<Slot> {
    if let Some(order) = schedule.order() {
        return order.iter().map(|&id| Slot { start: schedule.start(id), id }).collect();
    }
    let unsorted = schedule.loops().map(|(id, start)| Slot { start, id });
    let is_mostly_idle = makespan > 2 * schedule.instance().total_loops() as Time;
    if is_mostly_idle {
        let mut slots: Vec<Slot> = unsorted.collect();
        slots.sort_unstable_by_key(|slot| slot.start);
        return slots;
    }
    // Placing each loop at its time is faster than sorting. No loop starts at the makespan, so that marks the gaps.
    let mut slots = vec![Slot { start: makespan, id: LoopId::new(0, 0) }; makespan as usize];
    for slot in unsorted {
        slots[slot.start as usize] = slot;
    }
    slots.retain(|slot| slot.start < makespan);
    slots
}
