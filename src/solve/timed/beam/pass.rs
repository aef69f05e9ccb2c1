//! One pass of the beam: loop by loop, the best moves of a layer make the next.

use std::mem;
use std::ops::Range;

use super::columns::{Columns, NEVER};
use super::guide::Guide;
use super::layer::{Layer, State};
use super::moves::{Move, Moves};
use super::rests::{Rank, Rests};
use crate::solve::float::greater;
use crate::solve::hashing::scrambled;
use crate::solve::run::{MEMORY_BUDGET, Run, Stopped};
use crate::solve::timed::shop::Shop;

/// A state chooses among about this many open jobs, the first in Smith's order. Later ones would overtake too many.
const OPEN_JOBS: usize = 96;
/// So many moves are listed for each place in the beam, since some lead to states that drop out.
const MOVES_PER_STATE: usize = 2;
/// A pass may take this many bytes.
const MOST_BYTES: usize = MEMORY_BUDGET / 5;
/// What a state and its moves take beside its rows and its origins.
const STATE_BYTES: usize = 200;

/// The work of ranking a loop, apart from one step for each machine.
const REST_WORK: usize = 80;
/// The work of laying out the columns: at all, for each machine, and for each column.
const LAYOUT_WORK: usize = 300;
const SHARE_WORK: usize = 20;
const COLUMN_WORK: usize = 12;
/// The work of making a state, apart from that for its row.
const STATE_WORK: usize = 60;

/// The most states that a layer may have.
pub fn widest(shop: &Shop) -> usize {
    let columns = shop.loop_count().min(4 * OPEN_JOBS);
    let row_bytes = size_of::<f32>() * (columns + shop.machines);
    (MOST_BYTES / (size_of::<Origin>() * shop.loop_count() + 2 * row_bytes + STATE_BYTES)).max(1)
}

pub fn pass(shop: &Shop, guide: &Guide, width: usize, run: &mut Run<'_>) -> Result<Vec<usize>, Stopped> {
    let rests = Rests::new(shop, guide);
    run.spend(shop.loop_count() * (REST_WORK + shop.machines))?;
    let mut beam = Beam::new(shop, guide, &rests, width);
    let mut moves = Moves::default();
    for _ in 0..shop.loop_count() {
        moves.list(&beam.layer, &beam.columns, guide, MOVES_PER_STATE * width, run)?;
        beam.advance(&moves, run)?;
    }
    Ok(beam.cheapest_sequence())
}

/// The way into a state.
#[derive(Clone, Copy)]
struct Origin {
    parent: u32,
    job: u32,
}

struct Beam<'a> {
    shop: &'a Shop,
    guide: &'a Guide,
    rests: &'a Rests,
    width: usize,
    columns: Columns,
    /// How many whole jobs have been given a column.
    admitted: usize,
    layer: Layer,
    spare: Layer,
    /// The time that the layer's rows count from, so that they keep their precision.
    zero: f64,
    /// Layer by layer.
    history: Vec<Vec<Origin>>,
}

/// How a row changes from one layer's columns to the next one's.
struct Transition {
    old_ranks: Vec<Rank>,
    old_count: usize,
    /// The stretches of old columns that stay, each with its new place.
    kept: Vec<(Range<usize>, usize)>,
    /// The new columns of whole jobs.
    admitted: Range<usize>,
    /// By how much the rows' zero moves on.
    shift: f32,
}

impl<'a> Beam<'a> {
    fn new(shop: &'a Shop, guide: &'a Guide, rests: &'a Rests, width: usize) -> Self {
        let admitted = shop.job_count().min(OPEN_JOBS);
        let columns = Columns::new(rests.whole_jobs[..admitted].into(), shop, rests, guide, 0.0);
        let mut row = vec![0.0; columns.count() + shop.machines];
        row[admitted..columns.count()].fill(NEVER);
        let open_weight = rests.whole_jobs.iter().map(|&rank| f64::from(rests.at(rank).weight)).sum();
        let mut layer = Layer::default();
        layer.reset(row.len());
        layer.admit(State { charge: 0.0, cost: 0.0, finished_jobs: 0, open_weight, hash: 0 }, &row);
        let history = Vec::with_capacity(shop.loop_count());
        Self {
            shop,
            guide,
            rests,
            width,
            columns,
            admitted,
            layer,
            spare: Layer::default(),
            zero: 0.0,
            history,
        }
    }

