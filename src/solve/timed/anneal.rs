//! Simulated annealing on the sequence. A move swaps two entries or takes one elsewhere, mostly nearby.
//! Every order of the entries is a feasible sequence.

use super::incumbent::Incumbent;
use super::shop::Shop;
use crate::model::Time;
use crate::numeric::Random;
use crate::solve::run::{Run, Stopped};

/// The first temperature, as a share of the mean weight times the mean operation.
/// At it, a move that delays one job by one operation is taken more often than not.
const HOT: f64 = 2.0;
/// The last temperature, on the same scale. At it, such a move is hardly ever taken.
const COLD: f64 = 0.15;

/// A third of the moves reach at most this far, since a small change is the likeliest to be accepted.
const NEAR: usize = 4;
/// Another third reach at most this far. The rest go anywhere.
const MIDDLING: usize = 12;

/// The work of drawing a move.
const MOVE_WORK: usize = 40;
/// The work of evaluating a position, apart from one step for each machine.
const POSITION_WORK: usize = 4;

/// One cooling of this many moves, from the incumbent.
pub fn improve(
    shop: &Shop,
    incumbent: &mut Incumbent,
    moves: u64,
    random: &mut Random,
    run: &mut Run<'_>,
) -> Result<(), Stopped> {
    let count = shop.loop_count();
    let machines = shop.machines;
    // Between moves the candidate is a copy of the walk.
    let mut walk = Walk::new(shop, incumbent.sequence.clone());
    let mut candidate = walk.clone();
    let mut lowest = walk.cost();
    let mut temperature = first_temperature(shop);
    let cooling = libm::pow(COLD / HOT, 1.0 / moves as f64);

    for _ in 0..moves {
        temperature *= cooling;
        let changed = random_move(&mut candidate.sequence, random);
        let allowed = walk.cost() - temperature * libm::log(1.0 - random.share());
        let Evaluation { reached, is_accepted } = candidate.evaluate(shop, &walk, changed, allowed);
        if is_accepted {
            walk.copy_from(&candidate, changed.first, count, machines);
            if walk.cost() < lowest {
                lowest = walk.cost();
                incumbent.offer(shop, &walk.sequence, run);
                run.spend(count * machines)?;
            }
        } else {
            candidate.copy_from(&walk, changed.first, reached, machines);
        }
        run.spend(MOVE_WORK + (reached - changed.first) * (machines + POSITION_WORK))?;
    }
    Ok(())
}

fn first_temperature(shop: &Shop) -> f64 {
    let loops = shop.loop_count();
    let work: f64 = (0..loops).flat_map(|index| shop.times(index)).map(|&time| f64::from(time)).sum();
    let weight: f64 = shop.weights.iter().map(|&weight| weight as f64).sum();
    let mean_weight = weight / shop.job_count() as f64;
    HOT * mean_weight * work / (loops * shop.machines) as f64
}

/// The positions of a sequence that a move has changed, both ends included.
#[derive(Clone, Copy)]
struct Changed {
    first: usize,
    last: usize,
}

fn random_move(sequence: &mut [usize], random: &mut Random) -> Changed {
    let count = sequence.len();
    let from = random.index(count);
    let reach = match random.index(3) {
        0 => NEAR.min(count),
        1 => MIDDLING.min(count),
        _ => count,
    };
    let to = (from + random.index(2 * reach + 1)).saturating_sub(reach).min(count - 1);

    let first = from.min(to);
    let last = from.max(to);
    let entries = &mut sequence[first..=last];
    if random.index(2) == 0 {
        entries.swap(0, last - first);
    } else if from < to {
        entries.rotate_left(1);
    } else {
        entries.rotate_right(1);
    }
    Changed { first, last }
}

struct Evaluation {
    /// The positions before this one were evaluated.
    reached: usize,
    is_accepted: bool,
}

/// A sequence, with what is needed to evaluate it again from any position.
#[derive(Clone)]
struct Walk {
    sequence: Vec<usize>,
    /// The index of the loop at each position.
    loops: Vec<usize>,
    /// When each loop ends, by its index.
    ends: Vec<Time>,
    /// Before each position, a row of when the machines are free.
    free: Vec<Time>,
    /// Before each position, the cost so far.
    costs: Vec<f64>,
}

