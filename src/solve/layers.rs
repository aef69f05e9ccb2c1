//! The recurrence that `dp` and `fptas` share: jobs go one by one to the end of some machine, and of
//! the states that fall into one cell only the cheapest is kept.

use std::collections::HashSet;
use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use hashbrown::HashTable;

use super::run::{MEMORY, Stopped};
use super::{Run, Solver};
use crate::error::Error;
use crate::model::Weight;
use crate::numeric::Decimal;
use crate::text::words::grouped;

/// A job on parallel machines. Lengths, and their sum, fit in 32 bits within the limits.
#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub length: u32,
    pub weight: Weight,
}

pub struct Recurrence<'a> {
    /// When each machine is free at first.
    pub first: Vec<u32>,
    /// In the order that is best on one machine.
    pub tasks: &'a [Task],
    /// The cell of an end time.
    pub cell: &'a dyn Fn(u32) -> u32,
}

/// Why a recurrence stopped short.
pub enum Overrun {
    Time,
    Memory,
}

impl From<Stopped> for Overrun {
    fn from(_: Stopped) -> Self {
        Self::Time
    }
}

impl Overrun {
    pub fn explain(&self, solver: Solver, run: &Run<'_>) -> Error {
        let budget = match self {
            Self::Time => format!("time limit of {} s", run.options.time_limit()),
            Self::Memory => format!("memory budget of {} MB", MEMORY >> 20),
        };
        solver.declines(&format!("reached its {budget} after {} states", grouped(run.states)))
    }
}

/// How a state was reached: from which state of the layer before, and on which of its machines.
#[derive(Clone, Copy)]
struct Origin {
    parent: u32,
    machine: u32,
}

/// The states after some number of jobs. Each is its machines' end times, sorted.
#[derive(Default)]
struct Layer {
    ends: Vec<u32>,
    cells: Vec<u32>,
    costs: Vec<Decimal>,
    origins: Vec<Origin>,
    index: HashTable<u32>,
}

