//! Some states that have all started the same number of loops.

use super::jobs::LoopSet;
use crate::model::Time;
use crate::solve::timed::shop::Cost;

#[derive(Clone, Copy)]
pub struct State {
    pub started: LoopSet,
    /// Of the finished jobs.
    pub cost: Cost,
    /// No schedule through it costs less.
    pub bound: Cost,
}

pub struct Layer {
    /// Those with the same loops are neighbours, by rising cost.
    pub states: Vec<State>,
    /// State by state.
    rows: Vec<Time>,
    row_length: usize,
    /// State by state, the job of each started loop.
    paths: Vec<u8>,
    pub depth: usize,
    pub least_bound: Cost,
}

impl Layer {
    /// It has the state in which nothing has started.
    pub fn first(row_length: usize) -> Self {
        let mut layer = Self::empty(row_length, 0);
        layer.push(State { started: 0, cost: 0, bound: 0 }, &vec![0; row_length], []);
        layer
    }

    pub fn empty(row_length: usize, depth: usize) -> Self {
        Self {
            states: Vec::new(),
            rows: Vec::new(),
            row_length,
            paths: Vec::new(),
            depth,
            least_bound: Cost::MAX,
        }
    }

    #[inline]
    pub fn row(&self, state: usize) -> &[Time] {
        &self.rows[state * self.row_length..][..self.row_length]
    }

    #[inline]
    pub fn path(&self, state: usize) -> &[u8] {
        &self.paths[state * self.depth..][..self.depth]
    }

    pub fn push(&mut self, state: State, row: &[Time], path: impl IntoIterator<Item = u8>) {
        self.least_bound = self.least_bound.min(state.bound);
        self.states.push(state);
        self.rows.extend_from_slice(row);
        self.paths.extend(path);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.states[..]) + size_of_val(&self.rows[..]) + self.paths.len()
    }

    pub fn shrink_to_fit(&mut self) {
        self.states.shrink_to_fit();
        self.rows.shrink_to_fit();
        self.paths.shrink_to_fit();
    }

    /// The half with the higher bounds, and the half with the lower.
    pub fn halved(self) -> [Self; 2] {
        let key = |index: usize| (self.states[index].bound, index);
        let mut indices: Vec<usize> = (0..self.states.len()).collect();
        let middle = key(*indices.select_nth_unstable_by_key(self.states.len() / 2, |&index| key(index)).1);
        let mut halves = [(); 2].map(|()| Self::empty(self.row_length, self.depth));
        for (index, &state) in self.states.iter().enumerate() {
            halves[usize::from(key(index) < middle)].push(
                state,
                self.row(index),
                self.path(index).iter().copied(),
            );
        }
        halves
    }
}
