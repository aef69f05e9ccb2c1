//! What the pinned loops, and the one being pointed at, amount to.

use crate::analysis::interchange::Interchange;
use crate::analysis::progression::Progression;
use crate::chart::Emphasis;
use crate::model::{Conflict, LoopId, Schedule, Timeline};

/// Trying an interchange copies the schedule, which past this many loops is too slow for every move of the pointer.
const MOST_LOOPS_TO_PREVIEW: usize = 50_000;
/// Of each progression.
const MOST_GHOSTS: usize = 300;

#[derive(Clone, Debug, PartialEq)]
pub enum Selection {
    Nothing,
    One(Progression),
    /// The second is part of the first, so there is nothing to interchange.
    Nested(Progression, Progression),
    Pair(Interchange, Result<Schedule, Conflict>),
}

impl Selection {
    pub fn of(timeline: &Timeline, pins: &[LoopId], pointed: Option<LoopId>) -> Self {
        let instance = timeline.instance();
        let pointed = pointed.filter(|id| {
            !pins.contains(id) && (pins.is_empty() || instance.total_loops() <= MOST_LOOPS_TO_PREVIEW)
        });
        let loops = pins.iter().copied().chain(pointed).filter(|id| instance.is_unit() && id.is_in(instance));
        let mut progressions = loops.map(|id| Progression::of(timeline, id));
        match (progressions.next(), progressions.next()) {
            (Some(a), Some(b)) => match Interchange::new(a, b) {
                Some(interchange) => Self::Pair(interchange, interchange.apply(timeline.schedule())),
                None if a.start < b.start => Self::Nested(a, b),
                None => Self::Nested(b, a),
            },
            (Some(one), None) => Self::One(one),
            (None, _) => Self::Nothing,
        }
    }

    pub fn emphasis(&self, timeline: &Timeline) -> Emphasis {
        match self {
            Self::Nothing => Emphasis::default(),
            Self::One(whole) | Self::Nested(whole, _) => {
                Emphasis { progressions: vec![*whole], ..Emphasis::default() }
            }
            Self::Pair(interchange, after) => {
                let progressions = vec![interchange.earlier, interchange.later];
                let moved =
                    progressions.iter().flat_map(|progression| progression.loops(timeline).take(MOST_GHOSTS));
                let ghosts = moved.map(|id| (id, interchange.moved(timeline.schedule().start(id)))).collect();
                let faults = after.as_ref().err().map(Conflict::loops).unwrap_or_default();
                Emphasis { progressions, ghosts, faults, ..Emphasis::default() }
            }
        }
    }
}
