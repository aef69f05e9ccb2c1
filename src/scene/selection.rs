//! What the pinned loops, and the one being pointed at, amount to.

use crate::analysis::interchange::Interchange;
use crate::analysis::progression::Progression;
use crate::chart::{Emphasis, Preview};
use crate::model::{Conflict, LoopId, Schedule, Timeline};

/// Trying an interchange copies the schedule, which past this many loops is too slow for every move of
/// the pointer.
const MOST_LOOPS_TO_PREVIEW: usize = 50_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Selection {
    Nothing,
    One(Progression),
    /// One progression lies in the other, so there is nothing to interchange.
    Nested {
        whole: Progression,
        part: Progression,
    },
    /// Two progressions, and the schedule after their interchange if that is feasible.
    Pair {
        interchange: Interchange,
        after: Result<Schedule, Conflict>,
    },
}

impl Selection {
    pub fn of(timeline: &Timeline, pins: &[LoopId], pointed: Option<LoopId>) -> Self {
        let instance = timeline.instance();
        if !instance.is_unit() {
            return Self::Nothing;
        }

        let mut loops = pins.to_vec();
        let can_preview = pins.is_empty() || instance.total_loops() <= MOST_LOOPS_TO_PREVIEW;
        if let Some(id) = pointed
            && can_preview
            && !pins.contains(&id)
        {
            loops.push(id);
        }
        loops.retain(|id| id.is_in(instance));

        let progression = |id| Progression::of(timeline, id);
        match loops[..] {
            [] => Self::Nothing,
            [only] => Self::One(progression(only)),
            [first, second, ..] => Self::of_two(timeline, progression(first), progression(second)),
        }
    }

    fn of_two(timeline: &Timeline, a: Progression, b: Progression) -> Self {
        match Interchange::new(a, b) {
            Some(interchange) => Self::Pair { interchange, after: interchange.apply(timeline.schedule()) },
            None if a.start < b.start => Self::Nested { whole: a, part: b },
            None => Self::Nested { whole: b, part: a },
        }
    }

    /// How the chart shows this selection.
    pub fn emphasis(&self) -> Emphasis {
        match self {
            Self::Nothing => Emphasis::default(),
            Self::One(whole) | Self::Nested { whole, .. } => {
                Emphasis { progressions: vec![*whole], ..Emphasis::default() }
            }
            Self::Pair { interchange, after } => {
                let progressions = vec![interchange.earlier, interchange.later];
                let outcome = after.as_ref().map(Schedule::objective).map_err(Conflict::clone);
                Emphasis {
                    progressions,
                    preview: Preview::Shown(*interchange, outcome),
                    ..Emphasis::default()
                }
            }
        }
    }
}
