//! Progression interchanges: P₁ moves δ later, P₂ moves δ earlier, and Σ wⱼCⱼ changes by δ·(W₁ − W₂).
//!
//! The paper's definition is silent on feasibility. An interchange can start a loop before its
//! job's previous loop has ended, or on a taken slot, so applying one can fail.

use super::progression::Progression;
use super::remapped;
use crate::model::{Conflict, LoopId, Schedule, Time, Timeline};
use crate::numeric::Decimal;

/// Listing the improving interchanges looks at every pair of loops, so it stops at this many.
pub const MOST_LOOPS_TO_LIST: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interchange {
    pub earlier: Progression,
    pub later: Progression,
}

impl Interchange {
    /// `None` if one progression is part of the other. The order of the two does not matter.
    pub fn new(a: Progression, b: Progression) -> Option<Self> {
        let (earlier, later) = if a.start <= b.start { (a, b) } else { (b, a) };
        (!earlier.holds(later.start)).then_some(Self { earlier, later })
    }

    pub fn between(timeline: &Timeline, a: LoopId, b: LoopId) -> Option<Self> {
        Self::new(Progression::of(timeline, a), Progression::of(timeline, b))
    }

    pub fn delta(&self) -> Time {
        self.later.start - self.earlier.start
    }

    /// The predicted change of the objective.
    pub fn change(&self) -> Decimal {
        (self.earlier.weight - self.later.weight) * self.delta()
    }

    /// Where the loop that starts at this time goes.
    pub fn moved(&self, start: Time) -> Time {
        if self.earlier.holds(start) {
            start + self.delta()
        } else if self.later.holds(start) {
            start - self.delta()
        } else {
            start
        }
    }

    pub fn apply(&self, schedule: &Schedule) -> Result<Schedule, Conflict> {
        remapped(schedule, |_, start| self.moved(start))
    }

    /// Whether [`Self::apply`] would succeed, judged from the moved loops alone.
    fn is_feasible(&self, timeline: &Timeline) -> bool {
        let (schedule, instance) = (timeline.schedule(), timeline.instance());
        let new_start = |id: LoopId| self.moved(schedule.start(id));
        let in_order = |a: LoopId, b: LoopId| new_start(a) + instance.loop_time() <= new_start(b);
        let lands_on_other = |start: Time| timeline.at(start).is_some() && self.moved(start) == start;
        let lands_on_moved = |start: Time| self.earlier.holds(start.wrapping_sub(2 * self.delta()));
        self.later.loops(timeline).chain(self.earlier.loops(timeline)).all(|id| {
            id.previous().is_none_or(|previous| in_order(previous, id))
                && id.next(instance).is_none_or(|next| in_order(id, next))
                && !lands_on_other(new_start(id))
        }) && !self.later.starts_from(0).any(lands_on_moved)
    }
}

/// The feasible interchanges that lower the objective, best first. `None` past [`MOST_LOOPS_TO_LIST`].
pub fn improving(timeline: &Timeline) -> Option<impl Iterator<Item = Interchange>> {
    if timeline.slots().len() > MOST_LOOPS_TO_LIST {
        return None;
    }
    let progressions = Progression::all(timeline);
    let mut pairs: Vec<(Decimal, usize, usize)> = Vec::new();
    for (second, &later) in progressions.iter().enumerate() {
        let ready = timeline.position(timeline.schedule().ready(later.first));
        for (first, &earlier) in progressions.iter().enumerate().take(second).skip(ready) {
            if earlier.weight < later.weight {
                pairs.push((Interchange { earlier, later }.change(), first, second));
            }
        }
    }
    pairs.sort();
    let all =
        pairs.into_iter().filter_map(move |(_, a, b)| Interchange::new(progressions[a], progressions[b]));
    Some(all.filter(|interchange| interchange.is_feasible(timeline)))
}
