//! Exact expected values of the policies, and of the best policy there is, as a Markov decision process.
//!
//! A state is each job's phase (the loops behind it) and which jobs started in the last m − 1 slots. Rework
//! is memoryless, so the states are finite and nothing is truncated. Values rise from 0 by value iteration.
//! Every slot costs at least c, so once no value can rise by more than r, the true ones are at most
//! 1/(1 − r/c) times as large. The best policy may leave machine 1 idle.

use std::collections::HashMap;

use foldhash::fast::FixedState;

use super::Policy;
use super::policy::{chance_to_finish, last_phase};
use super::simulation::{Sample, Simulator};
use crate::error::Error;
use crate::model::Instance;
use crate::text::words::grouped;

pub const MOST_STATES: usize = 200_000;
const MOST_JOBS: usize = 12;
const MOST_SWEEPS: usize = 5_000;
const FINISHED: u32 = u32::MAX;
const NONE: u32 = u32::MAX;

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Expectations {
    /// In the order of [`Policy::ALL`].
    pub policies: Vec<Sample>,
    /// The least expected objective, and the least expected makespan. Their policies may differ.
    pub best: Sample,
    /// No value is off by more than this share.
    pub error: f64,
    pub states: usize,
}

/// Starting a job, or none, and where that leads as the oldest running loop ends.
struct Move {
    job: u32,
    chance_to_finish: f64,
    if_finished: u32,
    otherwise: u32,
}

struct Node {
    /// The weight of the unfinished jobs.
    weight: f64,
    moves: Vec<Move>,
    /// Which move each policy makes.
    choices: [usize; Policy::ALL.len()],
}

pub fn expectations(instance: &Instance) -> Result<Expectations, Error> {
    let nodes = explore(instance)?;
    let mut error: f64 = 0.0;
    let mut value = |policy: Option<usize>| {
        [true, false].map(|weighted| {
            let (value, off) = iterate(&nodes, policy, weighted);
            error = error.max(off);
            value
        })
    };
    let (policies, best) = ((0..Policy::ALL.len()).map(|policy| value(Some(policy))).collect(), value(None));
    if error > 1e-6 {
        return Err(Error::invalid(
            "the exact values did not settle, because rework is so likely or weights so far apart",
        ));
    }
    Ok(Expectations { policies, best, error, states: nodes.len() })
}

/// Every state that some policy can reach, from the first one on.
fn explore(instance: &Instance) -> Result<Vec<Node>, Error> {
    let (jobs, count, machines) = (instance.jobs(), instance.jobs().len(), instance.machines() as usize);
    let too_large = || {
        Error::invalid(format!(
            "exact values are computed for up to {MOST_JOBS} jobs and {} states",
            grouped(MOST_STATES)
        ))
    };
    if count > MOST_JOBS || machines > 50 {
        return Err(too_large());
    }
    let simulators =
        Policy::ALL.iter().map(|&policy| Simulator::new(instance, policy)).collect::<Result<Vec<_>, _>>()?;
    // The phases, then the running jobs from the oldest.
    let mut states: Vec<Vec<u32>> = vec![[vec![0; count], vec![NONE; machines - 1]].concat()];
    let mut known: HashMap<Vec<u32>, u32, FixedState> = states.iter().cloned().zip(0..).collect();
    let mut nodes = Vec::new();
    while let Some(state) = states.get(nodes.len()).cloned() {
        let (phases, running) = state.split_at(count);
        let open = (0..count as u32).filter(|&job| phases[job as usize] != FINISHED);
        let waiting = open.clone().filter(|job| !running.contains(job));
        let idle = running.iter().any(|&job| job != NONE).then_some(NONE);
        let mut index = |state: Vec<u32>| {
            *known.entry(state).or_insert_with_key(|state| {
                states.push(state.clone());
                states.len() as u32 - 1
            })
        };
        let make = |job: u32| {
            let mut next = [&state[..], &[job]].concat();
            let ending = next.remove(count) as usize;
            let chance = jobs.get(ending).map_or(0.0, |job| chance_to_finish(job, phases[ending]));
            let mut after = |phase: fn(u32, u32) -> u32| {
                let mut next = next.clone();
                jobs.get(ending).iter().for_each(|job| next[ending] = phase(phases[ending], last_phase(job)));
                index(next)
            };
            let if_finished = if chance > 0.0 { after(|_, _| FINISHED) } else { 0 };
            let otherwise = if chance < 1.0 { after(|phase, last| last.min(phase + 1)) } else { 0 };
            Move { job, chance_to_finish: chance, if_finished, otherwise }
        };
        let moves: Vec<Move> = waiting.chain(idle).map(make).collect();
        let choices = std::array::from_fn(|policy| {
            let rank = |&index: &usize| {
                phases
                    .get(moves[index].job as usize)
                    .map(|&done| simulators[policy].rank(moves[index].job as usize, done))
            };
            (0..moves.len()).max_by_key(rank).unwrap_or(0)
        });
        nodes.push(Node {
            weight: open.map(|job| jobs[job as usize].weight().value().to_f64()).sum(),
            moves,
            choices,
        });
        if states.len() > MOST_STATES {
            return Err(too_large());
        }
    }
    Ok(nodes)
}

/// The first state's value under a policy, or under the best one, and the share by which it may be too low.
fn iterate(nodes: &[Node], policy: Option<usize>, weighted: bool) -> (f64, f64) {
    let cost = |node: &Node| if weighted { node.weight } else { 1.0 };
    let updated = |node: &Node, values: &[f64]| {
        let moves = policy.map_or(&node.moves[..], |policy| &node.moves[node.choices[policy]..][..1]);
        let ahead = |step: &Move| {
            let (finished, otherwise) = (values[step.if_finished as usize], values[step.otherwise as usize]);
            step.chance_to_finish * finished + (1.0 - step.chance_to_finish) * otherwise
        };
        cost(node) + moves.iter().map(ahead).fold(f64::INFINITY, f64::min)
    };
    let open = || nodes.iter().enumerate().rev().filter(|(_, node)| !node.moves.is_empty());
    let (mut values, mut rise) = (vec![0.0; nodes.len()], 1.0);
    for sweep in 1..=MOST_SWEEPS.min(400_000_000 / nodes.len()) {
        open().for_each(|(index, node)| values[index] = updated(node, &values));
        if sweep % 8 == 0 {
            rise = open()
                .map(|(index, node)| (updated(node, &values) - values[index]) / cost(node))
                .fold(0.0, f64::max);
        }
        if rise < 1e-10 {
            break;
        }
    }
    // Rounding adds less than the floor given here.
    (values[0], if rise < 1.0 { (rise / (1.0 - rise)).max(1e-10) } else { f64::INFINITY })
}
