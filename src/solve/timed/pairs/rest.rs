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
        let end = shop.loops(job).end;
        let mut work = vec![0; shop.machines];
        for index in index..end {
            for (work, &time) in work.iter_mut().zip(shop.times(index)) {
                *work += Time::from(time);
            }
        }
        let mut length = work.clone();
        let mut tail = 0;
        for (length, &time) in length.iter_mut().zip(shop.times(end - 1)).rev() {
            *length += tail;
            tail += Time::from(time);
        }
        Self { job, work, length }
    }
}
