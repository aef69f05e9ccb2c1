//! Undo and redo.

use std::collections::VecDeque;

use super::definition::Scene;

/// Each step keeps a whole scene, so the oldest ones are dropped.
const MOST_STEPS: usize = 200;
/// The hand-made schedules that are kept have at most this many loops together, so that they cannot
/// fill the memory.
const MOST_LOOPS: usize = 20_000_000;
/// Even [`MOST_STEPS`] schedules of this size stay within [`MOST_LOOPS`], so adding one needs no count.
const MOST_LOOPS_UNCOUNTED: usize = 50_000;

/// How a change counts for undo.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// Zooming, pinning or choosing a view makes no step of its own.
    ViewOnly,
    /// A click or a drag makes one step.
    Action,
    /// Opening another scene makes one step too, but it is no edit.
    Opening,
    /// Typing in the field of this name. Successive keys make one step.
    Typing(String),
}

/// A scene on the far side of one step.
struct Step {
    scene: Scene,
    is_opening: bool,
}

#[derive(Default)]
pub struct History {
    /// The oldest is first.
    past: VecDeque<Step>,
    /// The next to be redone is last.
    future: Vec<Step>,
    last_change: Option<Change>,
}

impl History {
    /// Notes that `before` is about to be replaced.
    pub fn record(&mut self, before: &Scene, change: Change) {
        if self.starts_a_step(&change) {
            self.past.push_back(Step { scene: before.clone(), is_opening: change == Change::Opening });
            self.future.clear();
            self.drop_oldest(hand_made_loops(before));
        }
        self.last_change = Some(change);
    }

    pub fn undo(&mut self, now: &Scene) -> Option<Scene> {
        let Step { scene, is_opening } = self.past.pop_back()?;
        self.future.push(Step { scene: now.clone(), is_opening });
        self.last_change = None;
        Some(scene)
    }

    pub fn redo(&mut self, now: &Scene) -> Option<Scene> {
        let Step { scene, is_opening } = self.future.pop()?;
        self.past.push_back(Step { scene: now.clone(), is_opening });
        self.last_change = None;
        Some(scene)
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn would_undo_an_opening(&self) -> bool {
        self.past.back().is_some_and(|step| step.is_opening)
    }

    pub fn would_redo_an_opening(&self) -> bool {
        self.future.last().is_some_and(|step| step.is_opening)
    }

    fn starts_a_step(&self, change: &Change) -> bool {
        match change {
            Change::ViewOnly => false,
            Change::Action | Change::Opening => true,
            Change::Typing(_) => self.last_change.as_ref() != Some(change),
        }
    }

    /// Brings the past back within its limits, after a scene with this many hand-made loops was added.
    fn drop_oldest(&mut self, added_loops: usize) {
        while self.past.len() > MOST_STEPS {
            self.past.pop_front();
        }
        if added_loops > MOST_LOOPS_UNCOUNTED {
            while self.past.iter().map(|step| hand_made_loops(&step.scene)).sum::<usize>() > MOST_LOOPS {
                self.past.pop_front();
            }
        }
    }
}

fn hand_made_loops(scene: &Scene) -> usize {
    scene.hand.as_ref().map_or(0, |hand| hand.instance().total_loops())
}
