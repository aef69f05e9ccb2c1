//! The progression P(ℓ): the chain of loops that start at S, S + m, S + 2m, …, up to the first idle slot.

use super::closing_weight;
use crate::model::{LoopId, Time, Timeline};
use crate::numeric::Decimal;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progression {
    /// The loop that initiates it.
    pub first: LoopId,
    pub start: Time,
    /// When its last loop ends.
    pub end: Time,
    /// W(P): the weight of the jobs whose last loop is in it.
    pub weight: Decimal,
    step: Time,
}

impl Progression {
    pub fn of(timeline: &Timeline, first: LoopId) -> Self {
        let (start, step) = (timeline.schedule().start(first), timeline.instance().loop_time());
        let (mut end, mut weight) = (start, Decimal::ZERO);
        while let Some(id) = timeline.at(end) {
            weight = weight + closing_weight(timeline.instance(), id);
            end += step;
        }
        Self { first, start, end, weight, step }
    }

    /// The progression of every loop, by start. Each builds on the one that starts m later.
    pub fn all(timeline: &Timeline) -> Vec<Self> {
        let step = timeline.instance().loop_time();
        let alone = |&(start, first): &(Time, LoopId)| Self {
            first,
            start,
            end: start + step,
            weight: closing_weight(timeline.instance(), first),
            step,
        };
        let mut all: Vec<Self> = timeline.slots().iter().map(alone).collect();
        for index in (0..all.len()).rev() {
            let Self { end, weight, .. } = all[index];
            if let Some(&rest) = all.get(timeline.position(end)).filter(|rest| rest.start == end) {
                (all[index].end, all[index].weight) = (rest.end, weight + rest.weight);
            }
        }
        all
    }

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

    pub fn loops<'a>(&self, timeline: &'a Timeline) -> impl Iterator<Item = LoopId> + use<'a> {
        self.starts_from(0).filter_map(|start| timeline.at(start))
    }
}
