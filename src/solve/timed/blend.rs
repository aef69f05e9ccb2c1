//! Lower bounds from a blend of the machines: one machine on which each loop takes a weighted mean of its times.
//! All machines take the loops in one order, so no schedule beats Smith's rule on the blend.

use std::mem;

use super::shop::{Cost, Shop, weighted};
use crate::model::Time;

/// The shares of a blend are whole, and sum to 2 to this power.
const SHARE_BITS: u32 = 8;
/// Besides each machine alone: the power of its load that a machine's share goes with, and the tilt.
const MIXES: [(f64, f64); 4] = [(0.0, 0.0), (6.0, 0.0), (2.0, -2.0), (2.0, 2.0)];
/// The work of sorting, for each job.
const SORT_WORK: usize = 50;

/// Which states a blend can be asked about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// Its table then stays small on a large instance.
    FirstState,
    EveryState,
}

/// The rest of a job from one of its loops on. Its times are multiplied by the sum of the shares.
#[derive(Clone, Copy)]
struct BlendedRest {
    job: usize,
    /// That loop.
    index: usize,
    work: Time,
    /// What its last loop still takes after the blend.
    tail: Time,
}

pub struct Blend {
    /// Each machine that has a share, with that share.
    shares: Vec<(usize, u64)>,
    bits: u32,
    /// In Smith's order.
    rests: Vec<BlendedRest>,
}

/// What the jobs would cost if none ever waited.
pub fn without_waiting(shop: &Shop) -> Cost {
    (0..shop.job_count()).map(|job| shop.job_cost(job, shop.length(shop.loops(job)))).sum()
}

/// When the first loop of any schedule can be at each machine.
pub fn first_arrivals(shop: &Shop) -> Vec<Time> {
    let mut earliest = vec![Time::MAX; shop.machines];
    for job in 0..shop.job_count() {
        let mut head = 0;
        for (earliest, &time) in earliest.iter_mut().zip(shop.times(shop.first_loop[job])) {
            *earliest = head.min(*earliest);
            head += Time::from(time);
        }
    }
    earliest
}

/// Shares that sum to 1, and go with the machines' loads to a power. With a tilt above 0, later machines have more.
pub fn shares(shop: &Shop, power: f64, tilt: f64) -> Vec<f64> {
    let most = shop.loads.iter().copied().max().unwrap_or(0) as f64;
    let share = |(machine, &load): (usize, &Time)| {
        let busy = (load as f64 + 1.0) / (most + 1.0);
        libm::exp(power * libm::log(busy) + tilt * machine as f64 / shop.machines as f64)
    };
    let shares: Vec<f64> = shop.loads.iter().enumerate().map(share).collect();
    let sum: f64 = shares.iter().sum();
    shares.into_iter().map(|share| share / sum).collect()
}

impl Blend {
    /// The mixes come first, since they mostly give the best bounds.
    pub fn all(shop: &Shop, scope: Scope) -> impl Iterator<Item = Self> {
        let bits = share_bits(shop);
        let tails: Vec<Time> = (0..shop.job_count()).flat_map(|job| shop.tails(job)).collect();
        let mixes = MIXES.map(|(power, tilt)| whole_shares(&shares(shop, power, tilt), bits));
        let singles = (0..shop.machines).map(move |machine| vec![(machine, 1 << bits)]);
        mixes.into_iter().chain(singles).map(move |shares| {
            let rests = rests(shop, &shares, &tails, scope);
            Self { shares, bits, rests }
        })
    }

    /// Of making it.
    pub fn work(&self, shop: &Shop) -> usize {
        shop.loop_count() * self.shares.len() + SORT_WORK * shop.job_count()
    }

    /// The bound on every schedule. `earliest` is from [`first_arrivals`].
    pub fn first_bound(&self, shop: &Shop, earliest: &[Time]) -> Cost {
        let from_zero = self.cost_from_zero(shop, |job, index| index == shop.first_loop[job]);
        self.to_come(from_zero, shop.total_weight(), earliest)
    }

    /// The part of the bound that depends only on which loop each open job has next.
    pub fn cost_from_zero(&self, shop: &Shop, is_next: impl Fn(usize, usize) -> bool) -> Cost {
        let mut time = 0;
        let mut cost = 0;
        for rest in &self.rests {
            // Multiplying by 0 or 1 is faster than a branch that cannot be foreseen.
            let counts = Time::from(is_next(rest.job, rest.index));
            time += counts * rest.work;
            cost += shop.job_cost(rest.job, counts * (time + rest.tail));
        }
        cost
    }

    /// The least that the open jobs cost, if no loop starts on a machine before `earliest` says.
    #[inline]
    pub fn to_come(&self, from_zero: Cost, open_weight: Cost, earliest: &[Time]) -> Cost {
        let start = self.shares.iter().map(|&(machine, share)| share * earliest[machine]).sum();
        unshared(from_zero + weighted(open_weight, start), self.bits)
    }
}

/// Near the limits of weights and times, there is no room to multiply costs by shares.
pub fn share_bits(shop: &Shop) -> u32 {
    let dearest = weighted(shop.total_weight(), shop.loads.iter().sum());
    if dearest.leading_zeros() > SHARE_BITS + 3 { SHARE_BITS } else { 0 }
}

/// A cost divided by the sum of the shares, and rounded up. WebAssembly is slow to shift 128 bits by a variable.
#[inline]
pub fn unshared(cost: Cost, bits: u32) -> Cost {
    if bits == SHARE_BITS { cost.div_ceil(1 << SHARE_BITS) } else { cost }
}

/// Each machine that has a share, with that share. Whatever is given, they sum to exactly 2 to the power of `bits`.
pub fn whole_shares(shares: &[f64], bits: u32) -> Vec<(usize, u64)> {
    let mut whole = Vec::new();
    let mut sum = 0.0;
    let mut given = 0;
    for (machine, share) in shares.iter().enumerate() {
        sum += share;
        let rounded = (sum * f64::from(1 << bits)).round() as u64;
        let due = if machine + 1 == shares.len() { 1 << bits } else { rounded.min(1 << bits) };
        if due > given {
            whole.push((machine, due - mem::replace(&mut given, due)));
        }
    }
    whole
}

/// `tails` goes job by job, machine by machine.
fn rests(shop: &Shop, shares: &[(usize, u64)], tails: &[Time], scope: Scope) -> Vec<BlendedRest> {
    let mut rests = Vec::new();
    for job in 0..shop.job_count() {
        let tail = shares.iter().map(|&(machine, share)| share * tails[job * shop.machines + machine]).sum();
        let mut work = 0;
        for index in shop.loops(job).rev() {
            let times = shop.times(index);
            work += shares.iter().map(|&(machine, share)| share * Time::from(times[machine])).sum::<Time>();
            if scope == Scope::EveryState || index == shop.first_loop[job] {
                rests.push(BlendedRest { job, index, work, tail });
            }
        }
    }
    // Smith's rule: the one goes first whose work would cost the other less.
    rests.sort_by(|a, b| shop.job_cost(b.job, a.work).cmp(&shop.job_cost(a.job, b.work)));
    rests
}
