//! How large the recurrence of `dp` and `fptas` will grow, so that they can decline an instance at once.

use std::collections::BTreeMap;

use super::layers::{HISTORY_BYTES, working_bytes};
use super::run::MEMORY_BUDGET;
use crate::model::Instance;

/// Counts stop growing here, far past any budget, so that they stay finite.
const MOST_COUNTED: f64 = 1e30;
/// Boxes past this many are not counted, which keeps an estimate quick on many machines.
const MOST_BOXES: usize = 32;

/// How many times the memory budget the recurrence needs, if its layers have these sizes.
pub fn memory_share(machines: usize, sizes: impl Iterator<Item = f64>) -> f64 {
    let mut total = 0.0;
    let mut widest = 0.0;
    for size in sizes {
        total += size;
        widest = size.max(widest);
    }
    (total * HISTORY_BYTES as f64 + widest * working_bytes(machines) as f64) / MEMORY_BUDGET as f64
}

/// In how many ways `total` like things go into some boxes.
pub fn compositions(total: f64, boxes: usize) -> f64 {
    let mut ways = 1.0;
    for walls in 1..boxes.min(MOST_BOXES) {
        ways = f64::min(ways * (total + walls as f64) / walls as f64, MOST_COUNTED);
    }
    ways
}

/// At most how many states each layer has without trimming. A state is fixed by how the loops are split
/// over the lanes, and also by how the jobs of each length are.
pub fn untrimmed_sizes(instance: &Instance) -> impl Iterator<Item = f64> {
    let lanes = instance.lanes();
    let mut jobs_of_length: BTreeMap<u32, f64> = BTreeMap::new();
    let mut loops = 0.0;
    let mut splits_of_jobs = 1.0;
    instance.by_ratio().into_iter().map(move |job| {
        let length = instance.jobs()[job].loops();
        let count = jobs_of_length.entry(length).or_default();
        *count += 1.0;
        loops += f64::from(length);
        splits_of_jobs = f64::min(splits_of_jobs * (*count + lanes as f64 - 1.0) / *count, MOST_COUNTED);
        compositions(loops, lanes).min(splits_of_jobs)
    })
}
