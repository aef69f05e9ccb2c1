//! What is left of a job from one of its loops on.

use crate::model::Time;
use crate::solve::timed::shop::Shop;

/// Its lists go machine by machine.
pub struct Rest {
    pub job: usize,
    pub work: Vec<Time>,
    /// That work, and then what the last loop takes on the later machines.
    pub length: Vec<Time>,
}

impl Rest {
    /// From the loop with this index on.
    pub fn new(shop: &Shop, job: usize, index: usize) -> Self {
        let mut work = vec![0; shop.machines];
        for index in index..shop.loops(job).end {
            for (work, &time) in work.iter_mut().zip(shop.times(index)) {
                *work += Time::from(time);
            }
        }
        let length = work.iter().zip(shop.tails(job)).map(|(work, tail)| work + tail).collect();
        Self { job, work, length }
    }
}
