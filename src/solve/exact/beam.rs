//! The paper's dynamic program, pruned by slack and held to a width. States are compared in full.
//!
//! A state that is cut for width still bounds every schedule through it, so each pass proves a lower
//! bound, and a pass that cuts nothing proves the optimum.

use hashbrown::HashTable;

use super::certificate::{Detour, Slacks};
use super::network::Network;
use super::problem::{Assignment, Cost, Problem};
use crate::solve::Run;
use crate::solve::run::{MEMORY, Stopped};

pub struct Pass {
    /// The cheapest schedule that the pass completed.
    pub found: Option<Assignment>,
    /// No schedule that was cut for width costs less.
    pub cut: Option<Cost>,
}

#[derive(Clone, Copy)]
struct State {
    cost: Cost,
    hash: u64,
    slack: u32,
    /// The state before, times the number of lanes, plus the lane that took the job.
    origin: u32,
}

#[derive(Default)]
struct Layer {
    states: Vec<State>,
    /// The rank of each lane's end, state by state.
    ends: Vec<u32>,
}

/// What the present job means to a lane that ends at some rank.
#[derive(Clone, Copy)]
struct Offer {
    detour: Detour,
    head: u32,
}

const NO_ARC: Offer = Offer { detour: Detour { take: u32::MAX, skip: 0 }, head: 0 };

/// The width of a pass that takes about this much work, within a quarter of the memory budget.
pub fn width(problem: &Problem, work: u64) -> usize {
    let widest = MEMORY / 4 / (4 * problem.jobs.len() + 32 * problem.lanes + 4 * size_of::<State>());
    (work / (problem.jobs.len() * (40 + 5 * problem.lanes)) as u64).clamp(8, widest as u64) as usize
}

pub fn pass(
    problem: &Problem,
    network: &Network,
    slacks: &Slacks,
    width: usize,
    run: &mut Run<'_>,
) -> Result<Pass, Stopped> {
    let lanes = problem.lanes;
    let first = State { cost: 0, hash: 0, slack: 0, origin: 0 };
    let (mut layer, mut next) =
        (Layer { states: vec![first], ends: (0..lanes as u32).collect() }, Layer::default());
    let mut offers = vec![NO_ARC; network.times.len()];
    let (mut moves, mut index): (Vec<u64>, HashTable<u32>) = (Vec::new(), HashTable::new());
    let (mut history, mut cut): (Vec<Vec<u32>>, u32) = (Vec::new(), u32::MAX);
    for (job, task) in problem.jobs.iter().enumerate() {
        for span in network.spans(job) {
            for ((tail, head), &detour) in span.arcs().zip(&slacks.arcs[span.arc as usize..]) {
                offers[tail] = Offer { detour, head: head as u32 };
            }
        }
        // A move is its slack in the high half and its origin in the low half.
        moves.clear();
        for (parent, (state, ends)) in layer.states.iter().zip(layer.ends.chunks_exact(lanes)).enumerate() {
            let skips = ends.iter().map(|&end| u64::from(offers[end as usize].detour.skip));
            let skipping = u64::from(state.slack) + skips.sum::<u64>();
            for (lane, &end) in ends.iter().enumerate() {
                let Detour { take, skip } = offers[end as usize].detour;
                let slack = skipping - u64::from(skip) + u64::from(take);
                if slack <= slacks.most.into() {
                    moves.push(slack << 32 | (parent * lanes + lane) as u64);
                }
            }
            run.spend(4 * lanes)?;
        }
        if moves.len() > width {
            cut = cut.min((*moves.select_nth_unstable(width).1 >> 32) as u32);
            moves.truncate(width);
        }
        for &choice in &moves {
            let (slack, origin) = ((choice >> 32) as u32, choice as u32);
            let (parent, lane) = (origin as usize / lanes, origin as usize % lanes);
            let (before, ends) = (layer.states[parent], &layer.ends[parent * lanes..][..lanes]);
            let head = offers[ends[lane] as usize].head;
            let hash = before.hash ^ scrambled(ends[lane]) ^ scrambled(head);
            let state =
                State { cost: before.cost + task.cost(network.times[head as usize]), hash, slack, origin };
            next.ends.extend_from_slice(ends);
            next.ends[next.states.len() * lanes + lane] = head;
            next.keep_cheaper(state, lanes, &mut index);
            run.spend(40 + lanes)?;
        }
        run.states += next.states.len() as u64;
        history.push(next.states.iter().map(|state| state.origin).collect());
        network.spans(job).iter().for_each(|span| offers[span.tails()].fill(NO_ARC));
        run.spend(2 * network.arcs(job).len())?;
        std::mem::swap(&mut layer, &mut next);
        next.states.clear();
        next.ends.clear();
        index.clear();
    }
    let cheapest = (0..layer.states.len()).min_by_key(|&state| layer.states[state].cost);
    let found = cheapest.map(|mut state| {
        let mut assignment = vec![0; history.len()];
        for (lane, origins) in assignment.iter_mut().zip(&history).rev() {
            (state, *lane) = (origins[state] as usize / lanes, origins[state] as usize % lanes);
        }
        assignment
    });
    Ok(Pass { found, cut: (cut < u32::MAX).then(|| slacks.cost_with(cut)) })
}

impl Layer {
    /// Adds a state whose ends were just appended, or merges it with its twin.
    fn keep_cheaper(&mut self, state: State, lanes: usize, index: &mut HashTable<u32>) {
        let (known, ends) = self.ends.split_at(self.states.len() * lanes);
        if let Some(&twin) =
            index.find(state.hash, |&other| &known[other as usize * lanes..][..lanes] == ends)
        {
            self.ends.truncate(known.len());
            if state.cost < self.states[twin as usize].cost {
                self.states[twin as usize] = state;
            }
        } else {
            index.insert_unique(state.hash, self.states.len() as u32, |&other| {
                self.states[other as usize].hash
            });
            self.states.push(state);
        }
    }
}

fn scrambled(rank: u32) -> u64 {
    let mixed = (u64::from(rank) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ mixed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9).rotate_left(26)
}
