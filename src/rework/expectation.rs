//! Exact expected values of the policies, and of the best policy there is, by value iteration.
//!
//! Values rise from 0. Every slot costs at least some c, so once no value can rise by more than r, the true
//! ones are at most 1/(1 − r/c) times as large.

use serde::{Deserialize, Serialize};

use super::decision_process::{Move, Node, explore};
use super::measure::{ByMeasure, Measure};
use super::policy::{ByPolicy, Policy};
use crate::error::{Error, ErrorKind};
use crate::model::Instance;

/// Values that have not settled after so many sweeps are given up.
const MOST_SWEEPS: usize = 5_000;
/// Some seconds, and some tens of megabytes.
#[cfg(any(feature = "cli", feature = "worker", test))]
const USUAL_BUDGET: Budget = Budget { states: 200_000, updates: 400_000_000 };
/// A look at how far the values can still rise costs as much as a sweep, so it is taken seldom.
const SWEEPS_BETWEEN_LOOKS: usize = 8;
/// The iteration ends below this error. No smaller one is claimed, which leaves room for rounding.
const SETTLED: f64 = 1e-10;
/// A value with a larger error is not called exact.
const LARGEST_ERROR: f64 = 1e-6;

#[derive(Clone, Copy)]
pub struct Budget {
    /// Every state is kept and swept many times, so this bounds both memory and time.
    pub states: usize,
    /// Sweeps × states. A large process gets fewer sweeps, so that it too ends in good time.
    pub updates: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Expectations {
    pub policies: ByPolicy<ByMeasure<f64>>,
    /// The least expected objective, and the least expected makespan. Their policies may differ.
    pub best: ByMeasure<f64>,
    /// No value is off by more than this share.
    pub error: f64,
    pub states: usize,
}

#[cfg(any(feature = "cli", feature = "worker", test))]
pub fn expectations(instance: &Instance) -> Result<Expectations, Error> {
    expectations_within(instance, USUAL_BUDGET)
}

pub fn expectations_within(instance: &Instance, budget: Budget) -> Result<Expectations, Error> {
    let nodes = explore(instance, budget.states)?;
    let sweeps = MOST_SWEEPS.min(budget.updates / nodes.len());
    let mut error: f64 = 0.0;
    let mut expected = |strategy: Strategy, measure: Measure| {
        let approximation = Iteration::new(&nodes, strategy, measure).run(sweeps);
        error = error.max(approximation.error);
        approximation.value
    };
    let policies =
        ByPolicy::from_fn(|policy| ByMeasure::from_fn(|measure| expected(Strategy::Follow(policy), measure)));
    let best = ByMeasure::from_fn(|measure| expected(Strategy::Best, measure));
    if error > LARGEST_ERROR {
        let cause = "the exact values did not settle, because rework is so likely or weights so far apart";
        return Err(Error::new(ErrorKind::Unsupported, cause));
    }
    Ok(Expectations { policies, best, error, states: nodes.len() })
}

/// Which move is made in each state.
#[derive(Clone, Copy)]
enum Strategy {
    Follow(Policy),
    Best,
}

struct Approximation {
    value: f64,
    /// The share by which the value may be too low.
    error: f64,
}

struct Iteration<'a> {
    nodes: &'a [Node],
    strategy: Strategy,
    measure: Measure,
    /// For each node, a lower bound on the expected cost from there on.
    values: Vec<f64>,
}

impl<'a> Iteration<'a> {
    fn new(nodes: &'a [Node], strategy: Strategy, measure: Measure) -> Self {
        Self { nodes, strategy, measure, values: vec![0.0; nodes.len()] }
    }

    /// The expected cost from the first state.
    fn run(mut self, sweeps: usize) -> Approximation {
        let mut rise = f64::INFINITY;
        for sweep in 1..=sweeps {
            for (id, node) in unfinished(self.nodes) {
                self.values[id] = self.updated(node);
            }
            if sweep.is_multiple_of(SWEEPS_BETWEEN_LOOKS) {
                rise = self.largest_rise();
                if rise < SETTLED {
                    break;
                }
            }
        }
        let error = if rise < 1.0 { (rise / (1.0 - rise)).max(SETTLED) } else { f64::INFINITY };
        Approximation { value: self.values[0], error }
    }

    /// The most that an update would add to a value, as a share of the cost of its slot.
    fn largest_rise(&self) -> f64 {
        unfinished(self.nodes)
            .map(|(id, node)| (self.updated(node) - self.values[id]) / self.slot_cost(node))
            .fold(0.0, f64::max)
    }

    fn updated(&self, node: &Node) -> f64 {
        let moves = match self.strategy {
            Strategy::Follow(policy) => node.choices[policy].as_slice(),
            Strategy::Best => &node.moves,
        };
        self.slot_cost(node) + moves.iter().map(|&made| self.value_after(made)).fold(f64::INFINITY, f64::min)
    }

    fn slot_cost(&self, node: &Node) -> f64 {
        match self.measure {
            Measure::Objective => node.weight,
            Measure::Makespan => 1.0,
        }
    }

    fn value_after(&self, made: Move) -> f64 {
        match made {
            Move::Certain(next) => self.values[next as usize],
            Move::Uncertain { chance_to_finish, if_finished, otherwise } => {
                chance_to_finish * self.values[if_finished as usize]
                    + (1.0 - chance_to_finish) * self.values[otherwise as usize]
            }
        }
    }
}

/// The nodes with work left, and their indices. The last come first, because values flow back from the end.
fn unfinished(nodes: &[Node]) -> impl Iterator<Item = (usize, &Node)> {
    nodes.iter().enumerate().rev().filter(|(_, node)| !node.moves.is_empty())
}
