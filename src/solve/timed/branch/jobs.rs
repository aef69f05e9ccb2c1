//! The jobs as the exact search sees them.

use crate::model::Time;
use crate::solve::timed::pairs::Rest;
use crate::solve::timed::shop::Shop;

/// A set of loops, with a bit for each index.
pub type LoopSet = u64;

/// A job that has a loop still to start.
#[derive(Clone, Copy)]
pub struct OpenJob {
    pub job: usize,
    /// Of that loop.
    pub index: usize,
    /// Where a state's row says when the job is back. A job of one loop needs no such place, and has machine 1's.
    pub place: usize,
    /// How long its later loops take.
    pub later_length: Time,
}

pub struct Jobs<'a> {
    pub shop: &'a Shop,
    /// A state's row says when each machine is free, and then when each job of several loops is back.
    pub row_length: usize,
    /// By index: the job as it is while that loop is its next.
    open_at: Vec<OpenJob>,
    /// By index.
    pub rests: Vec<Rest>,
    /// By job.
    loop_sets: Vec<LoopSet>,
    /// By job: the lightest of those that have the very same times and are heavier, or as heavy and later.
    heavier_twins: Vec<Option<usize>>,
}

impl<'a> Jobs<'a> {
    /// There are none if a set could not hold their loops.
    pub fn new(shop: &'a Shop) -> Option<Self> {
        if shop.loop_count() > LoopSet::BITS as usize {
            return None;
        }
        let mut row_length = shop.machines;
        let mut open_at = Vec::new();
        for job in 0..shop.job_count() {
            let loops = shop.loops(job);
            let place = if loops.len() > 1 { row_length } else { 0 };
            row_length += usize::from(loops.len() > 1);
            let open = |index| OpenJob { job, index, place, later_length: shop.length(index + 1..loops.end) };
            open_at.extend(loops.clone().map(open));
        }
        Some(Self {
            shop,
            row_length,
            rests: open_at.iter().map(|open: &OpenJob| Rest::new(shop, open.job, open.index)).collect(),
            open_at,
            loop_sets: (0..shop.job_count())
                .map(|job| shop.loops(job).map(|index| 1 << index).sum())
                .collect(),
            heavier_twins: (0..shop.job_count()).map(|job| heavier_twin(shop, job)).collect(),
        })
    }

    pub fn at(&self, index: usize) -> OpenJob {
        self.open_at[index]
    }

    /// The jobs that are open once these loops have started.
    pub fn open(&self, started: LoopSet) -> impl Iterator<Item = OpenJob> {
        let loops_left = self.loop_sets.iter().map(move |loops| loops & !started).filter(|&left| left != 0);
        loops_left.map(|left| self.open_at[left.trailing_zeros() as usize])
    }

    /// Of two twins, the heavier starts each of its loops first.
    pub fn may_start(&self, open: OpenJob, started: LoopSet) -> bool {
        let turn = open.index - self.shop.first_loop[open.job];
        self.heavier_twins[open.job]
            .is_none_or(|twin| started >> (self.shop.first_loop[twin] + turn) & 1 == 1)
    }
}

fn heavier_twin(shop: &Shop, job: usize) -> Option<usize> {
    let standing = |job: &usize| (shop.weights[*job], *job);
    let is_twin = |other: &usize| shop.times_of(shop.loops(*other)) == shop.times_of(shop.loops(job));
    (0..shop.job_count())
        .filter(is_twin)
        .filter(|other| standing(other) > standing(&job))
        .min_by_key(standing)
}
