//! A lower bound on every way to go on from a state: the best of one bound by jobs and one for each machine.
//!
//! By jobs: each ends no sooner than if it went next and never waited again. By a machine: its remaining
//! work is a one-machine problem, which Smith's rule solves, from the earliest time that any loop can be
//! there; each job then still needs the later machines for its last loop.

use super::shop::{Cost, Shop, State};
use crate::model::Time;

/// A job at one of its loops, as a machine sees it.
#[derive(Clone, Copy)]
struct Rest {
    job: usize,
    index: usize,
    /// The job's work on this machine, from that loop on.
    work: Time,
    /// Its last loop's work on the later machines.
    tail: Time,
}

pub struct Bound {
    /// For each machine, by falling weight per work.
    rests: Vec<Vec<Rest>>,
    /// For each loop, the work of its job's later loops.
    later: Vec<Time>,
}

impl Bound {
    /// Unless `everywhere`, it serves only the first state, and stays small on a large instance.
    pub fn new(shop: &Shop, everywhere: bool) -> Self {
        let total = |times: &[u32]| times.iter().map(|&time| Time::from(time)).sum::<Time>();
        let (mut rests, mut later) =
            (vec![Vec::new(); shop.machines], vec![0; shop.first[shop.weights.len()]]);
        for (job, loops) in shop.first.windows(2).map(|pair| pair[0]..pair[1]).enumerate() {
            for index in (loops.start + 1..loops.end).rev() {
                later[index - 1] = later[index] + total(shop.times(index));
            }
            let last = shop.times(loops.end - 1);
            let mut tail = total(last);
            for (machine, rests) in rests.iter_mut().enumerate() {
                tail -= Time::from(last[machine]);
                let mut work = 0;
                for index in loops.clone().rev() {
                    work += Time::from(shop.times(index)[machine]);
                    rests.extend((everywhere || index == loops.start).then_some(Rest {
                        job,
                        index,
                        work,
                        tail,
                    }));
                }
            }
        }
        let product = |a: &Rest, b: &Rest| Cost::from(shop.weights[a.job]) * Cost::from(b.work);
        rests.iter_mut().for_each(|rests| rests.sort_by(|a, b| product(b, a).cmp(&product(a, b))));
        Self { rests, later }
    }

    pub fn of(&self, shop: &Shop, state: &State) -> Cost {
        let (mut earliest, mut by_jobs) = (vec![Time::MAX; shop.machines], 0);
        for job in (0..shop.weights.len()).filter(|&job| state.is_open(shop, job)) {
            let mut time = state.ready[job];
            for ((earliest, &free), &length) in
                earliest.iter_mut().zip(&state.free).zip(shop.times(state.next[job]))
            {
                time = time.max(free);
                *earliest = time.min(*earliest);
                time += Time::from(length);
            }
            by_jobs += Cost::from(shop.weights[job]) * Cost::from(time + self.later[state.next[job]]);
        }
        let by_machine = |(rests, mut time): (&Vec<Rest>, Time)| {
            let cost = |rest: &Rest| {
                time += rest.work;
                Cost::from(shop.weights[rest.job]) * Cost::from(time + rest.tail)
            };
            rests.iter().filter(|rest| state.next[rest.job] == rest.index).map(cost).sum()
        };
        state.cost + self.rests.iter().zip(earliest).map(by_machine).fold(by_jobs, Cost::max)
    }
}
