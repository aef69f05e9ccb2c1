//! Undo and redo.

use std::collections::VecDeque;

use super::Scene;

const MOST_STEPS: usize = 200;
/// Loops of the hand-made schedules that are kept, so that long ones cannot fill the memory.
const MOST_LOOPS: usize = 20_000_000;

/// How a change counts for undo.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// Zooming, pinning, choosing a view: no step of its own.
    Look,
    Step,
    /// Typing in the field of this name. Successive keys make one step.
    Typing(String),
}

#[derive(Default)]
pub struct History {
    past: VecDeque<Scene>,
    future: Vec<Scene>,
    last: Option<Change>,
}

impl History {
    /// Notes that `before` is about to be replaced.
    pub fn record(&mut self, before: &Scene, change: Change) {
        let goes_on = matches!(change, Change::Typing(_)) && self.last.as_ref() == Some(&change);
        if change != Change::Look && !goes_on {
            self.past.push_back(before.clone());
            self.future.clear();
            let loops = |scene: &Scene| scene.hand.as_ref().map_or(0, |hand| hand.instance().total_loops());
            while self.past.len() > MOST_STEPS
                || (loops(before) > 50_000 && self.past.iter().map(loops).sum::<usize>() > MOST_LOOPS)
            {
                self.past.pop_front();
            }
        }
        self.last = Some(change);
    }

    pub fn undo(&mut self, now: &Scene) -> Option<Scene> {
        let scene = self.past.pop_back()?;
        self.future.push(now.clone());
        self.last = None;
        Some(scene)
    }

    pub fn redo(&mut self, now: &Scene) -> Option<Scene> {
        let scene = self.future.pop()?;
        self.past.push_back(now.clone());
        self.last = None;
        Some(scene)
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
