//! Depth-first branch and bound over sequences. A state is skipped if one that was searched before has
//! the same loops behind it and would still be no dearer after making up for being later anywhere:
//! a delay of d on any machine or job delays no completion by more than d.

use std::collections::HashMap;

use foldhash::fast::FixedState;

use super::Best;
use super::bound::Bound;
use super::shop::{Cost, Shop, State};
use crate::model::Time;
use crate::solve::Run;
use crate::solve::run::{MEMORY, Stopped};

/// The searched states that have the same loops behind them.
#[derive(Default)]
struct Seen {
    costs: Vec<Cost>,
    /// State by state: when each machine is free, then when each job that is under way is ready.
    times: Vec<Time>,
}

struct Search<'a, 'b> {
    shop: &'a Shop,
    bound: &'a Bound,
    best: &'a mut Best,
    run: &'a mut Run<'b>,
    until: u64,
    sequence: Vec<usize>,
    /// By the set of loops behind, as bits.
    seen: HashMap<u32, Seen, FixedState>,
    bytes: usize,
}

/// Whether the search ended within this much work, which proves the best sequence optimal.
pub fn exhausts(
    shop: &Shop,
    bound: &Bound,
    best: &mut Best,
    work: u64,
    run: &mut Run<'_>,
) -> Result<bool, Stopped> {
    let until = run.spent() + work;
    let mut search =
        Search { shop, bound, best, run, until, sequence: Vec::new(), seen: HashMap::default(), bytes: 0 };
    search.visit(&State::first(shop), 0)
}

impl Search<'_, '_> {
    fn visit(&mut self, state: &State, behind: u32) -> Result<bool, Stopped> {
        let shop = self.shop;
        if self.sequence.len() == self.best.sequence.len() {
            self.best.offer(shop, &self.sequence, self.run);
        }
        let mut branches: Vec<(Cost, usize, State)> = Vec::new();
        for job in (0..shop.weights.len()).filter(|&job| state.is_open(shop, job)) {
            let mut next = state.clone();
            next.start(shop, job);
            branches.push((self.bound.of(shop, &next), job, next));
            self.run.spend(100 + 2 * shop.machines * self.best.sequence.len())?;
        }
        branches.sort_by_key(|&(bound, ..)| bound);
        for (bound, job, next) in branches {
            let behind = behind | 1 << state.next[job];
            if bound >= self.best.cost || self.is_dominated(&next, behind)? {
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

    /// Remembers the state if it is not.
    fn is_dominated(&mut self, state: &State, behind: u32) -> Result<bool, Stopped> {
        let shop = self.shop;
        let open = (0..shop.weights.len()).filter(|&job| state.is_open(shop, job));
        let weight: Cost = open.clone().map(|job| Cost::from(shop.weights[job])).sum();
        let under_way = open.filter(|&job| state.next[job] > shop.first[job]);
        let times: Vec<Time> = state
            .free
            .iter()
            .copied()
            .chain(under_way.map(|job| state.ready[job].max(state.free[0])))
            .collect();
        if let Some(seen) = self.seen.get(&behind) {
            self.run.spend(seen.times.len())?;
            let delay = |other: &[Time]| {
                other.iter().zip(&times).map(|(a, b)| a.saturating_sub(*b)).fold(0, Time::max)
            };
            let mut others = seen.costs.iter().zip(seen.times.chunks_exact(times.len()));
            if others.any(|(&cost, other)| {
                cost <= state.cost && cost + weight * Cost::from(delay(other)) <= state.cost
            }) {
                return Ok(true);
            }
        }
        if self.bytes < MEMORY {
            let seen = self.seen.entry(behind).or_default();
            self.bytes += 2 * (size_of::<Cost>() + size_of_val(&times[..]))
                + if seen.costs.is_empty() { 256 } else { 0 };
            seen.costs.push(state.cost);
            seen.times.extend(times);
            self.run.states += 1;
        }
        Ok(false)
    }
}
