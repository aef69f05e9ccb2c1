//! The recurrence that `dp` and `fptas` share: jobs go one by one to the end of some machine, and of
//! the states that fall into one cell only the cheapest is kept.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use hashbrown::HashTable;

use super::about::About;
use super::grid::Grid;
use super::run::{MEMORY_BUDGET, Run, Stopped};
use crate::error::{Error, ErrorKind};
use crate::model::Weight;
use crate::numeric::Decimal;
use crate::text::words::grouped;

/// The work of hashing a state and looking it up, apart from one step for each machine.
const OFFER_WORK: usize = 40;

/// Bytes for each state of a finished layer, of which only the origins are kept.
pub const HISTORY_BYTES: usize = size_of::<Origin>();
/// Bytes for each state in a layer's hash table, with its empty buckets.
const INDEX_BYTES: usize = 8;

/// A job on parallel machines. Lengths, and their sum, fit in 32 bits within the limits.
#[derive(Clone, Copy, Debug)]
pub struct ParallelJob {
    pub length: u32,
    pub weight: Weight,
}

#[derive(Clone)]
pub struct Recurrence {
    /// When each machine is free at first, sorted.
    pub first_ends: Vec<u32>,
    /// In the order that is best on one machine.
    pub jobs: Vec<ParallelJob>,
    /// Without a grid each end time is a cell of its own, and the recurrence is exact.
    pub grid: Option<Grid>,
}

impl Recurrence {
    /// The machine of each job in the cheapest final state. Machines count as in `first_ends`.
    pub fn solve(&self, run: &mut Run<'_>) -> Result<Vec<usize>, Unfinished> {
        let mut layer = self.first_layer();
        let mut history: Vec<Vec<Origin>> = Vec::new();
        for (index, &job) in self.jobs.iter().enumerate() {
            run.done = index as f64 / self.jobs.len() as f64;
            let Layer { ends, costs, mut origins, .. } = self.next_layer(&layer, job, run)?;
            run.states += costs.len() as u64;
            origins.shrink_to_fit();
            history.push(origins);
            layer = Layer { ends, costs, ..Layer::default() };
        }
        let cheapest = (0..layer.costs.len()).min_by_key(|&state| layer.costs[state]).unwrap_or(0);
        Ok(self.replay(&history, cheapest))
    }

    /// The one state in which no job is placed.
    pub fn first_layer(&self) -> Layer {
        Layer { ends: self.first_ends.clone(), costs: vec![Decimal::ZERO], ..Layer::default() }
    }

    /// Tries a job on every machine of every state.
    pub fn next_layer(
        &self,
        layer: &Layer,
        job: ParallelJob,
        run: &mut Run<'_>,
    ) -> Result<Layer, Unfinished> {
        let machines = self.first_ends.len();
        let held = run.states as usize * HISTORY_BYTES
            + size_of_val(&layer.ends[..])
            + size_of_val(&layer.costs[..]);
        let most_states = MEMORY_BUDGET.saturating_sub(held) / working_bytes(machines);

        let mut next = Layer::default();
        let mut old_cells = vec![0; machines];
        let mut cells = vec![0; machines];
        let mut ends = vec![0; machines];
        for (parent, (old_ends, &cost)) in layer.ends.chunks(machines).zip(&layer.costs).enumerate() {
            for (cell, &end) in old_cells.iter_mut().zip(old_ends) {
                *cell = self.cell(end);
            }
            for machine in 0..machines {
                // Of machines that end together, the first stands for all.
                if machine > 0 && old_ends[machine] == old_ends[machine - 1] {
                    continue;
                }
                let end = old_ends[machine] + job.length;
                ends.copy_from_slice(old_ends);
                cells.copy_from_slice(&old_cells);
                raise(&mut ends, machine, end);
                raise(&mut cells, machine, self.cell(end));
                let origin = Origin { parent: parent as u32, machine: machine as u32 };
                next.offer(&ends, &cells, cost + job.weight.value() * end.into(), origin);
                run.spend(OFFER_WORK + machines)?;
            }
            if next.costs.len() > most_states {
                run.states += next.costs.len() as u64;
                return Err(Unfinished::OutOfMemory);
            }
        }
        Ok(next)
    }

    fn cell(&self, end: u32) -> u32 {
        match &self.grid {
            Some(grid) => grid.cell(end),
            None => end,
        }
    }

