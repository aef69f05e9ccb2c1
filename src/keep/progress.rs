//! Which steps of the lessons the reader has done.

use std::collections::BTreeSet;

use super::store::Store;
use crate::text::words::joined;

/// Its value lists the steps as `3.1`, for lesson 3, step 1, with spaces between them.
const KEY: &str = "loopshop/lessons-done";

/// Lessons and steps count from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    done: BTreeSet<(usize, usize)>,
}

impl Progress {
    pub fn read(store: &dyn Store) -> Self {
        let text = store.get(KEY).unwrap_or_default();
        Self { done: text.split(' ').filter_map(read_step).collect() }
    }

    /// It also takes in what other tabs have stored. Without storage, progress lasts for this visit.
    pub fn mark_done(&mut self, store: &dyn Store, lesson: usize, step: usize) {
        self.done.extend(Self::read(store).done);
        self.done.insert((lesson, step));
        let steps = self.done.iter().map(|(lesson, step)| format!("{}.{}", lesson + 1, step + 1));
        _ = store.set(KEY, &joined(steps, " "));
    }

    pub fn is_done(&self, lesson: usize, step: usize) -> bool {
        self.done.contains(&(lesson, step))
    }

    /// The first of a lesson's steps that is not done.
    pub fn next_step(&self, lesson: usize, steps: usize) -> Option<usize> {
        (0..steps).find(|&step| !self.is_done(lesson, step))
    }

    /// The lesson to go on with, given each one's number of steps: the first unfinished one from the furthest
    /// that was begun, or else any that was passed over.
    pub fn next_lesson(&self, steps: &[usize]) -> Option<usize> {
        let furthest = self.done.last().map_or(0, |&(lesson, _)| lesson).min(steps.len());
        (furthest..steps.len())
            .chain(0..furthest)
            .find(|&lesson| self.next_step(lesson, steps[lesson]).is_some())
    }

    pub fn is_empty(&self) -> bool {
        self.done.is_empty()
    }
}

fn read_step(text: &str) -> Option<(usize, usize)> {
    let index = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
    let (lesson, step) = text.split_once('.')?;
    Some((index(lesson)?, index(step)?))
}