impl Walk {
    fn new(shop: &Shop, sequence: Vec<usize>) -> Self {
        let count = sequence.len();
        let mut walk = Self {
            sequence,
            loops: vec![0; count],
            ends: vec![0; count],
            free: vec![0; (count + 1) * shop.machines],
            costs: vec![0.0; count + 1],
        };
        let mut next_loop = shop.first_loop.clone();
        for position in 0..count {
            let job = walk.sequence[position];
            walk.loops[position] = next_loop[job];
            next_loop[job] += 1;
            walk.advance(shop, position);
        }
        walk
    }

    fn cost(&self) -> f64 {
        self.costs[self.sequence.len()]
    }

    /// Runs the loop at this position.
    #[inline]
    fn advance(&mut self, shop: &Shop, position: usize) {
        let job = self.sequence[position];
        let index = self.loops[position];
        let machines = shop.machines;
        let mut time = if index > shop.first_loop[job] { self.ends[index - 1] } else { 0 };

        // This is `Shop::run_loop`, but from one row into the next, which spares the hottest loop a copy.
        let (before, after) = self.free[position * machines..][..2 * machines].split_at_mut(machines);
        for ((after, &before), &length) in after.iter_mut().zip(&*before).zip(shop.times(index)) {
            time = time.max(before) + Time::from(length);
            *after = time;
        }
        self.ends[index] = time;

        let ends_job = index + 1 == shop.first_loop[job + 1];
        let charge = if ends_job { shop.weights[job] as f64 * time as f64 } else { 0.0 };
        self.costs[position + 1] = self.costs[position] + charge;
    }

    /// Evaluates a sequence that was changed from `old`'s, and accepts it if it costs at most `allowed`.
    fn evaluate(&mut self, shop: &Shop, old: &Self, changed: Changed, allowed: f64) -> Evaluation {
        let count = self.sequence.len();
        let machines = shop.machines;
        self.renumber_loops(shop, old, changed);
        for position in changed.first..count {
            self.advance(shop, position);
            // Once no machine is ahead of the old walk, the rest will hardly cost less than it did.
            let reached = position + 1;
            let row = reached * machines..(reached + 1) * machines;
            if position >= changed.last
                && self.costs[reached] - old.costs[reached] > allowed - old.costs[count]
                && self.free[row.clone()].iter().zip(&old.free[row]).all(|(new, old)| new >= old)
            {
                return Evaluation { reached, is_accepted: false };
            }
        }
        Evaluation { reached: count, is_accepted: self.cost() <= allowed }
    }

    /// Says which loop stands at each changed position. A job's loops keep their order there.
    fn renumber_loops(&mut self, shop: &Shop, old: &Self, changed: Changed) {
        // To spare an allocation, the end of each job's last loop is borrowed to count its loops.
        let counter = |job: usize| shop.first_loop[job + 1] - 1;
        let positions = changed.first..changed.last + 1;
        for position in positions.clone().rev() {
            self.ends[counter(old.sequence[position])] = old.loops[position] as Time;
        }
        for position in positions.clone() {
            let next_loop = &mut self.ends[counter(self.sequence[position])];
            self.loops[position] = *next_loop as usize;
            *next_loop += 1;
        }
        for position in positions {
            let borrowed = counter(old.sequence[position]);
            self.ends[borrowed] = old.ends[borrowed];
        }
    }

    /// Copies all that belongs to the positions `from..to`.
    fn copy_from(&mut self, other: &Self, from: usize, to: usize, machines: usize) {
        self.sequence[from..to].copy_from_slice(&other.sequence[from..to]);
        self.loops[from..to].copy_from_slice(&other.loops[from..to]);
        for &index in &other.loops[from..to] {
            self.ends[index] = other.ends[index];
        }
        self.costs[from..=to].copy_from_slice(&other.costs[from..=to]);
        let rows = from * machines..(to + 1) * machines;
        self.free[rows.clone()].copy_from_slice(&other.free[rows]);
    }
}
