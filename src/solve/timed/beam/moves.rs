//! Choosing the moves of least charge from a layer. The beam spends most of its time here.

use std::array;

use super::columns::{Columns, LANES, Lanes, NEVER, Sums};
use super::guide::Guide;
use super::layer::{Layer, State};
use crate::solve::float::{greater, lesser};
use crate::solve::run::{Run, Stopped};

/// The work of summing up and of overtaking, for each column.
const COLUMN_WORK: usize = 2;
/// The work of trying a block, apart from that for each machine.
const BLOCK_WORK: usize = 10;
const MACHINE_WORK: usize = 2;
/// The work of selecting and sorting, for each move that is kept.
const MOVE_WORK: usize = 60;

/// A state starts a column's loop.
#[derive(Clone, Copy)]
pub struct Move {
    /// That of the state it leads to.
    pub charge: f32,
    pub parent: u32,
    pub column: u32,
}

impl Move {
    /// Floats from 0 up are ordered as their bits are. The rest settles ties alike on every machine.
    fn key(&self) -> (u32, u64) {
        (self.charge.to_bits(), u64::from(self.parent) << u32::BITS | u64::from(self.column))
    }
}

/// Its buffers are kept from layer to layer.
#[derive(Default)]
pub struct Moves {
    /// By rising charge, once they are listed.
    pub best: Vec<Move>,
    /// For each column, the soonest that a state which was looked at has it ready.
    pub soonest: Vec<f32>,
    wanted: usize,
    /// No move with this charge is among the best.
    limit: f32,
    before: Vec<Sums>,
}

impl Moves {
    pub fn list(
        &mut self,
        layer: &Layer,
        columns: &Columns,
        guide: &Guide,
        wanted: usize,
        run: &mut Run<'_>,
    ) -> Result<(), Stopped> {
        self.best.clear();
        self.soonest.clear();
        self.soonest.resize(columns.count(), NEVER);
        self.before.resize(columns.count(), Sums::default());
        self.wanted = wanted;
        self.limit = NEVER;
        for (parent, state) in layer.states.iter().enumerate() {
            // Charges only grow.
            if state.charge >= self.limit {
                break;
            }
            let (ready, free) = layer.row(parent).split_at(columns.count());
            for (soonest, &ready) in self.soonest.iter_mut().zip(ready) {
                *soonest = lesser(*soonest, ready);
            }
            let tried = self.list_from(parent as u32, state, ready.as_chunks().0, free, columns, guide);
            run.spend(COLUMN_WORK * columns.count() + tried * (BLOCK_WORK + MACHINE_WORK * free.len()))?;
        }
        self.best.sort_unstable_by_key(Move::key);
        self.best.truncate(wanted);
        run.spend(MOVE_WORK * self.best.len())
    }

    /// Returns how many blocks went through the machines.
    fn list_from(
        &mut self,
        parent: u32,
        state: &State,
        ready: &[Lanes],
        free: &[f32],
        columns: &Columns,
        guide: &Guide,
    ) -> usize {
        columns.sum_up(ready, &mut self.before);
        let mut tried = 0;
        for (block, ready) in ready.iter().enumerate() {
            let overtaking = columns.overtaking(block, &self.before);
            let least: Lanes = array::from_fn(|lane| {
                if ready[lane] < NEVER { state.charge + guide.overtaking * overtaking[lane] } else { NEVER }
            });
            if !any_below(&least, self.limit) {
                continue;
            }
            tried += 1;
            let losses = columns.losses(block, ready, free, state.open_weight as f32);
            let charges: Lanes = array::from_fn(|lane| least[lane] + losses[lane]);
            if !any_below(&charges, self.limit) {
                continue;
            }
            for lane in 0..LANES {
                if charges[lane] < self.limit && ready[lane] < NEVER {
                    let column = (block * LANES + lane) as u32;
                    self.best.push(Move { charge: greater(0.0, charges[lane]), parent, column });
                }
            }
            if self.best.len() >= 2 * self.wanted {
                self.limit = self.best.select_nth_unstable_by_key(self.wanted, Move::key).1.charge;
                self.best.truncate(self.wanted);
            }
        }
        tried
    }
}

/// Without a branch for each lane.
#[inline]
fn any_below(values: &Lanes, limit: f32) -> bool {
    values.iter().fold(false, |is_found, &value| is_found | (value < limit))
}
