//! Seeking good shares, in floating point.
//!
//! The bound is concave in them. It rises with a job's share of a machine by when that job would end there, behind
//! those that go before it in their pairs. Each search begins where the last left off, since the next set is much alike.

use super::rest::Rest;
use crate::solve::float::{dot, greater};
use crate::solve::timed::shop::Shop;

/// A step changes no share by more than this part of it.
const STEP_LENGTH: f64 = 0.35;
/// Each machine keeps about this part of an even share, so that it can come back soon.
const LEAST_SHARE: f64 = 0.001;

pub struct Tuner<'a> {
    shop: &'a Shop,
    /// Job by job, machine by machine. Those of a job sum to 1.
    shares: Vec<f64>,
}

/// The rests of one search. Each list but the first goes rest by rest, machine by machine.
struct Table {
    weights: Vec<f64>,
    works: Vec<f64>,
    /// When it would end by that machine, if it went first.
    ends_alone: Vec<f64>,
}

impl<'a> Tuner<'a> {
    pub fn new(shop: &'a Shop) -> Self {
        Self { shop, shares: vec![1.0 / shop.machines as f64; shop.job_count() * shop.machines] }
    }

    /// The best shares that some steps find, rest by rest, if the machines are free from these times.
    pub fn fit(&mut self, rests: &[&Rest], free: &[f64], steps: usize) -> Vec<f64> {
        let machines = self.shop.machines;
        let table = Table::new(self.shop, rests, free);
        let of_job = |rest: &Rest| rest.job * machines..(rest.job + 1) * machines;
        let mut shares: Vec<f64> =
            rests.iter().flat_map(|rest| &self.shares[of_job(rest)]).copied().collect();
        let mut best_shares = shares.clone();
        let mut best_bound = f64::MIN;
        for _ in 0..steps {
            let ends = table.ends(&shares, machines);
            let by_rest = shares.chunks_exact(machines).zip(ends.chunks_exact(machines));
            let bound =
                by_rest.zip(&table.weights).map(|((shares, ends), weight)| weight * dot(shares, ends)).sum();
            if bound > best_bound {
                best_bound = bound;
                best_shares.clone_from(&shares);
            }
            for (shares, ends) in shares.chunks_exact_mut(machines).zip(ends.chunks_exact(machines)) {
                shift_toward_late_ends(shares, ends);
            }
        }
        for (rest, shares) in rests.iter().zip(shares.chunks_exact(machines)) {
            self.shares[of_job(rest)].copy_from_slice(shares);
        }
        best_shares
    }
}

impl Table {
    fn new(shop: &Shop, rests: &[&Rest], free: &[f64]) -> Self {
        let mut table = Self { weights: Vec::new(), works: Vec::new(), ends_alone: Vec::new() };
        for rest in rests {
            table.weights.push(shop.weights[rest.job] as f64);
            table.works.extend(rest.work.iter().map(|&work| work as f64));
            table.ends_alone.extend(rest.length.iter().zip(free).map(|(&length, free)| free + length as f64));
        }
        table
    }

    /// The same as `ends_alone`, if of each pair the one goes first that delays the other less.
    fn ends(&self, shares: &[f64], machines: usize) -> Vec<f64> {
        let row = |rest: usize| rest * machines..(rest + 1) * machines;
        let delay = |first: usize, second: usize| {
            self.weights[second] * dot(&shares[row(second)], &self.works[row(first)])
        };
        let mut ends = self.ends_alone.clone();
        for one in 0..self.weights.len() {
            for other in 0..one {
                let [first, second] =
                    if delay(one, other) < delay(other, one) { [one, other] } else { [other, one] };
                for (end, work) in ends[row(second)].iter_mut().zip(&self.works[row(first)]) {
                    *end += work;
                }
            }
        }
        ends
    }
}

fn shift_toward_late_ends(shares: &mut [f64], ends: &[f64]) {
    let mean = dot(shares, ends);
    let widest = ends.iter().map(|end| (end - mean).abs()).fold(1.0, greater);
    let rate = STEP_LENGTH / widest;
    let least = LEAST_SHARE / shares.len() as f64;
    for (share, end) in shares.iter_mut().zip(ends) {
        *share = greater(*share * (1.0 + rate * (end - mean)), least);
    }
    let scale = 1.0 / shares.iter().sum::<f64>();
    for share in shares {
        *share *= scale;
    }
}
