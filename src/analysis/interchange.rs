//! Progression interchanges (Definition 3.3): P₁ moves δ later, P₂ moves δ earlier, and Σ wⱼCⱼ changes
//! by δ·(W₁ − W₂).
//!
//! The paper's definition is silent on feasibility. An interchange can start a loop before its
//! job's previous loop has ended, or on a taken slot, so applying one can fail.

use super::progression::Progression;
use super::remap::remapped;
use crate::model::{Conflict, LoopId, Schedule, Time, Timeline};
use crate::numeric::Decimal;

/// Listing the improving interchanges looks at every pair of loops, so it stops at this many.
pub const MOST_LOOPS_TO_LIST: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interchange {
    /// P₁, which moves later.
    pub earlier: Progression,
    /// P₂, which moves earlier.
    pub later: Progression,
}

impl Interchange {
    /// `None` if one progression is part of the other. The order of the two does not matter.
    pub fn new(a: Progression, b: Progression) -> Option<Self> {
        if a.start > b.start {
            return Self::new(b, a);
        }
        if a.holds(b.start) {
            return None;
        }
        Some(Self { earlier: a, later: b })
    }

    /// The interchange of the progressions that these two loops initiate.
    pub fn between(timeline: &Timeline, a: LoopId, b: LoopId) -> Option<Self> {
        Self::new(Progression::of(timeline, a), Progression::of(timeline, b))
    }

    /// δ: how far each progression moves.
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
        let mut moved_loops = self.later.loops(timeline).chain(self.earlier.loops(timeline));
        moved_loops.all(|id| self.fits(timeline, id)) && !self.progressions_collide()
    }

    /// Whether a moved loop stays clear of its own job's other loops, and of the loops that do not move.
    fn fits(&self, timeline: &Timeline, id: LoopId) -> bool {
        let instance = timeline.instance();
        let new_start = |id: LoopId| self.moved(timeline.schedule().start(id));
        let in_order = |a: LoopId, b: LoopId| new_start(a) + instance.loop_time() <= new_start(b);
        let stays_taken = |slot: Time| timeline.at(slot).is_some() && self.moved(slot) == slot;
        id.previous().is_none_or(|previous| in_order(previous, id))
            && id.next(instance).is_none_or(|next| in_order(id, next))
            && !stays_taken(new_start(id))
    }

    /// Two moved loops land on one slot if they start 2δ apart.
    fn progressions_collide(&self) -> bool {
        let mut opposites = self.later.starts_from(0).filter_map(|start| start.checked_sub(2 * self.delta()));
        opposites.any(|start| self.earlier.holds(start))
    }
}

/// Two progressions whose interchange would lower the objective, by their positions in the timeline.
/// The fields are compared in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    change: Decimal,
    first: usize,
    second: usize,
}

/// The feasible interchanges that lower the objective, best first. `None` past [`MOST_LOOPS_TO_LIST`].
pub fn improving(timeline: &Timeline) -> Option<impl Iterator<Item = Interchange>> {
    if timeline.slots().len() > MOST_LOOPS_TO_LIST {
        return None;
    }
    let progressions = Progression::all(timeline);
    let mut candidates = Vec::new();
    for (second, &later) in progressions.iter().enumerate() {
        // The later progression cannot move to before its first loop is ready.
        let ready = timeline.position(timeline.schedule().ready(later.first));
        for (first, &earlier) in progressions[..second].iter().enumerate().skip(ready) {
            if earlier.weight < later.weight {
                candidates.push(Candidate { change: Interchange { earlier, later }.change(), first, second });
            }
        }
    }
    candidates.sort();

    // Feasibility is the dear part, so it is checked only for as many as the caller takes.
    let interchanges = candidates
        .into_iter()
        .filter_map(move |pair| Interchange::new(progressions[pair.first], progressions[pair.second]));
    Some(interchanges.filter(|interchange| interchange.is_feasible(timeline)))
}
