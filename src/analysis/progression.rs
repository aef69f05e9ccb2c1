//! The progression P(ℓ) of Definition 3.1: the chain of loops that start at S, S + m, S + 2m, …, up to
//! the first idle slot.

use crate::model::{Instance, LoopId, Slot, Time, Timeline};
use crate::numeric::Decimal;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progression {
    /// The loop that initiates it.
    pub first: LoopId,
    /// When that loop starts.
    pub start: Time,
    /// When its last loop ends.
    pub end: Time,
    /// W(P): the weight of the jobs whose last loop is in it.
    pub weight: Decimal,
    /// m: the time from one of its starts to the next.
    step: Time,
}

impl Progression {
    /// The progression that this loop initiates.
    pub fn of(timeline: &Timeline, first: LoopId) -> Self {
        let start = timeline.schedule().start(first);
        let step = timeline.instance().loop_time();
        let mut end = start;
        let mut weight = Decimal::ZERO;
        while let Some(id) = timeline.at(end) {
            weight = weight + closing_weight(timeline.instance(), id);
            end += step;
        }
        Self { first, start, end, weight, step }
    }

    /// The progression of every loop, by start.
    pub fn all(timeline: &Timeline) -> Vec<Self> {
        let instance = timeline.instance();
        let step = instance.loop_time();
        let mut all = Vec::with_capacity(timeline.slots().len());
        for &Slot { start, id: first } in timeline.slots() {
            all.push(Self { first, start, end: start + step, weight: closing_weight(instance, first), step });
        }

        // So far each has only its first loop. From the last one back, each takes on the one that follows it.
        for index in (0..all.len()).rev() {
            let Self { end, weight, .. } = all[index];
            if let Some(&rest) = all.get(timeline.position(end))
                && rest.start == end
            {
                all[index].end = rest.end;
                all[index].weight = weight + rest.weight;
            }
        }
        all
    }

    /// How many loops it has.
    #[cfg(feature = "page")]
    pub fn count(&self) -> u64 {
        (self.end - self.start) / self.step
    }

    /// Whether the loop that starts at this time belongs to it.
    pub fn holds(&self, start: Time) -> bool {
        (self.start..self.end).contains(&start) && (start - self.start).is_multiple_of(self.step)
    }

    /// The starts of its loops, from `time` on.
    pub fn starts_from(&self, time: Time) -> impl Iterator<Item = Time> + use<> {
        let first = self.start + time.saturating_sub(self.start).next_multiple_of(self.step);
        (first..self.end).step_by(self.step as usize)
    }

    /// Its loops, by start.
    pub fn loops<'a>(&self, timeline: &'a Timeline) -> impl Iterator<Item = LoopId> + use<'a> {
        self.starts_from(0).filter_map(|start| timeline.at(start))
    }
}

/// What a loop adds to W: its job's weight if it is the job's last, else nothing.
pub(super) fn closing_weight(instance: &Instance, id: LoopId) -> Decimal {
    match id.next(instance) {
        None => instance.jobs()[id.job()].weight().value(),
        Some(_) => Decimal::ZERO,
    }
}
