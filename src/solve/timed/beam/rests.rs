//! The rest of each job from each of its loops on, as a guide sees it, in Smith's order.

use super::guide::Guide;
use crate::solve::timed::shop::Shop;

/// A place in Smith's order.
pub type Rank = u32;

/// Times count in mean operations, and weights in mean weights, so that all fits an `f32`.
#[derive(Clone, Copy)]
pub struct Rest {
    pub job: usize,
    /// Of its first loop.
    pub index: usize,
    pub weight: f32,
    /// On the blend of the machines.
    pub work: f32,
    /// The rest after that loop, which ranks before this one.
    pub later: Option<Rank>,
}

pub struct Rests {
    by_rank: Vec<Rest>,
    /// The ranks of the whole jobs, in order.
    pub whole_jobs: Vec<Rank>,
    /// What a tick counts as.
    pub tick: f32,
}

impl Rests {
    pub fn new(shop: &Shop, guide: &Guide) -> Self {
        let shares = guide.work_shares(shop);
        let tick = 1.0 / shop.mean_time();
        let mean_weight = shop.mean_weight();
        let mut rests = Vec::with_capacity(shop.loop_count());
        for job in 0..shop.job_count() {
            let weight = (shop.weights[job] as f64 / mean_weight) as f32;
            let mut work = 0.0;
            for index in shop.loops(job).rev() {
                let times = shop.times(index).iter().zip(&shares);
                work += tick * times.map(|(&time, share)| f64::from(time) * share).sum::<f64>();
                rests.push(Rest { job, index, weight, work: work as f32, later: None });
            }
        }
        // The sort is stable, so on a tie a job's later loops stay in front.
        rests.sort_by(|a, b| (a.work / a.weight).total_cmp(&(b.work / b.weight)));

        let mut rank_of = vec![0; rests.len()];
        for (rest, rank) in rests.iter().zip(0..) {
            rank_of[rest.index] = rank;
        }
        for rest in &mut rests {
            rest.later = (rest.index + 1 < shop.loops(rest.job).end).then(|| rank_of[rest.index + 1]);
        }
        let mut whole_jobs: Vec<Rank> =
            (0..shop.job_count()).map(|job| rank_of[shop.first_loop[job]]).collect();
        whole_jobs.sort_unstable();
        Self { by_rank: rests, whole_jobs, tick: tick as f32 }
    }

    pub fn at(&self, rank: Rank) -> &Rest {
        &self.by_rank[rank as usize]
    }
}
