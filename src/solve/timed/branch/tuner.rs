//! Fitting a blend's shares to the states of one set. It only suggests, in floating point.
//!
//! A blend's bound is concave in its shares, and rises with the share of a machine on which Smith's order for the blend
//! costs much. Sets that follow each other are alike, so the shares go on from set to set, with a few steps in each.

use super::jobs::{Jobs, OpenJob};
use crate::solve::float::dot;

const STEPS: usize = 4;
/// A step changes no share by more than this part of it.
const STEP_LENGTH: f64 = 0.5;
/// Each machine keeps about this part of an even share, so that it can come back soon.
const LEAST_SHARE: f64 = 0.02;

pub struct Tuner {
    /// They sum to 1.
    shares: Vec<f64>,
    /// By index: the rest of its job.
    rests: Vec<Rest>,
}

/// Its lists go machine by machine.
struct Rest {
    weight: f64,
    work: Vec<f64>,
    /// What its last loop takes after that machine.
    tail: Vec<f64>,
}

impl Tuner {
    pub fn new(jobs: &Jobs<'_>) -> Self {
        let shop = jobs.shop;
        let rest = |index: usize| {
            let job = jobs.at(index).job;
            let loops = index..shop.loops(job).end;
            let last = shop.times(loops.end - 1);
            let work =
                |machine: usize| loops.clone().map(|index| f64::from(shop.times(index)[machine])).sum();
            let tail = |machine: usize| last[machine + 1..].iter().copied().map(f64::from).sum();
            Rest {
                weight: shop.weights[job] as f64,
                work: (0..shop.machines).map(work).collect(),
                tail: (0..shop.machines).map(tail).collect(),
            }
        };
        let shares = vec![1.0 / shop.machines as f64; shop.machines];
        Self { shares, rests: (0..shop.loop_count()).map(rest).collect() }
    }

    /// Good shares for these jobs, if the machines are free from these times.
    pub fn fit(&mut self, open: &[OpenJob], free: &[f64]) -> Vec<f64> {
        let mut best_bound = f64::MIN;
        let mut best_shares = self.shares.clone();
        for _ in 0..STEPS {
            let costs = self.costs_by_machine(open, free);
            let bound = dot(&costs, &self.shares);
            if bound > best_bound {
                best_bound = bound;
                best_shares.clone_from(&self.shares);
            }
            let widest = costs.iter().map(|cost| (cost - bound).abs()).fold(1.0, f64::max);
            let least = LEAST_SHARE / costs.len() as f64;
            for (share, cost) in self.shares.iter_mut().zip(costs) {
                *share = (*share * (1.0 + STEP_LENGTH * (cost - bound) / widest)).max(least);
            }
            let sum: f64 = self.shares.iter().sum();
            for share in &mut self.shares {
                *share /= sum;
            }
        }
        best_shares
    }

    /// What the blend's order costs on each machine alone.
    fn costs_by_machine(&self, open: &[OpenJob], free: &[f64]) -> Vec<f64> {
        let rests = open.iter().map(|open| &self.rests[open.index]);
        let mut order: Vec<_> =
            rests.map(|rest| (dot(&rest.work, &self.shares) / rest.weight, rest)).collect();
        order.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut times = free.to_vec();
        let mut costs = vec![0.0; free.len()];
        for (_, rest) in order {
            for (((cost, time), work), tail) in
                costs.iter_mut().zip(&mut times).zip(&rest.work).zip(&rest.tail)
            {
                *time += work;
                *cost += rest.weight * (*time + tail);
            }
        }
        costs
    }
}
