//! The open parts of the search space, and how to split one: by when a job starts.

use super::ascent::Starts;
use super::network::Network;
use super::problem::{Cost, Problem};
use super::windows::precedes;
use crate::solve::run::MEMORY;

/// What an untried split is hoped to gain, as a share of the gap.
const HOPE: f64 = 0.03;
/// Splits on this many neighbours to either side tell something about a job too.
const NEIGHBOURS: usize = 3;

pub struct Node {
    pub network: Network,
    pub prices: Vec<f64>,
    pub bound: Cost,
    /// The split that made it. The root has none.
    pub split: Option<usize>,
}

struct Split {
    job: usize,
    /// The bound in floating point, before the split.
    before: f64,
    /// What the first of its two sides gained.
    first_gain: Option<f64>,
}

pub struct Tree {
    open: Vec<Node>,
    splits: Vec<Split>,
    /// For each job, what its splits gained in all, and how many there were.
    gains: Vec<(f64, f64)>,
}

impl Tree {
    pub fn new(root: Node) -> Self {
        Self { gains: vec![(0.0, 0.0); root.prices.len()], open: vec![root], splits: Vec::new() }
    }

    pub fn least_bound(&self) -> Cost {
        self.open.iter().map(|node| node.bound).min().unwrap_or(Cost::MAX)
    }

    /// Of the nodes that may beat `best`, the one of least bound, or the newest when memory runs short.
    pub fn take(&mut self, best: Cost) -> Option<Node> {
        self.open.retain(|node| node.bound < best);
        let least = (0..self.open.len()).rev().min_by_key(|&index| self.open[index].bound)?;
        let bytes: usize =
            self.open.iter().map(|node| node.network.bytes() + size_of_val(&node.prices[..])).sum();
        if bytes > MEMORY / 8 { self.open.pop() } else { Some(self.open.remove(least)) }
    }

    /// Notes the bound that one side of a split reached. A split counts only if both sides gain.
    pub fn learn(&mut self, split: usize, after: f64, best: f64) {
        let Split { job, before, first_gain } = &mut self.splits[split];
        let gain = ((after - *before) / (best - *before).max(1.0)).clamp(0.0, 1.0);
        if let Some(first) = first_gain.replace(gain) {
            let (total, count) = &mut self.gains[*job];
            (*total, *count) = (*total + (first * gain).sqrt(), *count + 1.0);
        }
    }

    fn expected_gain(&self, job: usize) -> f64 {
        let near = &self.gains[job.saturating_sub(NEIGHBOURS)..self.gains.len().min(job + NEIGHBOURS + 1)];
        let (total, count) =
            near.iter().fold((HOPE, 0.3), |(total, count), gain| (total + gain.0, count + gain.1));
        (self.gains[job].0 + 0.3 * total / count) / (self.gains[job].1 + 0.3)
    }

    /// Splits a node at the mean start of a job that the relaxation is unsure of. If every job has only
    /// one start left, the node is put back: a pass of the dynamic program then settles it.
    pub fn split(&mut self, problem: &Problem, node: Node, starts: &[Starts], before: f64) {
        let network = &node.network;
        let choice = |job: usize| {
            let spans = network.spans(job);
            let (first, last) =
                (network.times[spans.first()?.tails().start], network.times[spans.last()?.tails().end - 1]);
            let score = starts[job].spread() * self.expected_gain(job);
            (first < last).then(|| (score, job, (starts[job].mean() as u32).clamp(first, last - 1)))
        };
        let Some((_, job, time)) = (0..starts.len()).filter_map(choice).max_by(|a, b| a.0.total_cmp(&b.0))
        else {
            return self.open.push(node);
        };
        // The jobs that precede this one start early with it, and those that it precedes start late with it.
        let jobs = &problem.jobs;
        let early = network.filtered(problem, |other, start| {
            start <= time || other > job || !precedes(&jobs[other], &jobs[job])
        });
        let late = network.filtered(problem, |other, start| {
            start > time || other < job || !precedes(&jobs[job], &jobs[other])
        });
        let split = Some(self.splits.len());
        self.splits.push(Split { job, before, first_gain: None });
        self.open.extend([late, early].map(|network| Node {
            network,
            prices: node.prices.clone(),
            bound: node.bound,
            split,
        }));
    }
}
