//! A lower bound on every way to go on from a state: the best of one bound by jobs and one for each machine.
//!
//! By jobs: each ends no sooner than if it went next and never waited again. By a machine: its remaining
//! work is a one-machine problem, which Smith's rule solves, from the earliest time that any loop can be
//! there; each job then still needs the later machines for its last loop.

use super::shop::{Cost, Shop, State};
use crate::model::Time;

/// Which states a bound can be asked about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// Its tables then stay small on a large instance.
    FirstState,
    EveryState,
}

/// The rest of a job from one of its loops on, as a machine sees it.
#[derive(Clone, Copy)]
struct Rest {
    job: usize,
    /// That loop.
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
    later_work: Vec<Time>,
}

impl Bound {
    pub fn new(shop: &Shop, scope: Scope) -> Self {
        Self { rests: rests(shop, scope), later_work: later_work(shop) }
    }

    pub fn of(&self, shop: &Shop, state: &State) -> Cost {
        // When each machine can first have a loop.
        let mut earliest = vec![Time::MAX; shop.machines];
        let mut by_jobs = 0;
        for job in state.open_jobs(shop) {
            let index = state.next[job];
            let mut time = state.ready[job];
            for ((earliest, &free), &length) in earliest.iter_mut().zip(&state.free).zip(shop.times(index)) {
                time = time.max(free);
                *earliest = time.min(*earliest);
                time += Time::from(length);
            }
            by_jobs += shop.job_cost(job, time + self.later_work[index]);
        }

        let mut to_come = by_jobs;
        for (rests, from) in self.rests.iter().zip(earliest) {
            to_come = to_come.max(by_machine(shop, state, rests, from));
        }
        state.cost + to_come
    }
}

fn by_machine(shop: &Shop, state: &State, rests: &[Rest], from: Time) -> Cost {
    let mut time = from;
    let mut cost = 0;
    for rest in rests {
        if state.next[rest.job] == rest.index {
            time += rest.work;
            cost += shop.job_cost(rest.job, time + rest.tail);
        }
    }
    cost
}

fn rests(shop: &Shop, scope: Scope) -> Vec<Vec<Rest>> {
    let mut by_machine = vec![Vec::new(); shop.machines];
    for job in 0..shop.job_count() {
        let loops = shop.loops(job);
        let last_times = shop.times(loops.end - 1);
        let mut tail = total(last_times);
        for (machine, rests) in by_machine.iter_mut().enumerate() {
            tail -= Time::from(last_times[machine]);
            let mut work = 0;
            for index in loops.clone().rev() {
                work += Time::from(shop.times(index)[machine]);
                if scope == Scope::EveryState || index == loops.start {
                    rests.push(Rest { job, index, work, tail });
                }
            }
        }
    }
    for rests in &mut by_machine {
        // Smith's rule: the one goes first whose work would cost the other less.
        rests.sort_by(|a, b| shop.job_cost(b.job, a.work).cmp(&shop.job_cost(a.job, b.work)));
    }
    by_machine
}

fn later_work(shop: &Shop) -> Vec<Time> {
    let mut later = vec![0; shop.loop_count()];
    for job in 0..shop.job_count() {
        for index in shop.loops(job).skip(1).rev() {
            later[index - 1] = later[index] + total(shop.times(index));
        }
    }
    later
}

fn total(times: &[u32]) -> Time {
    times.iter().copied().map(Time::from).sum()
}
