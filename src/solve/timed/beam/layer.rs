//! The states of a beam after some number of loops.

use std::mem;

use hashbrown::HashTable;

use crate::solve::float::greater;

/// A new state is compared with at most so many that have the same loops behind them.
const MOST_SIBLINGS: usize = 8;
/// A state drops out if another would be no dearer after making up for this share of its worst delay. With 1 that
/// would be safe, but the beam would fill up with states that hardly differ.
const DELAY_SHARE: f64 = 0.5;
/// Differences below this come from rounding.
const ROUNDING: f32 = 1e-4;

#[derive(Clone, Copy)]
pub struct State {
    /// All that the guide has charged, above the best state's.
    pub charge: f32,
    /// Of the finished jobs.
    pub cost: f64,
    pub finished_jobs: u32,
    pub open_weight: f64,
    /// A hash of the loops behind it.
    pub hash: u64,
}

#[derive(Default)]
pub struct Layer {
    /// By rising charge.
    pub states: Vec<State>,
    /// State by state: when each column's loop can start, and then when each machine is free.
    rows: Vec<f32>,
    row_length: usize,
    /// For each state, the one before it that has the same loops behind it.
    siblings: Vec<Option<u32>>,
    /// By the hash of its loops, the last state that has them.
    last_siblings: HashTable<u32>,
}

impl Layer {
    /// Its buffers are kept.
    pub fn reset(&mut self, row_length: usize) {
        self.states.clear();
        self.rows.clear();
        self.row_length = row_length;
        self.siblings.clear();
        self.last_siblings.clear();
    }

    #[inline]
    pub fn row(&self, state: usize) -> &[f32] {
        &self.rows[state * self.row_length..][..self.row_length]
    }

    /// Adds a state unless one that is there already is as good. Says whether it did.
    pub fn admit(&mut self, state: State, row: &[f32]) -> bool {
        let is_sibling = |&other: &u32| self.states[other as usize].hash == state.hash;
        let last = self.last_siblings.find(state.hash, is_sibling).copied();
        let siblings = std::iter::successors(last, |&other| self.siblings[other as usize]);
        if siblings.take(MOST_SIBLINGS).any(|other| self.is_as_good(other as usize, &state, row)) {
            return false;
        }

        let place = self.states.len() as u32;
        if let Some(last) = self.last_siblings.find_mut(state.hash, is_sibling) {
            self.siblings.push(Some(mem::replace(last, place)));
        } else {
            self.siblings.push(None);
            self.last_siblings.insert_unique(state.hash, place, |&other| self.states[other as usize].hash);
        }
        self.states.push(state);
        self.rows.extend_from_slice(row);
        true
    }

    fn is_as_good(&self, other: usize, state: &State, row: &[f32]) -> bool {
        let saving = state.cost - self.states[other].cost + f64::from(ROUNDING);
        saving >= 0.0
            && DELAY_SHARE * state.open_weight * f64::from(delay(self.row(other), row) - ROUNDING) <= saving
    }
}

/// The most by which one of `times` is later than its counterpart in `base`. Four running maxima make a vector.
fn delay(times: &[f32], base: &[f32]) -> f32 {
    let (time_chunks, other_times) = times.as_chunks::<4>();
    let (base_chunks, other_bases) = base.as_chunks::<4>();
    let mut most = [0.0; 4];
    for (times, base) in time_chunks.iter().zip(base_chunks) {
        most = std::array::from_fn(|lane| greater(most[lane], times[lane] - base[lane]));
    }
    other_times.iter().zip(other_bases).map(|(time, base)| time - base).chain(most).fold(0.0, greater)
}
