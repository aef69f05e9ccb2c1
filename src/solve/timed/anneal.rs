//! Simulated annealing on the sequence. A move swaps two entries or takes one elsewhere, mostly nearby.
//! Every order of the entries is a feasible sequence.

use super::Best;
use super::shop::Shop;
use crate::model::Time;
use crate::numeric::Random;
use crate::solve::Run;
use crate::solve::run::Stopped;

/// The first and the last temperature, as shares of the mean weight times the mean operation.
const HOT: f64 = 2.0;
const COLD: f64 = 0.15;

/// A sequence, with what is needed to evaluate it again from any place.
#[derive(Clone)]
struct Walk {
    sequence: Vec<usize>,
    /// At each place, which of all loops stands there.
    loops: Vec<usize>,
    /// When each loop ends.
    ends: Vec<Time>,
    /// Before each place: when the machines are free, and the cost so far.
    free: Vec<Time>,
    costs: Vec<f64>,
}

/// One cooling of this many moves, from the best sequence.
pub fn improve(
    shop: &Shop,
    best: &mut Best,
    moves: u64,
    random: &mut Random,
    run: &mut Run<'_>,
) -> Result<(), Stopped> {
    let (count, machines) = (best.sequence.len(), shop.machines);
    let mut walk = Walk::new(shop, best.sequence.clone());
    let mut trial = walk.clone();
    let work: f64 = (0..count).flat_map(|index| shop.times(index)).map(|&time| f64::from(time)).sum();
    let weight = shop.weights.iter().map(|&weight| weight as f64).sum::<f64>() / shop.weights.len() as f64;
    let mut temperature = HOT * weight * work / (count * machines) as f64;
    let (cooling, mut lowest) = (libm::pow(COLD / HOT, 1.0 / moves as f64), walk.costs[count]);
    for _ in 0..moves {
        temperature *= cooling;
        let (a, reach) = (random.index(count), [4, 12, count][random.index(3)].min(count));
        let b = (a + random.index(2 * reach + 1)).saturating_sub(reach).min(count - 1);
        let (from, to) = (a.min(b), a.max(b));
        let changed = &mut trial.sequence[from..=to];
        match random.index(2) {
            0 => changed.swap(0, to - from),
            _ if a < b => changed.rotate_left(1),
            _ => changed.rotate_right(1),
        }
        let allowed = walk.costs[count] - temperature * libm::log(1.0 - random.share());
        let (reached, accepted) = trial.try_change(shop, &walk, from, to, allowed);
        if accepted {
            walk.copy_from(&trial, from, count, machines);
        } else {
            trial.copy_from(&walk, from, reached, machines);
        }
        if accepted && walk.costs[count] < lowest {
            lowest = walk.costs[count];
            best.offer(shop, &walk.sequence, run);
            run.spend(count * machines)?;
        }
        run.spend(40 + (reached - from) * (machines + 4))?;
    }
    Ok(())
}

impl Walk {
    fn new(shop: &Shop, sequence: Vec<usize>) -> Self {
        let (count, mut next) = (sequence.len(), shop.first.clone());
        let (free, costs) = (vec![0; (count + 1) * shop.machines], vec![0.0; count + 1]);
        let mut walk = Self { sequence, loops: vec![0; count], ends: vec![0; count], free, costs };
        for place in 0..count {
            walk.loops[place] = next[walk.sequence[place]];
            next[walk.sequence[place]] += 1;
            walk.advance(shop, place);
        }
        walk
    }

    #[inline]
    fn advance(&mut self, shop: &Shop, place: usize) {
        let (job, index, machines) = (self.sequence[place], self.loops[place], shop.machines);
        let mut time = if index > shop.first[job] { self.ends[index - 1] } else { 0 };
        // As `Shop::pass`, but from one row into the next, which spares the hottest loop a copy.
        let (before, after) = self.free[place * machines..][..2 * machines].split_at_mut(machines);
        for ((after, &before), &length) in after.iter_mut().zip(&*before).zip(shop.times(index)) {
            time = time.max(before) + Time::from(length);
            *after = time;
        }
        self.ends[index] = time;
        let charge =
            if index + 1 == shop.first[job + 1] { shop.weights[job] as f64 * time as f64 } else { 0.0 };
        self.costs[place + 1] = self.costs[place] + charge;
    }

    /// Evaluates a change of the places `from..=to`. Returns how far it got, and whether the cost is allowed.
    fn try_change(&mut self, shop: &Shop, old: &Self, from: usize, to: usize, allowed: f64) -> (usize, bool) {
        let (count, machines) = (self.sequence.len(), shop.machines);
        // A job's loops within the changed places keep their order. Its entry in `ends` serves as scratch.
        let scratch = |job: usize| shop.first[job + 1] - 1;
        (from..=to)
            .rev()
            .for_each(|place| self.ends[scratch(old.sequence[place])] = old.loops[place] as Time);
        for place in from..=to {
            let next = &mut self.ends[scratch(self.sequence[place])];
            self.loops[place] = *next as usize;
            *next += 1;
        }
        (from..=to)
            .map(|place| scratch(old.sequence[place]))
            .for_each(|index| self.ends[index] = old.ends[index]);
        for place in from..count {
            self.advance(shop, place);
            // Once no machine is ahead of the old walk, the rest will hardly cost less than it did.
            let row = (place + 1) * machines..(place + 2) * machines;
            if place >= to
                && self.costs[place + 1] - old.costs[place + 1] > allowed - old.costs[count]
                && self.free[row.clone()].iter().zip(&old.free[row]).all(|(new, old)| new >= old)
            {
                return (place + 1, false);
            }
        }
        (count, self.costs[count] <= allowed)
    }

    fn copy_from(&mut self, other: &Self, from: usize, to: usize, machines: usize) {
        self.sequence[from..to].copy_from_slice(&other.sequence[from..to]);
        self.loops[from..to].copy_from_slice(&other.loops[from..to]);
        other.loops[from..to].iter().for_each(|&index| self.ends[index] = other.ends[index]);
        self.costs[from..=to].copy_from_slice(&other.costs[from..=to]);
        let rows = from * machines..(to + 1) * machines;
        self.free[rows.clone()].copy_from_slice(&other.free[rows]);
    }
}