    /// The machine of each job on the way to a final state.
    fn replay(&self, history: &[Vec<Origin>], mut state: usize) -> Vec<usize> {
        // An origin knows a machine only by its rank among the sorted ends.
        let mut ranks = vec![0; history.len()];
        for (rank, origins) in ranks.iter_mut().zip(history).rev() {
            let origin = origins[state];
            *rank = origin.machine as usize;
            state = origin.parent as usize;
        }

        // Going forwards again tells the machines apart.
        let mut machines: Vec<Machine> =
            self.first_ends.iter().enumerate().map(|(index, &end)| Machine { end, index }).collect();
        let mut machine_of = Vec::with_capacity(ranks.len());
        for (rank, job) in ranks.into_iter().zip(&self.jobs) {
            let Machine { end, index } = machines[rank];
            raise(&mut machines, rank, Machine { end: end + job.length, index });
            machine_of.push(index);
        }
        machine_of
    }
}

/// Machines are ordered by their ends.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Machine {
    end: u32,
    index: usize,
}

/// How a state was reached: from which state of the layer before, and on which of its machines.
#[derive(Clone, Copy)]
struct Origin {
    parent: u32,
    machine: u32,
}

/// The states after some number of jobs.
#[derive(Default)]
pub struct Layer {
    /// State by state, the machines' end times, sorted.
    pub ends: Vec<u32>,
    /// The cell of each of those ends.
    cells: Vec<u32>,
    pub costs: Vec<Decimal>,
    origins: Vec<Origin>,
    /// Finds a state by its cells.
    index: HashTable<u32>,
}

impl Layer {
    /// Keeps the state unless its cell has one that costs no more.
    fn offer(&mut self, ends: &[u32], cells: &[u32], cost: Decimal, origin: Origin) {
        let machines = ends.len();
        let cells_of = |state: &u32| &self.cells[*state as usize * machines..][..machines];
        let hash = |cells: &[u32]| FixedState::default().hash_one(cells);
        if let Some(&state) = self.index.find(hash(cells), |state| cells_of(state) == cells) {
            let state = state as usize;
            if cost < self.costs[state] {
                self.ends[state * machines..][..machines].copy_from_slice(ends);
                self.costs[state] = cost;
                self.origins[state] = origin;
            }
        } else {
            self.index.insert_unique(hash(cells), self.costs.len() as u32, |state| hash(cells_of(state)));
            self.ends.extend_from_slice(ends);
            self.cells.extend_from_slice(cells);
            self.costs.push(cost);
            self.origins.push(origin);
        }
    }
}

/// Bytes for each state while its layer is being built.
pub fn working_bytes(machines: usize) -> usize {
    let ends_and_cells = 2 * machines * size_of::<u32>();
    let state = ends_and_cells + size_of::<Decimal>() + size_of::<Origin>() + INDEX_BYTES;
    // Half as much again leaves room for vectors that have just doubled.
    state * 3 / 2
}

/// Replaces an item of a sorted list by a larger one, and keeps the list sorted.
fn raise<T: Copy + Ord>(sorted: &mut [T], mut index: usize, larger: T) {
    while index + 1 < sorted.len() && sorted[index + 1] < larger {
        sorted[index] = sorted[index + 1];
        index += 1;
    }
    sorted[index] = larger;
}

/// Why a recurrence did not reach its last job.
pub enum Unfinished {
    Stopped(Stopped),
    OutOfMemory,
}

impl From<Stopped> for Unfinished {
    fn from(stopped: Stopped) -> Self {
        Self::Stopped(stopped)
    }
}

impl Unfinished {
    pub fn explain(&self, solver: &About, run: &Run<'_>) -> Error {
        let states = grouped(run.states);
        let budget = match self {
            Self::Stopped(Stopped::ByCaller) => {
                let message = format!("{} was stopped after {states} states", solver.title);
                return Error::new(ErrorKind::Stopped, message);
            }
            Self::Stopped(Stopped::AtTimeLimit) => format!("time limit of {} s", run.options.time_limit()),
            Self::OutOfMemory => format!("memory budget of {} MB", MEMORY_BUDGET >> 20),
        };
        solver.declines(ErrorKind::Stopped, &format!("reached its {budget} after {states} states"))
    }
}