impl Layer {
    /// Keeps the state unless its cell has one that costs no more.
    fn offer(&mut self, ends: &[u32], cells: &[u32], cost: Decimal, origin: Origin) {
        let width = ends.len();
        let cells_of = |state: &u32| &self.cells[*state as usize * width..][..width];
        let hash = |cells: &[u32]| FixedState::default().hash_one(cells);
        if let Some(&state) = self.index.find(hash(cells), |state| cells_of(state) == cells) {
            let state = state as usize;
            if cost < self.costs[state] {
                self.ends[state * width..][..width].copy_from_slice(ends);
                (self.costs[state], self.origins[state]) = (cost, origin);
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

/// Bytes per state while its layer is in use, with room for vectors that have just doubled.
fn working_bytes(machines: usize) -> usize {
    (8 * machines + size_of::<Decimal>() + size_of::<Origin>() + 8) * 3 / 2
}

/// How many times the memory budget the recurrence needs, if its layers have these sizes.
pub fn memory_share(machines: usize, sizes: impl Iterator<Item = f64>) -> f64 {
    let (total, widest) = sizes.fold((0.0, 0.0), |(total, widest), size| (total + size, size.max(widest)));
    (total * size_of::<Origin>() as f64 + widest * working_bytes(machines) as f64) / MEMORY as f64
}

/// In how many ways `total` like things go into `parts` boxes, up to 10³⁰.
pub fn compositions(total: f64, parts: usize) -> f64 {
    (1..parts).fold(1.0, |ways, part| (ways * (total + part as f64) / part as f64).min(1e30))
}

impl Recurrence<'_> {
    /// The machine of each task in the cheapest final state. Machines count as in `first`, which is sorted.
    pub fn solve(&self, run: &mut Run<'_>) -> Result<Vec<usize>, Overrun> {
        let mut layer = Layer { ends: self.first.clone(), costs: vec![Decimal::ZERO], ..Layer::default() };
        let mut history: Vec<Vec<Origin>> = Vec::new();
        for (index, &task) in self.tasks.iter().enumerate() {
            run.done = index as f64 / self.tasks.len() as f64;
            let Layer { ends, costs, mut origins, .. } = self.extend(&layer, task, run)?;
            origins.shrink_to_fit();
            run.states += costs.len() as u64;
            history.push(origins);
            layer = Layer { ends, costs, ..Layer::default() };
        }
        let cheapest = (0..layer.costs.len()).min_by_key(|&state| layer.costs[state]).unwrap_or(0);
        Ok(self.replay(&history, cheapest))
    }

    fn extend(&self, layer: &Layer, task: Task, run: &mut Run<'_>) -> Result<Layer, Overrun> {
        let width = self.first.len();
        let held = run.states as usize * size_of::<Origin>() + layer.ends.len() * 4 + layer.costs.len() * 16;
        let room = MEMORY.saturating_sub(held) / working_bytes(width);
        let mut next = Layer::default();
        let (mut old_cells, mut cells, mut ends) = (vec![0; width], vec![0; width], vec![0; width]);
        for (parent, (old_ends, &cost)) in layer.ends.chunks(width).zip(&layer.costs).enumerate() {
            old_cells.iter_mut().zip(old_ends).for_each(|(cell, &end)| *cell = (self.cell)(end));
            // Of machines that end together, the first stands for all.
            for machine in (0..width).filter(|&i| i == 0 || old_ends[i] != old_ends[i - 1]) {
                let end = old_ends[machine] + task.length;
                ends.copy_from_slice(old_ends);
                cells.copy_from_slice(&old_cells);
                raise(&mut ends, machine, end);
                raise(&mut cells, machine, (self.cell)(end));
                let origin = Origin { parent: parent as u32, machine: machine as u32 };
                next.offer(&ends, &cells, cost + task.weight.value() * end.into(), origin);
                run.spend(40 + width)?;
            }
            if next.costs.len() > room {
                run.states += next.costs.len() as u64;
                return Err(Overrun::Memory);
            }
        }
        Ok(next)
    }

    /// Every layer's states, each with whether it was kept or merged into a cheaper one of its cell.
    pub fn layers(
        &self,
        run: &mut Run<'_>,
        mut see: impl FnMut(&mut dyn Iterator<Item = (&[u32], Decimal, bool)>),
    ) -> Result<(), Overrun> {
        let untrimmed = Recurrence { first: self.first.clone(), tasks: self.tasks, cell: &|end| end };
        let (mut layer, width) = (
            Layer { ends: self.first.clone(), costs: vec![Decimal::ZERO], ..Layer::default() },
            self.first.len(),
        );
        for &task in self.tasks {
            let all = untrimmed.extend(&layer, task, run)?;
            layer = self.extend(&layer, task, run)?;
            let kept: HashSet<&[u32], FixedState> = layer.ends.chunks(width).collect();
            see(&mut all
                .ends
                .chunks(width)
                .zip(&all.costs)
                .map(|(ends, &cost)| (ends, cost, kept.contains(ends))));
        }
        Ok(())
    }

    /// Follows the origins back from a final state, then forwards again to tell the machines apart.
    fn replay(&self, history: &[Vec<Origin>], mut state: usize) -> Vec<usize> {
        let mut choices = vec![0; history.len()];
        for (choice, origins) in choices.iter_mut().zip(history).rev() {
            (*choice, state) = (origins[state].machine as usize, origins[state].parent as usize);
        }
        let mut machines: Vec<(u32, usize)> = self.first.iter().copied().zip(0..).collect();
        for (choice, task) in choices.iter_mut().zip(self.tasks) {
            let (end, machine) = machines[*choice];
            raise(&mut machines, *choice, (end + task.length, machine));
            *choice = machine;
        }
        choices
    }
}

/// Replaces an item of a sorted list by a larger one, and keeps the list sorted.
pub fn raise<T: Copy + Ord>(sorted: &mut [T], mut index: usize, larger: T) {
    while index + 1 < sorted.len() && sorted[index + 1] < larger {
        sorted[index] = sorted[index + 1];
        index += 1;
    }
    sorted[index] = larger;
}
