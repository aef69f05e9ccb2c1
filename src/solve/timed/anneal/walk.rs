//! A sequence that is changed a little at a time, with what is needed to evaluate a change from where it begins.

use std::ops::{Range, RangeInclusive};

use crate::solve::timed::shop::Shop;

/// The later loops will be delayed by something between the machines' least delay and their mean. Right after a
/// change the least has this share in the guess, and with each further look this much of that.
const FIRST_CAUTION: f64 = 0.5;
const LASTING_CAUTION: f64 = 0.7;

/// A time that is signed, since timings are compared by their differences.
type Tick = i64;

#[derive(Clone, Copy)]
struct Loop {
    job: usize,
    is_first: bool,
    /// Its job's weight if it is the last, and else 0.
    weight: f64,
}

/// How things stand after a position.
#[derive(Clone, Copy, Default)]
struct Entry {
    /// Of the loop at that position.
    index: usize,
    /// Of the jobs that have ended.
    cost: f64,
    /// Of the others.
    open_weight: f64,
}

/// Each list has one more entry at its front, for before the first.
#[derive(Clone)]
struct Timing {
    /// By position.
    entries: Vec<Entry>,
    /// By position, a row of when the machines are free.
    free: Vec<Tick>,
    /// By index, when the loop ends.
    ends: Vec<Tick>,
}

pub struct Walk<'a> {
    shop: &'a Shop,
    loops: Vec<Loop>,
    /// Of jobs. Whoever changes it calls [`Self::settle`].
    pub sequence: Vec<usize>,
    /// By index.
    positions: Vec<usize>,
    kept: Timing,
    /// Between changes it is a copy.
    tried: Timing,
    /// For each job, while the changed positions are given their loops.
    next_loop: Vec<usize>,
}

impl<'a> Walk<'a> {
    pub fn new(shop: &'a Shop, sequence: &[usize]) -> Self {
        let count = sequence.len();
        let mut loops = Vec::with_capacity(count);
        for job in 0..shop.job_count() {
            let indices = shop.loops(job);
            loops.extend(indices.clone().map(|index| Loop {
                job,
                is_first: index == indices.start,
                weight: 0.0,
            }));
            loops[indices.end - 1].weight = shop.weights[job] as f64;
        }
        let mut timing = Timing {
            entries: vec![Entry { open_weight: shop.total_weight() as f64, ..Entry::default() }; count + 1],
            free: vec![0; (count + 1) * shop.machines],
            ends: vec![0; count + 1],
        };
        let mut next_loop = shop.first_loop.clone();
        let mut positions = vec![0; count];
        for (position, &job) in sequence.iter().enumerate() {
            positions[next_loop[job]] = position;
            timing.advance(shop, &loops, position, next_loop[job]);
            next_loop[job] += 1;
        }
        Self {
            shop,
            loops,
            sequence: sequence.into(),
            positions,
            tried: timing.clone(),
            kept: timing,
            next_loop,
        }
    }

    pub fn cost(&self) -> f64 {
        self.kept.entries[self.sequence.len()].cost
    }

    /// This and [`Self::position_of`] tell of the sequence as it was last settled.
    pub fn loop_at(&self, position: usize) -> usize {
        self.kept.entries[position + 1].index
    }

    pub fn position_of(&self, index: usize) -> usize {
        self.positions[index]
    }

    /// Keeps a change if it raises the cost by at most `allowed`, and otherwise undoes it. It may also undo one that
    /// only looks dearer than that. Returns how many positions it evaluated.
    pub fn settle(&mut self, changed: RangeInclusive<usize>, allowed: f64) -> usize {
        let changed = *changed.start()..*changed.end() + 1;
        let count = self.sequence.len();
        self.time_changed(changed.clone());

        let mut reached = changed.end;
        let mut caution = FIRST_CAUTION;
        while reached < count && self.expected_rise(reached, caution) <= allowed {
            // A change that has passed many looks will pass the next, so they grow rarer.
            let next_look = (reached + 1 + (reached + 1 - changed.end) / 2).min(count);
            for position in reached..next_look {
                let index = self.loop_at(position);
                self.tried.advance(self.shop, &self.loops, position, index);
            }
            reached = next_look;
            caution *= LASTING_CAUTION;
        }

        let evaluated = changed.start..reached;
        if reached == count && self.tried.entries[count].cost - self.cost() <= allowed {
            self.kept.copy_from(&self.tried, &evaluated, self.shop.machines);
            for position in changed {
                let index = self.loop_at(position);
                self.positions[index] = position;
            }
        } else {
            self.tried.copy_from(&self.kept, &evaluated, self.shop.machines);
            for position in changed {
                self.sequence[position] = self.loops[self.loop_at(position)].job;
            }
        }
        evaluated.len()
    }

    /// The changed positions hold the same loops as before, and each job's keep their order.
    fn time_changed(&mut self, changed: Range<usize>) {
        for position in changed.clone().rev() {
            let index = self.loop_at(position);
            self.next_loop[self.loops[index].job] = index;
        }
        for position in changed {
            let next = &mut self.next_loop[self.sequence[position]];
            self.tried.advance(self.shop, &self.loops, position, *next);
            *next += 1;
        }
    }

    /// Of the whole cost, by how the positions before `reached` have turned out.
    fn expected_rise(&self, reached: usize, caution: f64) -> f64 {
        let machines = self.shop.machines;
        let row = reached * machines..(reached + 1) * machines;
        let mut least = Tick::MAX;
        let mut sum = 0;
        for (new, old) in self.tried.free[row.clone()].iter().zip(&self.kept.free[row]) {
            least = least.min(new - old);
            sum += new - old;
        }
        let delay = caution * least as f64 + (1.0 - caution) * sum as f64 / machines as f64;
        let old = self.kept.entries[reached];
        self.tried.entries[reached].cost - old.cost + old.open_weight * delay
    }
}

impl Timing {
    /// Runs a loop at a position. This is `Shop::run_loop`, but from one row into the next, which spares a copy.
    #[inline]
    fn advance(&mut self, shop: &Shop, loops: &[Loop], position: usize, index: usize) {
        let machines = shop.machines;
        let Loop { is_first, weight, .. } = loops[index];
        let mut time = if is_first { 0 } else { self.ends[index] };
        let (before, after) = self.free[position * machines..][..2 * machines].split_at_mut(machines);
        for ((after, &before), &length) in after.iter_mut().zip(&*before).zip(shop.times(index)) {
            time = time.max(before) + Tick::from(length);
            *after = time;
        }
        self.ends[index + 1] = time;
        let Entry { cost, open_weight, .. } = self.entries[position];
        self.entries[position + 1] =
            Entry { index, cost: cost + weight * time as f64, open_weight: open_weight - weight };
    }

    /// Copies all that belongs to these positions.
    fn copy_from(&mut self, other: &Self, positions: &Range<usize>, machines: usize) {
        let places = positions.start + 1..positions.end + 1;
        for (entry, &new) in self.entries[places.clone()].iter_mut().zip(&other.entries[places.clone()]) {
            *entry = new;
            self.ends[new.index + 1] = other.ends[new.index + 1];
        }
        let rows = places.start * machines..places.end * machines;
        self.free[rows.clone()].copy_from_slice(&other.free[rows]);
    }
}
