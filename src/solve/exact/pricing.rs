//! The Lagrangian relaxation in floating point. With a price πⱼ paid for each use of job j instead of
//! the rule "each job once", every lane is a shortest path, and one backward pass serves them all:
//! Gⱼ(t) = min(Gⱼ₊₁(t), wⱼ·(t + pⱼ) − πⱼ + Gⱼ₊₁(t + pⱼ)).

use super::network::{Network, Span};
use super::problem::Problem;
use crate::solve::float::{lesser, scalar_lesser};
use crate::solve::run::{Run, Stopped};

/// Below this many arcs in a span, on average, vector loops cost more than they save.
const SHORTEST_VECTOR: usize = 12;
/// The work of following one lane past one job. Each arc adds one step.
const LANE_WORK: usize = 8;

/// An arc of a shortest path.
#[derive(Clone, Copy)]
pub struct TakenArc {
    pub job: usize,
    pub start: u32,
}

#[derive(Clone, Copy)]
struct ListedArc {
    tail: u32,
    head: u32,
}

/// An arc that was looked up by its job and tail.
struct FoundArc {
    index: usize,
    head: u32,
}

/// How far a lane has come along its shortest path.
struct Cursor {
    rank: u32,
    to_go: f64,
}

pub struct Pricing<'a> {
    problem: &'a Problem,
    network: &'a Network,
    /// The time of each rank.
    times: Vec<f64>,
    /// Every arc, if the spans are too short for vector loops.
    listed: Vec<ListedArc>,
    /// G at each rank, for the jobs passed so far.
    to_go: Vec<f64>,
    /// Gⱼ₊₁ at the end of each arc.
    after: Vec<f64>,
    /// The arcs of the last shortest paths.
    pub taken: Vec<TakenArc>,
}

impl<'a> Pricing<'a> {
    pub fn new(problem: &'a Problem, network: &'a Network) -> Self {
        let mut listed = Vec::new();
        if network.arc_count() < SHORTEST_VECTOR * network.span_count() {
            let arcs = (0..problem.jobs.len()).flat_map(|job| network.spans(job)).flat_map(Span::arcs);
            listed.extend(arcs.map(|(tail, head)| ListedArc { tail: tail as u32, head: head as u32 }));
        }
        Self {
            problem,
            network,
            times: network.times.iter().copied().map(f64::from).collect(),
            listed,
            to_go: vec![0.0; network.times.len()],
            after: vec![0.0; network.arc_count()],
            taken: Vec::new(),
        }
    }

    /// The bound at these prices.
    pub fn evaluate(&mut self, prices: &[f64], run: &mut Run<'_>) -> Result<f64, Stopped> {
        self.to_go[..self.network.first_end].fill(f64::INFINITY);
        self.to_go[self.network.first_end..].fill(0.0);
        for (job, &price) in prices.iter().enumerate().rev() {
            let weight = self.problem.jobs[job].weight as f64;
            if self.listed.is_empty() {
                self.relax_spans(job, weight, price);
            } else {
                self.relax_listed(job, weight, price);
            }
            run.spend(self.network.arcs(job).len() + LANE_WORK * self.problem.lanes)?;
        }
        self.follow_paths(prices);
        let shortest_paths = &self.to_go[..self.problem.lanes];
        Ok(prices.iter().chain(shortest_paths).sum())
    }

    /// The copy and the loop are free of branches and of aliasing, so they compile to SIMD.
    fn relax_spans(&mut self, job: usize, weight: f64, price: f64) {
        for span in self.network.spans(job) {
            let after = &mut self.after[span.arc as usize..][..span.count as usize];
            after.copy_from_slice(&self.to_go[span.heads()]);
            let to_go = &mut self.to_go[span.tails()];
            let ends = &self.times[span.heads()];
            for ((best, &after), &end) in to_go.iter_mut().zip(&*after).zip(ends) {
                *best = lesser(*best, weight * end - price + after);
            }
        }
    }

    fn relax_listed(&mut self, job: usize, weight: f64, price: f64) {
        let arcs = self.network.arcs(job);
        for (&ListedArc { tail, head }, after) in self.listed[arcs.clone()].iter().zip(&mut self.after[arcs])
        {
            *after = self.to_go[head as usize];
            let best = &mut self.to_go[tail as usize];
            *best = scalar_lesser(*best, weight * self.times[head as usize] - price + *after);
        }
    }

    /// An arc is on a lane's shortest path if it gives the very value that the pass found.
    fn follow_paths(&mut self, prices: &[f64]) {
        self.taken.clear();
        let shortest_paths = &self.to_go[..self.problem.lanes];
        let mut lanes: Vec<Cursor> =
            (0..).zip(shortest_paths).map(|(rank, &to_go)| Cursor { rank, to_go }).collect();
        for (job, &price) in prices.iter().enumerate() {
            let weight = self.problem.jobs[job].weight as f64;
            let tails = self.network.tails(job);
            for lane in lanes.iter_mut().filter(|lane| tails.contains(&lane.rank)) {
                if let Some(FoundArc { index, head }) = self.arc_from(job, lane.rank)
                    && weight * self.times[head as usize] - price + self.after[index] == lane.to_go
                {
                    self.taken.push(TakenArc { job, start: self.network.times[lane.rank as usize] });
                    *lane = Cursor { rank: head, to_go: self.after[index] };
                }
            }
        }
    }

    fn arc_from(&self, job: usize, tail: u32) -> Option<FoundArc> {
        let spans = self.network.spans(job);
        let span = spans[..spans.partition_point(|span| span.tail <= tail)].last()?;
        let offset = tail - span.tail;
        (offset < span.count)
            .then(|| FoundArc { index: (span.arc + offset) as usize, head: span.head + offset })
    }
}
