//! The loops that some state of the beam could start next, laid out so that vector instructions try a block of
//! them at once.

use std::array;

use super::guide::Guide;
use super::rests::{Rank, Rests};
use crate::solve::float::greater;
use crate::solve::timed::shop::Shop;

/// Two vectors of four, which hides the wait for each result.
pub const LANES: usize = 8;
/// The ready time of a loop that a state cannot start. Unlike infinity, it can be subtracted from itself.
pub const NEVER: f32 = 1e30;

/// One number for each column of a block.
pub type Lanes = [f32; LANES];

#[derive(Clone, Default)]
struct Block {
    weights: Lanes,
    works: Lanes,
    /// The work that is left after the loop.
    later_works: Lanes,
    /// How many columns rank before that later rest.
    later_places: [usize; LANES],
    /// The loop's time on all machines.
    lengths: Lanes,
    /// The mean of its times, by the shares of idle time.
    mean_times: Lanes,
    /// The charge for each unit of its queueing.
    queueing_rates: Lanes,
}

/// The weight and the work of some rests.
#[derive(Clone, Copy, Default)]
pub struct Sums {
    weight: f32,
    work: f32,
}

#[derive(Default)]
pub struct Columns {
    /// They rise.
    pub ranks: Vec<Rank>,
    blocks: Vec<Block>,
    /// Block by block, machine by machine.
    times: Vec<Lanes>,
    idle_shares: Vec<f32>,
}

impl Columns {
    /// `progress` is the share of the loops that is behind.
    pub fn new(ranks: Vec<Rank>, shop: &Shop, rests: &Rests, guide: &Guide, progress: f64) -> Self {
        let idle_shares = guide.idle_shares(shop, progress);
        let mut blocks = vec![Block::default(); ranks.len().div_ceil(LANES)];
        let mut times = vec![[0.0; LANES]; blocks.len() * shop.machines];
        let places = blocks.iter_mut().zip(times.chunks_exact_mut(shop.machines));
        for ((block, block_times), block_ranks) in places.zip(ranks.chunks(LANES)) {
            for (lane, &rank) in block_ranks.iter().enumerate() {
                let rest = rests.at(rank);
                for (times, &time) in block_times.iter_mut().zip(shop.times(rest.index)) {
                    times[lane] = time as f32 * rests.tick;
                }
                block.weights[lane] = rest.weight;
                block.works[lane] = rest.work;
                block.queueing_rates[lane] = rest.weight * guide.last_queueing;
                if let Some(later) = rest.later {
                    block.later_works[lane] = rests.at(later).work;
                    block.later_places[lane] = ranks.partition_point(|&other| other < later);
                    block.queueing_rates[lane] = rest.weight * guide.queueing;
                }
            }
            for (times, share) in block_times.iter().zip(&idle_shares) {
                block.lengths = array::from_fn(|lane| block.lengths[lane] + times[lane]);
                block.mean_times = array::from_fn(|lane| block.mean_times[lane] + share * times[lane]);
            }
        }
        Self { ranks, blocks, times, idle_shares }
    }

    /// With the padding that fills the last block.
    pub fn count(&self) -> usize {
        self.blocks.len() * LANES
    }

    /// Writes, for each column, the sums of a state's open rests before it.
    #[inline]
    pub fn sum_up(&self, ready: &[Lanes], before: &mut [Sums]) {
        let mut sums = Sums::default();
        for ((block, ready), before) in self.blocks.iter().zip(ready).zip(before.as_chunks_mut::<LANES>().0) {
            let if_open = |values: &Lanes| -> Lanes {
                array::from_fn(|lane| if ready[lane] < NEVER { values[lane] } else { 0.0 })
            };
            for ((before, weight), work) in
                before.iter_mut().zip(if_open(&block.weights)).zip(if_open(&block.works))
            {
                *before = sums;
                sums = Sums { weight: sums.weight + weight, work: sums.work + work };
            }
        }
    }

    /// What the cost on the blend rises by, if a loop goes first and all else keeps Smith's order.
    #[inline]
    pub fn overtaking(&self, block: usize, before: &[Sums]) -> Lanes {
        let own = &before.as_chunks::<LANES>().0[block];
        let block = &self.blocks[block];
        array::from_fn(|lane| {
            let later = before[block.later_places[lane]];
            let delay = block.works[lane] * own[lane].weight - block.later_works[lane] * later.weight;
            delay - block.weights[lane] * (own[lane].work - later.work)
        })
    }

    /// What each loop of a block is charged for idle time and for queueing, if it goes next.
    #[inline]
    pub fn losses(&self, block: usize, ready: &Lanes, free: &[f32], open_weight: f32) -> Lanes {
        let mut ends = *ready;
        let mut rises = [0.0; LANES];
        for ((times, &free), &share) in
            self.times[block * free.len()..].iter().zip(free).zip(&self.idle_shares)
        {
            for lane in 0..LANES {
                ends[lane] = greater(ends[lane], free) + times[lane];
                rises[lane] += share * (ends[lane] - free);
            }
        }
        let block = &self.blocks[block];
        array::from_fn(|lane| {
            let idle = rises[lane] - block.mean_times[lane];
            let queueing = ends[lane] - ready[lane] - block.lengths[lane];
            open_weight * idle + block.queueing_rates[lane] * queueing
        })
    }
}