    /// Replaces the layer by the states that the moves lead to.
    fn advance(&mut self, moves: &Moves, run: &mut Run<'_>) -> Result<(), Stopped> {
        let machines = self.shop.machines;
        let transition = self.change_columns(moves);
        run.spend(LAYOUT_WORK + SHARE_WORK * machines + self.columns.count() * (COLUMN_WORK + machines))?;

        let mut next = mem::take(&mut self.spare);
        let mut row = vec![NEVER; self.columns.count() + machines];
        next.reset(row.len());
        let mut origins = Vec::with_capacity(self.width.min(moves.best.len()));
        for chosen in &moves.best {
            let state = self.make(chosen, &transition, &mut row);
            if next.admit(State { charge: chosen.charge - moves.best[0].charge, ..state }, &row) {
                let job = self.rests.at(transition.old_ranks[chosen.column as usize]).job;
                origins.push(Origin { parent: chosen.parent, job: job as u32 });
            }
            run.spend(STATE_WORK + row.len() / 2 + 2 * machines + 4 * transition.kept.len())?;
            if origins.len() == self.width {
                break;
            }
        }
        run.states += origins.len() as u64;
        self.history.push(origins);
        self.zero += f64::from(transition.shift);
        self.spare = mem::replace(&mut self.layer, next);
        Ok(())
    }

    /// The new columns are those that some state can still start, the loops that follow the moves, and whole jobs to
    /// fill up with.
    fn change_columns(&mut self, moves: &Moves) -> Transition {
        let old = mem::take(&mut self.columns);
        let mut is_moved = vec![false; old.count()];
        for chosen in &moves.best {
            is_moved[chosen.column as usize] = true;
        }
        let mut ranks = Vec::with_capacity(2 * old.count());
        for ((&rank, &soonest), is_moved) in old.ranks.iter().zip(&moves.soonest).zip(is_moved) {
            ranks.extend(self.rests.at(rank).later.filter(|_| is_moved));
            ranks.extend((soonest < NEVER).then_some(rank));
        }
        ranks.sort();
        ranks.dedup();

        // A job that has not been admitted ranks after every loop of those that have.
        let most_finished =
            self.layer.states.iter().map(|state| state.finished_jobs as usize).max().unwrap_or(0);
        let admitted = (most_finished + OPEN_JOBS).clamp(self.admitted, self.shop.job_count());
        let first_new = ranks.len();
        ranks.extend(&self.rests.whole_jobs[mem::replace(&mut self.admitted, admitted)..admitted]);

        let transition = Transition {
            kept: kept_stretches(&old.ranks, &ranks),
            admitted: first_new..ranks.len(),
            shift: self.layer.row(0)[old.count()],
            old_count: old.count(),
            old_ranks: old.ranks,
        };
        let progress = self.history.len() as f64 / self.shop.loop_count() as f64;
        self.columns = Columns::new(ranks, self.shop, self.rests, self.guide, progress);
        transition
    }

    /// Writes the new state's row.
    #[inline]
    fn make(&self, chosen: &Move, transition: &Transition, row: &mut [f32]) -> State {
        let shift = transition.shift;
        let (old_ready, old_free) = self.layer.row(chosen.parent as usize).split_at(transition.old_count);
        let (ready, free) = row.split_at_mut(self.columns.count());
        let rank = transition.old_ranks[chosen.column as usize];
        let rest = self.rests.at(rank);

        let mut end = old_ready[chosen.column as usize] - shift;
        for ((free, &old), &time) in free.iter_mut().zip(old_free).zip(self.shop.times(rest.index)) {
            end = greater(end, old - shift) + time as f32 * self.rests.tick;
            *free = end;
        }
        ready.fill(NEVER);
        for (old_columns, place) in &transition.kept {
            for (ready, &old) in ready[*place..].iter_mut().zip(&old_ready[old_columns.clone()]) {
                *ready = greater(old - shift, free[0]);
            }
        }
        ready[transition.admitted.clone()].fill(free[0]);
        let column_of = |rank: Rank| self.columns.ranks.partition_point(|&other| other < rank);
        ready[column_of(rank)] = NEVER;

        let mut state = self.layer.states[chosen.parent as usize];
        state.hash ^= scrambled(rank);
        if let Some(later) = rest.later {
            ready[column_of(later)] = end;
        } else {
            state.cost += f64::from(rest.weight) * (self.zero + f64::from(shift) + f64::from(end));
            state.finished_jobs += 1;
            state.open_weight -= f64::from(rest.weight);
        }
        state
    }

    fn cheapest_sequence(&self) -> Vec<usize> {
        let states = &self.layer.states;
        let mut state =
            (0..states.len()).min_by(|&a, &b| states[a].cost.total_cmp(&states[b].cost)).unwrap_or(0);
        let mut sequence = vec![0; self.history.len()];
        for (job, origins) in sequence.iter_mut().zip(&self.history).rev() {
            *job = origins[state].job as usize;
            state = origins[state].parent as usize;
        }
        sequence
    }
}

/// Both lists rise.
fn kept_stretches(old: &[Rank], new: &[Rank]) -> Vec<(Range<usize>, usize)> {
    let mut stretches: Vec<(Range<usize>, usize)> = Vec::new();
    let mut place = 0;
    for (column, rank) in old.iter().enumerate() {
        while new.get(place).is_some_and(|other| other < rank) {
            place += 1;
        }
        if new.get(place) != Some(rank) {
            continue;
        }
        match stretches.last_mut() {
            Some((columns, first)) if columns.end == column && *first + columns.len() == place => {
                columns.end += 1
            }
            _ => stretches.push((column..column + 1, place)),
        }
    }
    stretches
}
