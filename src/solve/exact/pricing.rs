//! The Lagrangian relaxation in floating point. With a price πⱼ paid for each use of job j in place of
//! the rule "each job once", every lane is a shortest path, and one backward pass serves them all:
//! Gⱼ(t) = min(Gⱼ₊₁(t), wⱼ·(t + pⱼ) − πⱼ + Gⱼ₊₁(t + pⱼ)).

use super::network::Network;
use super::problem::Problem;
use crate::solve::Run;
use crate::solve::run::Stopped;

/// Below this many arcs in a span, on average, vector loops cost more than they save.
const SHORTEST_VECTOR: usize = 12;

pub struct Pricing<'a> {
    problem: &'a Problem,
    network: &'a Network,
    times: Vec<f64>,
    /// The ranks of each arc's start and end, if the spans are too short for vector loops.
    listed: Vec<(u32, u32)>,
    /// G at each rank, for the jobs passed so far.
    to_go: Vec<f64>,
    /// Gⱼ₊₁ at the end of each arc.
    after: Vec<f64>,
    /// The arcs of the last shortest paths, as job and start time.
    pub taken: Vec<(usize, u32)>,
}

impl<'a> Pricing<'a> {
    pub fn new(problem: &'a Problem, network: &'a Network) -> Self {
        let mut listed = Vec::new();
        if network.arc_count() < SHORTEST_VECTOR * network.span_count() {
            let spans = (0..problem.jobs.len()).flat_map(|job| network.spans(job));
            listed.extend(spans.flat_map(|span| span.arcs()).map(|(tail, head)| (tail as u32, head as u32)));
        }
        Self {
            problem,
            network,
            times: network.times.iter().map(|&time| time.into()).collect(),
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
        for job in (0..prices.len()).rev() {
            let weight = self.problem.jobs[job].weight as f64;
            if self.listed.is_empty() {
                self.relax_spans(job, weight, prices[job]);
            } else {
                self.relax_listed(job, weight, prices[job]);
            }
            run.spend(self.network.arcs(job).len() + 8 * self.problem.lanes)?;
        }
        self.follow_paths(prices);
        Ok(prices.iter().chain(&self.to_go[..self.problem.lanes]).sum())
    }

    /// Both loops are free of branches and of aliasing, so they compile to SIMD.
    fn relax_spans(&mut self, job: usize, weight: f64, price: f64) {
        for span in self.network.spans(job) {
            let after = &mut self.after[span.arc as usize..][..span.count as usize];
            after.copy_from_slice(&self.to_go[span.heads()]);
            for ((best, &after), &end) in
                self.to_go[span.tails()].iter_mut().zip(&*after).zip(&self.times[span.heads()])
            {
                *best = lesser(*best, weight * end - price + after);
            }
        }
    }

    fn relax_listed(&mut self, job: usize, weight: f64, price: f64) {
        let arcs = self.network.arcs(job);
        for (&(tail, head), after) in self.listed[arcs.clone()].iter().zip(&mut self.after[arcs]) {
            *after = self.to_go[head as usize];
            let best = &mut self.to_go[tail as usize];
            *best = lesser(*best, weight * self.times[head as usize] - price + *after);
        }
    }

    /// An arc is on a lane's shortest path if it gives the very value that the pass found.
    fn follow_paths(&mut self, prices: &[f64]) {
        self.taken.clear();
        let mut lanes: Vec<(u32, f64)> =
            (0..).zip(self.to_go[..self.problem.lanes].iter().copied()).collect();
        for (job, &price) in prices.iter().enumerate() {
            let weight = self.problem.jobs[job].weight as f64;
            for (rank, to_go) in &mut lanes {
                if let Some((arc, head)) = self.arc_from(job, *rank)
                    && weight * self.times[head as usize] - price + self.after[arc] == *to_go
                {
                    self.taken.push((job, self.network.times[*rank as usize]));
                    (*rank, *to_go) = (head, self.after[arc]);
                }
            }
        }
    }

    /// The index and head of the job's arc that starts at this rank.
    fn arc_from(&self, job: usize, rank: u32) -> Option<(usize, u32)> {
        let spans = self.network.spans(job);
        let span = spans[..spans.partition_point(|span| span.tail <= rank)].last()?;
        let offset = rank - span.tail;
        (offset < span.count).then(|| ((span.arc + offset) as usize, span.head + offset))
    }
}

/// Unlike `f64::min`, one instruction natively and in WebAssembly.
pub fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}
