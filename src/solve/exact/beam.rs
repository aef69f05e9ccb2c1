//! The paper's dynamic program, pruned by slack and held to a width. States are compared in full.
//!
//! A state that is cut for width still bounds every schedule through it, so each pass proves a lower
//! bound, and a pass that cuts nothing proves the optimum.

use std::mem;

use hashbrown::HashTable;

use super::certificate::{Detour, Slacks};
use super::network::Network;
use super::problem::{Assignment, Cost, LaneJob, Problem};
use crate::solve::hashing::scrambled;
use crate::solve::run::{MEMORY_BUDGET, Run, Stopped};

/// A pass may take this many bytes. The rest of the budget is for the network and its certificate.
const MOST_BYTES: usize = MEMORY_BUDGET / 4;
/// What a state's ends and moves take for each lane, in bytes, in two layers whose vectors may have doubled.
const BYTES_PER_LANE: usize = 32;
/// Even a pass with hardly any work keeps this many states, so that it has some chance to reach a schedule.
const NARROWEST: u64 = 8;

/// The work of weighing the move to one lane.
const MOVE_WORK: usize = 4;
/// The work of making a state and looking it up, apart from one step for each lane.
const STATE_WORK: usize = 40;
/// The work of entering an arc in the table of offers, and clearing it again.
const ARC_WORK: usize = 2;

pub struct Pass {
    /// The cheapest schedule that the pass completed.
    pub found: Option<Assignment>,
    /// No schedule that was cut for width costs less. `None` if nothing was cut.
    pub cut: Option<Cost>,
}

/// The width of a pass that takes about this much work, within its share of the memory budget.
pub fn width(problem: &Problem, work: u64) -> usize {
    let jobs = problem.jobs.len();
    let history_bytes = size_of::<Origin>() * jobs;
    // There are two layers, whose vectors may have doubled.
    let layer_bytes = BYTES_PER_LANE * problem.lanes + 4 * size_of::<State>();
    let widest = MOST_BYTES / (history_bytes + layer_bytes);
    let work_per_width = jobs * (STATE_WORK + (MOVE_WORK + 1) * problem.lanes);
    (work / work_per_width as u64).clamp(NARROWEST, widest as u64) as usize
}

pub fn pass(
    problem: &Problem,
    network: &Network,
    slacks: &Slacks,
    width: usize,
    run: &mut Run<'_>,
) -> Result<Pass, Stopped> {
    let mut beam = Beam::new(problem.lanes, network, slacks);
    let mut history: Vec<Vec<Origin>> = Vec::new();
    for (index, job) in problem.jobs.iter().enumerate() {
        beam.enter_offers(index);
        beam.list_moves(run)?;
        beam.cut_to(width);
        beam.make_moves(job, run)?;
        run.states += beam.layer.states.len() as u64;
        history.push(beam.layer.states.iter().map(|state| state.origin).collect());
        beam.clear_offers(index);
        run.spend(ARC_WORK * network.arcs(index).len())?;
    }

    let states = &beam.layer.states;
    let cheapest = (0..states.len()).min_by_key(|&state| states[state].cost);
    Ok(Pass {
        found: cheapest.map(|state| trace_back(&history, state, problem.lanes)),
        cut: beam.least_cut_slack.map(|slack| slacks.cost_with(slack)),
    })
}

/// The lane of each job on the way to a final state.
fn trace_back(history: &[Vec<Origin>], mut state: usize, lanes: usize) -> Assignment {
    let mut assignment = vec![0; history.len()];
    for (lane, origins) in assignment.iter_mut().zip(history).rev() {
        let origin = origins[state];
        *lane = origin.lane(lanes);
        state = origin.parent(lanes);
    }
    assignment
}

/// The state before, and the lane that took the job. They share one word, as a pass keeps every origin.
#[derive(Clone, Copy)]
struct Origin(u32);

impl Origin {
    fn new(parent: usize, lane: usize, lanes: usize) -> Self {
        Self((parent * lanes + lane) as u32)
    }

    fn parent(self, lanes: usize) -> usize {
        self.0 as usize / lanes
    }

    fn lane(self, lanes: usize) -> usize {
        self.0 as usize % lanes
    }
}

/// A way to a next state. Its slack is in the high half and its origin in the low half, so that moves
/// are ordered by slack as plain numbers.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Move(u64);

impl Move {
    fn new(slack: u32, origin: Origin) -> Self {
        Self((u64::from(slack) << 32) | u64::from(origin.0))
    }

    fn slack(self) -> u32 {
        (self.0 >> 32) as u32
    }

    fn origin(self) -> Origin {
        Origin(self.0 as u32)
    }
}

#[derive(Clone, Copy)]
struct State {
    cost: Cost,
    /// A hash of the lanes' ends, which a move updates without reading them all.
    hash: u64,
    slack: u32,
    origin: Origin,
}

/// What the present job means to a lane that ends at some rank.
#[derive(Clone, Copy)]
struct Offer {
    detour: Detour,
    head: u32,
}

/// Where the job has no arc, taking it has too much slack. That spares the inner loop a branch.
const NO_ARC: Offer = Offer { detour: Detour { take: u32::MAX, skip: 0 }, head: 0 };

