//! The exact solver for times other than 1, over permutation schedules: simulated annealing, in turn
//! with branch and bound. Each round has twice the work of the last.

mod anneal;
mod bound;
mod branch;
mod shop;
#[cfg(test)]
mod tests;

use super::dispatch::Rule;
use super::run::{Better, Stopped};
use super::{Found, Run};
use crate::error::Error;
use crate::model::Schedule;
use crate::numeric::Random;
use bound::Bound;
use shop::{Cost, Shop, State};

/// Past this many loops a proof is out of reach, so annealing gets all the time.
const MOST_LOOPS_TO_BRANCH: usize = 22;

/// The best sequence so far.
struct Best {
    sequence: Vec<usize>,
    cost: Cost,
}

impl Best {
    fn offer(&mut self, shop: &Shop, sequence: &[usize], run: &mut Run<'_>) {
        let cost = shop.cost(sequence);
        if cost < self.cost {
            *self = Self { sequence: sequence.into(), cost };
            run.better = Some(Better::Sequence(sequence.into()));
        }
    }
}

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let (instance, shop) = (run.instance, Shop::new(run.instance));
    let mut best = Best { sequence: Vec::new(), cost: Cost::MAX };
    best.offer(&shop, &Rule::Wlrl.sequence(instance), run);
    let complete = search(&shop, &mut best, run).is_ok();
    let lower_bound = if complete { Some(shop.objective(best.cost)) } else { run.lower_bound };
    Ok(Found { schedule: Schedule::from_sequence(instance, &best.sequence)?, lower_bound, complete })
}

/// Returns once the best sequence is proved optimal.
fn search(shop: &Shop, best: &mut Best, run: &mut Run<'_>) -> Result<(), Stopped> {
    let (loops, mut random) = (best.sequence.len(), Random::new(0));
    let bound = Bound::new(shop, loops <= MOST_LOOPS_TO_BRANCH);
    let least = bound.of(shop, &State::first(shop));
    run.lower_bound = Some(shop.objective(least));
    for rule in [Rule::WlrlWait, Rule::Lrl] {
        run.look()?;
        best.offer(shop, &rule.sequence(run.instance), run);
    }
    let mut moves = (loops as u64 * loops as u64).clamp(20, 100_000) * 4;
    while best.cost > least {
        let before = run.spent();
        anneal::improve(shop, best, moves, &mut random, run)?;
        if loops <= MOST_LOOPS_TO_BRANCH
            && branch::exhausts(shop, &bound, best, 8 * (run.spent() - before), run)?
        {
            break;
        }
        moves = moves.saturating_mul(2);
    }
    Ok(())
}
