//! Simulated annealing, in turn with branch and bound. Each round has twice the work of the last.

use super::bound::{Bound, Scope};
use super::incumbent::Incumbent;
use super::shop::{Shop, State};
use super::{anneal, branch};
use crate::error::Error;
use crate::model::Schedule;
use crate::numeric::Random;
use crate::solve::dispatch::Rule;
use crate::solve::found::Found;
use crate::solve::run::{Run, Stopped};

/// Past this many loops a proof is out of reach, so annealing gets all the time.
const MOST_LOOPS_TO_BRANCH: usize = 22;
/// Only branching can end in a proof, so it gets this many times the work of annealing.
const BRANCHING_FACTOR: u64 = 8;

/// The first cooling has this many moves for each pair of loops, since a move picks two.
const MOVES_PER_PAIR: u64 = 4;
/// A tiny instance still gets a cooling that is worth setting up.
const FEWEST_FIRST_MOVES: u64 = 80;
/// A large instance still ends its first cooling early in the run.
const MOST_FIRST_MOVES: u64 = 400_000;

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    let shop = Shop::new(instance);
    let mut incumbent = Incumbent::new(&shop, &Rule::Wlrl.sequence(instance), run);
    let ending = close_gap(&shop, &mut incumbent, run);
    let schedule = Schedule::from_sequence(instance, &incumbent.sequence)?;
    Ok(match ending {
        Ok(()) => Found::optimal(schedule),
        Err(_) => Found::cut_short(schedule, run.lower_bound),
    })
}

/// Returns once the incumbent is proved optimal.
fn close_gap(shop: &Shop, incumbent: &mut Incumbent, run: &mut Run<'_>) -> Result<(), Stopped> {
    let may_branch = shop.loop_count() <= MOST_LOOPS_TO_BRANCH;
    let bound = Bound::new(shop, if may_branch { Scope::EveryState } else { Scope::FirstState });
    let least = bound.of(shop, &State::first(shop));
    run.lower_bound = Some(shop.objective(least));

    for rule in [Rule::WlrlWait, Rule::Lrl] {
        run.look()?;
        incumbent.offer(shop, &rule.sequence(run.instance), run);
    }

    let mut random = Random::new(0);
    let pairs = (shop.loop_count() as u64).pow(2);
    let mut moves = (MOVES_PER_PAIR * pairs).clamp(FEWEST_FIRST_MOVES, MOST_FIRST_MOVES);
    while incumbent.cost > least {
        let before = run.spent();
        anneal::improve(shop, incumbent, moves, &mut random, run)?;
        let branching_work = BRANCHING_FACTOR * (run.spent() - before);
        if may_branch && branch::exhausts(shop, &bound, incumbent, branching_work, run)? {
            break;
        }
        moves = moves.saturating_mul(2);
    }
    Ok(())
}
