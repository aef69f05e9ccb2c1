//! The bound itself, in integers. It holds for any shares.

use super::rest::Rest;
use crate::model::Time;
use crate::solve::timed::blend::{share_bits, unshared, whole_shares};
use crate::solve::timed::shop::{Cost, Shop, weighted};

/// Its costs are multiplied by 2 to the power of `bits`, which is the sum of each job's shares.
pub struct PairBound {
    bits: u32,
    from_zero: Cost,
    /// Machine by machine, what each tick costs until it is free.
    rates: Vec<Cost>,
}

impl PairBound {
    /// `shares` goes rest by rest, machine by machine. Those of each rest are parts of 1.
    pub fn new(shop: &Shop, rests: &[&Rest], shares: &[f64]) -> Self {
        let bits = share_bits(shop);
        let blends: Vec<_> =
            shares.chunks_exact(shop.machines).map(|shares| whole_shares(shares, bits)).collect();
        let cost = |index: usize, times: &[Time]| {
            let blended = blends[index].iter().map(|&(machine, share)| share * times[machine]).sum();
            shop.job_cost(rests[index].job, blended)
        };

        let mut from_zero = 0;
        let mut rates = vec![0; shop.machines];
        for (one, rest) in rests.iter().enumerate() {
            from_zero += cost(one, &rest.length);
            for (other, other_rest) in rests[..one].iter().enumerate() {
                from_zero += cost(one, &other_rest.work).min(cost(other, &rest.work));
            }
            for &(machine, share) in &blends[one] {
                rates[machine] += shop.job_cost(rest.job, share);
            }
        }
        Self { bits, from_zero, rates }
    }

    /// The least that the rests cost, if no loop starts on a machine before `earliest` says.
    #[inline]
    pub fn to_come(&self, earliest: &[Time]) -> Cost {
        let waiting: Cost = self.rates.iter().zip(earliest).map(|(&rate, &time)| weighted(rate, time)).sum();
        unshared(self.from_zero + waiting, self.bits)
    }
}
