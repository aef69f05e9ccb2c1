use std::ops::Range;

use super::{Instance, LoopId, Schedule, Time};

/// A schedule indexed by time: which loop starts when.
#[derive(Debug, PartialEq, Eq)]
pub struct Timeline {
    schedule: Schedule,
    slots: Vec<(Time, LoopId)>,
    makespan: Time,
}

impl Timeline {
    pub fn new(schedule: Schedule) -> Self {
        let (makespan, loops) = (schedule.makespan(), schedule.instance().total_loops());
        let mut slots = Vec::new();
        if let Some(order) = schedule.order() {
            slots.extend(order.iter().map(|&id| (schedule.start(id), id)));
        } else if makespan <= 2 * loops as Time {
            // Most slots are taken, so placing each loop is faster than sorting.
            slots.resize(makespan as usize, (makespan, LoopId::new(0, 0)));
            schedule.loops().for_each(|(id, start)| slots[start as usize] = (start, id));
            slots.retain(|&(start, _)| start < makespan);
        } else {
            slots.extend(schedule.loops().map(|(id, start)| (start, id)));
            slots.sort_unstable_by_key(|&(start, _)| start);
        }
        Self { schedule, slots, makespan }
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

    /// All loops, by start.
    pub fn slots(&self) -> &[(Time, LoopId)] {
        &self.slots
    }

    /// How many loops start before `time`.
    pub fn position(&self, time: Time) -> usize {
        match usize::try_from(time).ok().and_then(|index| self.slots.get(index)) {
            Some(&(start, _)) if start == time && self.instance().is_unit() => time as usize,
            _ => self.slots.partition_point(|&(start, _)| start < time),
        }
    }

    /// The loops that start within `times`, by start.
    pub fn within(&self, times: Range<Time>) -> &[(Time, LoopId)] {
        &self.slots[self.position(times.start)..self.position(times.end.max(times.start))]
    }

    /// The loops that are on a machine at some moment within `times`, in order.
    pub fn on_machine(&self, machine: usize, times: Range<Time>) -> &[(Time, LoopId)] {
        if self.instance().is_unit() {
            return self.within(
                times.start.saturating_sub(machine as Time)..times.end.saturating_sub(machine as Time),
            );
        }
        let operation = |&(_, id): &(Time, LoopId)| self.schedule.operation(id, machine);
        let later = &self.slots[self.slots.partition_point(|slot| operation(slot).end <= times.start)..];
        &later[..later.partition_point(|slot| operation(slot).start < times.end)]
    }

    /// The loop that starts at `time`, or `None` for an idle slot.
    pub fn at(&self, time: Time) -> Option<LoopId> {
        self.slots.get(self.position(time)).filter(|&&(start, _)| start == time).map(|&(_, id)| id)
    }

    /// Job indices in the order of their loops.
    pub fn sequence(&self) -> Vec<usize> {
        self.slots.iter().map(|(_, id)| id.job()).collect()
    }
}
