//! The open parts of the search space, and how to split one: by when a job starts.

use super::ascent::Starts;
use super::network::Network;
use super::problem::{Cost, Problem};
use super::windows::precedes;
use crate::solve::run::MEMORY_BUDGET;

/// The open nodes may take this many bytes. The rest of the budget is for the node at hand.
const MOST_BYTES: usize = MEMORY_BUDGET / 8;

/// A guess counts as this share of one split, so that the first real one outweighs it.
const GUESS_COUNT: f64 = 0.3;
/// Where nothing has been tried, a split is guessed to gain a tenth of the gap.
const FIRST_GUESS: Gains = Gains { total: 0.03, count: GUESS_COUNT };
/// Splits on this many neighbours to either side tell something about a job too.
const NEIGHBOURS: usize = 3;
/// A split counts in inverse proportion to its job's place in the order, plus this.
const EARLY_JOBS: f64 = 10.0;

pub struct Node {
    pub network: Network,
    pub prices: Vec<f64>,
    pub bound: Cost,
    /// The split that made it. The root has none.
    pub split: Option<usize>,
}

impl Node {
    pub fn is_root(&self) -> bool {
        self.split.is_none()
    }

    fn bytes(&self) -> usize {
        self.network.bytes() + size_of_val(&self.prices[..])
    }
}

struct Split {
    job: usize,
    /// The bound in floating point, before the split.
    bound_before: f64,
    /// What the first of its two sides gained.
    first_gain: Option<f64>,
}

/// What some splits gained in all, as shares of the gap, and how many there were.
#[derive(Clone, Copy, Default)]
struct Gains {
    total: f64,
    count: f64,
}

/// A way to split a node: on one side the job starts by this time, and on the other side after it.
struct Candidate {
    job: usize,
    time: u32,
    score: f64,
}

pub struct Tree {
    open: Vec<Node>,
    splits: Vec<Split>,
    /// Job by job.
    gains: Vec<Gains>,
}

impl Tree {
    pub fn new(root: Node) -> Self {
        let gains = vec![Gains::default(); root.prices.len()];
        Self { open: vec![root], splits: Vec::new(), gains }
    }

    /// No schedule in an open node costs less.
    pub fn least_bound(&self) -> Cost {
        self.open.iter().map(|node| node.bound).min().unwrap_or(Cost::MAX)
    }

    /// Of the nodes that may beat `best`, the one of least bound, or the newest when memory runs short.
    pub fn take(&mut self, best: Cost) -> Option<Node> {
        self.open.retain(|node| node.bound < best);
        if self.open.iter().map(Node::bytes).sum::<usize>() > MOST_BYTES {
            return self.open.pop();
        }
        let least = (0..self.open.len()).rev().min_by_key(|&index| self.open[index].bound)?;
        Some(self.open.remove(least))
    }

    /// The job whose starts a split divided.
    pub fn job_of(&self, split: usize) -> usize {
        self.splits[split].job
    }

    /// Notes the bound that one side of a split reached, where the incumbent costs `best`.
    pub fn learn(&mut self, split: usize, bound: f64, best: f64) {
        let split = &mut self.splits[split];
        let gap = (best - split.bound_before).max(1.0);
        let gain = ((bound - split.bound_before) / gap).clamp(0.0, 1.0);
        if let Some(first_gain) = split.first_gain.replace(gain) {
            // By the geometric mean, a split counts only if both sides gain.
            let gains = &mut self.gains[split.job];
            gains.total += (first_gain * gain).sqrt();
            gains.count += 1.0;
        }
    }

    /// Splits a node at the mean start of a job that the relaxation is unsure of. If every job has only
    /// one start left, the node is put back: a pass of the dynamic program then settles it.
    pub fn split(&mut self, problem: &Problem, node: Node, starts: &[Starts], bound_before: f64) {
        let candidates = (0..starts.len()).filter_map(|job| self.candidate(&node.network, job, &starts[job]));
        let Some(Candidate { job, time, .. }) = candidates.max_by(|a, b| a.score.total_cmp(&b.score)) else {
            self.open.push(node);
            return;
        };

        // The jobs that precede this one start early with it, and those that it precedes start late with it.
        let jobs = &problem.jobs;
        let early = node.network.filtered(problem, |other, start| {
            start <= time || other > job || !precedes(&jobs[other], &jobs[job])
        });
        let late = node.network.filtered(problem, |other, start| {
            start > time || other < job || !precedes(&jobs[job], &jobs[other])
        });

        let split = Some(self.splits.len());
        self.splits.push(Split { job, bound_before, first_gain: None });
        for network in [late, early] {
            self.open.push(Node { network, prices: node.prices.clone(), bound: node.bound, split });
        }
    }

    /// `None` unless the job has two starts or more.
    fn candidate(&self, network: &Network, job: usize, starts: &Starts) -> Option<Candidate> {
        let spans = network.spans(job);
        let first = network.times[spans.first()?.tails().start];
        let last = network.times[spans.last()?.tails().end - 1];
        if first >= last {
            return None;
        }
        let time = (starts.mean() as u32).clamp(first, last - 1);
        // A job with few starts left is soon settled, and so is what follows from an early job.
        let handicap = (network.arcs(job).len() as f64).sqrt() * (job as f64 + EARLY_JOBS);
        Some(Candidate { job, time, score: starts.spread() * self.expected_gain(job) / handicap })
    }

    /// The mean gain of the job's own splits, with its neighbourhood's mean as a guess.
    fn expected_gain(&self, job: usize) -> f64 {
        let neighbourhood = job.saturating_sub(NEIGHBOURS)..self.gains.len().min(job + NEIGHBOURS + 1);
        let mut near = FIRST_GUESS;
        for gains in &self.gains[neighbourhood] {
            near.total += gains.total;
            near.count += gains.count;
        }
        let own = self.gains[job];
        (own.total + GUESS_COUNT * near.total / near.count) / (own.count + GUESS_COUNT)
    }
}
