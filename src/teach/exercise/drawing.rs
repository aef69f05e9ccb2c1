//! Random instances and schedules that are small enough to work through by hand.

use std::ops::RangeInclusive;

use crate::instances::generator::Generator;
use crate::model::{Instance, Schedule, Timeline};
use crate::numeric::Random;

/// With fewer loops there is little to decide, and with more the work only gets longer.
const TOTAL_LOOPS: RangeInclusive<usize> = 7..=10;
/// Times must be easy to read off the chart, also on paper.
const LONGEST_MAKESPAN: u64 = 16;

/// Four jobs with weights of one digit. It gives `None` for a draw with too few loops, or too many.
pub fn small_instance(random: &mut Random, most_loops_per_job: u32) -> Option<Instance> {
    let generator = Generator { machines: 2..=3, jobs: 4..=4, loops: 1..=most_loops_per_job, weights: 1..=9 };
    let instance = generator.draw(random).ok()?;
    TOTAL_LOOPS.contains(&instance.total_loops()).then_some(instance)
}

/// The loops in a random order. It gives `None` for an order that takes too long.
pub fn shuffled(random: &mut Random, instance: &Instance) -> Option<Timeline> {
    let mut sequence = Vec::new();
    for (index, job) in instance.jobs().iter().enumerate() {
        sequence.extend(std::iter::repeat_n(index, job.loops() as usize));
    }
    for last in 1..sequence.len() {
        sequence.swap(last, random.index(last + 1));
    }
    let timeline = Timeline::new(Schedule::from_sequence(instance, &sequence).ok()?);
    (timeline.makespan() <= LONGEST_MAKESPAN).then_some(timeline)
}
