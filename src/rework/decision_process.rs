//! An instance with rework as a Markov decision process.
//!
//! A state is each job's phase (the loops behind it) and which jobs started in the last m − 1 slots. Rework
//! is memoryless, so the states are finite and nothing is truncated. A move may leave machine 1 idle.

use std::collections::HashMap;

use foldhash::fast::FixedState;

use super::policy::ByPolicy;
use super::prospects::{chance_to_finish, last_phase};
use super::simulator::Simulator;
use crate::error::{Error, ErrorKind};
use crate::model::Instance;
use crate::text::words::grouped;

/// The states grow exponentially with the jobs, so more are refused without a try.
const MOST_JOBS: usize = 12;
/// A state has a slot for each machine but one, so this bounds its size.
const MOST_MACHINES: u32 = 50;

/// An index into the nodes. The process starts at 0.
pub type NodeId = u32;

/// What can be done in one state.
pub struct Node {
    /// The weight of the unfinished jobs.
    pub weight: f64,
    /// There are none once every job has finished.
    pub moves: Vec<Move>,
    /// The move that each policy makes.
    pub choices: ByPolicy<Option<Move>>,
}

/// Where it leads to start some job, or none, as the oldest running loop ends.
#[derive(Clone, Copy)]
pub enum Move {
    Certain(NodeId),
    /// The loop that ends may be its job's last.
    Uncertain {
        chance_to_finish: f64,
        if_finished: NodeId,
        otherwise: NodeId,
    },
}

/// A node for every state that some policy can reach.
pub fn explore(instance: &Instance, most_states: usize) -> Result<Vec<Node>, Error> {
    if instance.jobs().len() > MOST_JOBS || instance.machines() > MOST_MACHINES {
        return Err(too_large(most_states));
    }
    let mut explorer = Explorer {
        instance,
        simulators: ByPolicy::try_from_fn(|policy| Simulator::new(instance, policy))?,
        states: Vec::new(),
        ids: HashMap::default(),
    };
    explorer.id_of(State::first(instance));
    let mut nodes = Vec::new();
    while let Some(state) = explorer.states.get(nodes.len()).cloned() {
        nodes.push(explorer.node(&state));
        if explorer.states.len() > most_states {
            return Err(too_large(most_states));
        }
    }
    Ok(nodes)
}

fn too_large(most_states: usize) -> Error {
    let states = grouped(most_states);
    let cause = format!("exact values are computed for up to {MOST_JOBS} jobs and {states} states");
    Error::new(ErrorKind::Unsupported, cause)
}

/// The job that starts in a time slot, if one does. A byte is enough for [`MOST_JOBS`].
type Slot = Option<u8>;

#[derive(Clone, PartialEq, Eq, Hash)]
struct State {
    /// For each job. A finished job has no phase.
    phases: [Option<u32>; MOST_JOBS],
    /// The last m − 1 slots, from the oldest.
    running: Vec<Slot>,
}

/// A job that has not finished.
#[derive(Clone, Copy)]
struct OpenJob {
    index: usize,
    phase: u32,
}

impl OpenJob {
    fn slot(self) -> Slot {
        Some(self.index as u8)
    }
}

impl State {
    fn first(instance: &Instance) -> Self {
        let mut phases = [None; MOST_JOBS];
        phases[..instance.jobs().len()].fill(Some(0));
        Self { phases, running: vec![None; instance.machines() as usize - 1] }
    }

    fn open_job(&self, index: usize) -> Option<OpenJob> {
        Some(OpenJob { index, phase: self.phases[index]? })
    }

    fn open_jobs(&self) -> impl Iterator<Item = OpenJob> {
        (0..MOST_JOBS).filter_map(|index| self.open_job(index))
    }

    fn waiting_jobs(&self) -> impl Iterator<Item = OpenJob> {
        self.open_jobs().filter(|job| !self.running.contains(&job.slot()))
    }

    /// Lets one slot pass, and returns the job whose loop ends with it.
    fn advance(&mut self, started: Slot) -> Option<OpenJob> {
        self.running.push(started);
        let oldest = self.running.remove(0)?;
        self.open_job(oldest.into())
    }

    fn with_phase(mut self, job: OpenJob, phase: Option<u32>) -> Self {
        self.phases[job.index] = phase;
        self
    }
}

struct Explorer<'a> {
    instance: &'a Instance,
    simulators: ByPolicy<Simulator<'a>>,
    /// In the order in which they were found, which is that of their nodes.
    states: Vec<State>,
    ids: HashMap<State, NodeId, FixedState>,
}

impl Explorer<'_> {
    fn node(&mut self, state: &State) -> Node {
        let waiting: Vec<OpenJob> = state.waiting_jobs().collect();
        let mut moves: Vec<Move> = waiting.iter().map(|job| self.move_from(state, job.slot())).collect();
        // To idle in an empty shop would only lead back to this state.
        let is_anything_running = state.running.iter().any(Option::is_some);
        let idle = is_anything_running.then(|| self.move_from(state, None));

        // A policy idles only when no job waits.
        let choices = ByPolicy::from_fn(|policy| {
            let rank = |job: &OpenJob| self.simulators[policy].rank(job.index, job.phase);
            let first = waiting.iter().zip(&moves).max_by_key(|(job, _)| rank(job));
            first.map(|(_, &chosen)| chosen).or(idle)
        });
        if let Some(idle) = idle {
            moves.push(idle);
        }
        let weight =
            state.open_jobs().map(|job| self.instance.jobs()[job.index].weight().value().to_f64()).sum();
        Node { weight, moves, choices }
    }

    fn move_from(&mut self, state: &State, started: Slot) -> Move {
        let mut next = state.clone();
        let Some(ending) = next.advance(started) else {
            return Move::Certain(self.id_of(next));
        };
        let job = &self.instance.jobs()[ending.index];
        let chance = chance_to_finish(job, ending.phase);
        let next_phase = Some(last_phase(job).min(ending.phase + 1));
        if chance <= 0.0 {
            Move::Certain(self.id_of(next.with_phase(ending, next_phase)))
        } else if chance >= 1.0 {
            Move::Certain(self.id_of(next.with_phase(ending, None)))
        } else {
            Move::Uncertain {
                chance_to_finish: chance,
                if_finished: self.id_of(next.clone().with_phase(ending, None)),
                otherwise: self.id_of(next.with_phase(ending, next_phase)),
            }
        }
    }

    /// A state that is new joins those to be explored.
    fn id_of(&mut self, state: State) -> NodeId {
        *self.ids.entry(state).or_insert_with_key(|state| {
            self.states.push(state.clone());
            self.states.len() as NodeId - 1
        })
    }
}
