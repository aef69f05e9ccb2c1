//! Depth-first branch and bound over sequences. A state is skipped if one that was searched before has
//! the same loops behind it and would still be no dearer after making up for being later anywhere:
//! a delay of d on any machine or job delays no completion by more than d.

use std::collections::HashMap;

use foldhash::fast::FixedState;

use super::bound::Bound;
use super::incumbent::Incumbent;
use super::shop::{Cost, Shop, State};
use crate::model::Time;
use crate::solve::run::{MEMORY_BUDGET, Run, Stopped};

/// The work of copying a state for a branch.
const BRANCH_WORK: usize = 100;
/// The work of a bound, for each operation of the instance.
const BOUND_WORK: usize = 2;
/// What a new entry of the hash table takes in bytes, with its two vectors.
const ENTRY_BYTES: usize = 256;

/// A set of loops, with a bit for each index.
type LoopSet = u32;

/// Whether the search ended within this much work, which proves the incumbent optimal.
pub fn exhausts(
    shop: &Shop,
    bound: &Bound,
    incumbent: &mut Incumbent,
    work: u64,
    run: &mut Run<'_>,
) -> Result<bool, Stopped> {
    let until = run.spent() + work;
    let mut search = Search {
        shop,
        bound,
        incumbent,
        run,
        until,
        sequence: Vec::new(),
        seen: HashMap::default(),
        seen_bytes: 0,
    };
    search.visit(&State::first(shop), 0)
}

/// One way to go on: by starting this job's next loop.
struct Branch {
    job: usize,
    next: State,
    bound: Cost,
}

/// The searched states that have the same loops behind them.
#[derive(Default)]
struct Seen {
    costs: Vec<Cost>,
    /// State by state, its [`deciding_times`].
    times: Vec<Time>,
}

impl Seen {
    /// Whether one of them is as good as a state with this cost and these times.
    fn dominates(&self, cost: Cost, times: &[Time], open_weight: Cost) -> bool {
        let mut others = self.costs.iter().zip(self.times.chunks_exact(times.len()));
        others.any(|(&other_cost, other_times)| {
            // The first test spares most states the second.
            other_cost <= cost && other_cost + open_weight * Cost::from(delay(other_times, times)) <= cost
        })
    }
}

struct Search<'a, 'b> {
    shop: &'a Shop,
    bound: &'a Bound,
    incumbent: &'a mut Incumbent,
    run: &'a mut Run<'b>,
    /// The count of work at which the search gives up.
    until: u64,
    /// The way to the present state.
    sequence: Vec<usize>,
    /// By the loops behind them.
    seen: HashMap<LoopSet, Seen, FixedState>,
    seen_bytes: usize,
}

impl Search<'_, '_> {
    /// Returns whether every way on from this state was searched before the work ran out.
    fn visit(&mut self, state: &State, behind: LoopSet) -> Result<bool, Stopped> {
        if self.sequence.len() == self.shop.loop_count() {
            self.incumbent.offer(self.shop, &self.sequence, self.run);
        }
        for Branch { job, next, bound } in self.branches(state)? {
            let behind = behind | (1 << state.next[job]);
            if bound >= self.incumbent.cost || !self.remember_unless_dominated(&next, behind)? {
                continue;
            }
            self.sequence.push(job);
            if self.run.spent() > self.until || !self.visit(&next, behind)? {
                return Ok(false);
            }
            self.sequence.pop();
        }
        Ok(true)
    }

    /// By rising bound.
    fn branches(&mut self, state: &State) -> Result<Vec<Branch>, Stopped> {
        let shop = self.shop;
        let work = BRANCH_WORK + BOUND_WORK * shop.machines * shop.loop_count();
        let mut branches = Vec::new();
        for job in state.open_jobs(shop) {
            let mut next = state.clone();
            next.start(shop, job);
            branches.push(Branch { job, bound: self.bound.of(shop, &next), next });
            self.run.spend(work)?;
        }
        branches.sort_by_key(|branch| branch.bound);
        Ok(branches)
    }

    /// Returns whether the state is worth searching. Once memory is full, it is not remembered even so.
    fn remember_unless_dominated(&mut self, state: &State, behind: LoopSet) -> Result<bool, Stopped> {
        let shop = self.shop;
        let times = deciding_times(shop, state);
        if let Some(seen) = self.seen.get(&behind) {
            self.run.spend(seen.times.len())?;
            let open_weight = state.open_jobs(shop).map(|job| Cost::from(shop.weights[job])).sum();
            if seen.dominates(state.cost, &times, open_weight) {
                return Ok(false);
            }
        }

        if self.seen_bytes < MEMORY_BUDGET {
            let seen = self.seen.entry(behind).or_default();
            if seen.costs.is_empty() {
                self.seen_bytes += ENTRY_BYTES;
            }
            // A vector may hold twice the room that it uses.
            self.seen_bytes += 2 * (size_of::<Cost>() + size_of_val(&times[..]));
            seen.costs.push(state.cost);
            seen.times.extend(times);
            self.run.states += 1;
        }
        Ok(true)
    }
}

/// The times that decide a state's future: when each machine is free, and then when each job that is
/// under way can go on.
fn deciding_times(shop: &Shop, state: &State) -> Vec<Time> {
    let under_way = state.open_jobs(shop).filter(|&job| state.next[job] > shop.first_loop[job]);
    let ready = under_way.map(|job| state.ready[job].max(state.free[0]));
    state.free.iter().copied().chain(ready).collect()
}

/// The most by which one of `times` is later than its counterpart in `base`.
fn delay(times: &[Time], base: &[Time]) -> Time {
    times.iter().zip(base).map(|(time, base)| time.saturating_sub(*base)).fold(0, Time::max)
}