/// A pass under way. Its buffers are kept from job to job.
struct Beam<'a> {
    lanes: usize,
    network: &'a Network,
    slacks: &'a Slacks,
    layer: Layer,
    next: Layer,
    /// Finds a state of the next layer by its ends.
    index: HashTable<u32>,
    /// Rank by rank.
    offers: Vec<Offer>,
    moves: Vec<Move>,
    least_cut_slack: Option<u32>,
}

impl<'a> Beam<'a> {
    fn new(lanes: usize, network: &'a Network, slacks: &'a Slacks) -> Self {
        let first = State { cost: 0, hash: 0, slack: 0, origin: Origin(0) };
        Self {
            lanes,
            network,
            slacks,
            layer: Layer { states: vec![first], ends: (0..lanes as u32).collect() },
            next: Layer::default(),
            index: HashTable::new(),
            offers: vec![NO_ARC; network.times.len()],
            moves: Vec::new(),
            least_cut_slack: None,
        }
    }

    fn enter_offers(&mut self, job: usize) {
        let offers = &mut self.offers[..];
        for span in self.network.spans(job) {
            for ((tail, head), &detour) in span.arcs().zip(&self.slacks.arcs[span.arc as usize..]) {
                offers[tail] = Offer { detour, head: head as u32 };
            }
        }
    }

    fn clear_offers(&mut self, job: usize) {
        for span in self.network.spans(job) {
            self.offers[span.tails()].fill(NO_ARC);
        }
    }

    /// Lists the moves that can still lead to a better schedule. One lane takes the job, and the rest skip it.
    fn list_moves(&mut self, run: &mut Run<'_>) -> Result<(), Stopped> {
        let lanes = self.lanes;
        let offers = &self.offers[..];
        let most = u64::from(self.slacks.most);
        self.moves.clear();
        let states = self.layer.states.iter().zip(self.layer.ends.chunks_exact(lanes));
        for (parent, (state, ends)) in states.enumerate() {
            let skips: u64 = ends.iter().map(|&end| u64::from(offers[end as usize].detour.skip)).sum();
            let if_all_skip = u64::from(state.slack) + skips;
            for (lane, &end) in ends.iter().enumerate() {
                let Detour { take, skip } = offers[end as usize].detour;
                let slack = if_all_skip - u64::from(skip) + u64::from(take);
                if slack <= most {
                    self.moves.push(Move::new(slack as u32, Origin::new(parent, lane, lanes)));
                }
            }
            run.spend(MOVE_WORK * lanes)?;
        }
        Ok(())
    }

    /// Keeps the moves of least slack.
    fn cut_to(&mut self, width: usize) {
        if self.moves.len() <= width {
            return;
        }
        let (_, best_cut, _) = self.moves.select_nth_unstable(width);
        let slack = best_cut.slack();
        if self.least_cut_slack.is_none_or(|least| slack < least) {
            self.least_cut_slack = Some(slack);
        }
        self.moves.truncate(width);
    }

    /// Replaces the layer by the states that the moves lead to.
    fn make_moves(&mut self, job: &LaneJob, run: &mut Run<'_>) -> Result<(), Stopped> {
        let lanes = self.lanes;
        let next = &mut self.next;
        for chosen in &self.moves {
            let origin = chosen.origin();
            let parent = origin.parent(lanes);
            let lane = origin.lane(lanes);
            let before = self.layer.states[parent];
            let ends = &self.layer.ends[parent * lanes..][..lanes];
            let tail = ends[lane];
            let head = self.offers[tail as usize].head;
            let state = State {
                cost: before.cost + job.cost(self.network.times[head as usize]),
                hash: before.hash ^ scrambled(tail) ^ scrambled(head),
                slack: chosen.slack(),
                origin,
            };
            next.ends.extend_from_slice(ends);
            next.ends[next.states.len() * lanes + lane] = head;
            next.keep_cheaper(state, lanes, &mut self.index);
            run.spend(STATE_WORK + lanes)?;
        }

        mem::swap(&mut self.layer, next);
        next.states.clear();
        next.ends.clear();
        self.index.clear();
        Ok(())
    }
}

/// The states after some number of jobs.
#[derive(Default)]
struct Layer {
    states: Vec<State>,
    /// The rank of each lane's end, state by state.
    ends: Vec<u32>,
}

impl Layer {
    /// Adds a state whose ends were just appended, or merges it with its twin.
    fn keep_cheaper(&mut self, state: State, lanes: usize, index: &mut HashTable<u32>) {
        let (known, ends) = self.ends.split_at(self.states.len() * lanes);
        let is_twin = |&other: &u32| &known[other as usize * lanes..][..lanes] == ends;
        if let Some(&twin) = index.find(state.hash, is_twin) {
            self.ends.truncate(known.len());
            let twin = &mut self.states[twin as usize];
            if state.cost < twin.cost {
                *twin = state;
            }
        } else {
            let hash_of = |&other: &u32| self.states[other as usize].hash;
            index.insert_unique(state.hash, self.states.len() as u32, hash_of);
            self.states.push(state);
        }
    }
}
