//! Random instances and schedules that are small enough to work through by hand.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use super::size::Size;
use crate::instances::generator::Generator;
use crate::model::{Instance, Job, Schedule, Timeline, Weight};
use crate::numeric::{BILLION, Decimal, Random};

/// One digit, so that products can be worked out in the head.
pub const WEIGHTS: RangeInclusive<u32> = 1..=9;

struct Shape {
    jobs: u32,
    /// With fewer loops there is little to decide, and with more the work only gets longer.
    total_loops: RangeInclusive<usize>,
    /// Times must be easy to read off the chart, also on paper.
    longest_makespan: u64,
}

fn shape(size: Size) -> Shape {
    match size {
        Size::Small => Shape { jobs: 3, total_loops: 5..=8, longest_makespan: 13 },
        Size::Medium => Shape { jobs: 4, total_loops: 7..=10, longest_makespan: 16 },
        Size::Large => Shape { jobs: 5, total_loops: 10..=13, longest_makespan: 21 },
    }
}

/// Repeats an attempt until it gives something. Every kind keeps a fair share of its attempts.
pub fn first_good<T>(mut attempt: impl FnMut() -> Option<T>) -> T {
    loop {
        if let Some(found) = attempt() {
            return found;
        }
    }
}

/// It gives `None` for a draw with too few loops, or too many.
pub fn small_instance(random: &mut Random, size: Size, most_loops_per_job: u32) -> Option<Instance> {
    let Shape { jobs, total_loops, .. } = shape(size);
    let generator =
        Generator { machines: 2..=3, jobs: jobs..=jobs, loops: 1..=most_loops_per_job, weights: WEIGHTS };
    let instance = generator.draw(random).ok()?;
    total_loops.contains(&instance.total_loops()).then_some(instance)
}

/// The loops in a random order. It gives `None` for an order that takes too long.
pub fn shuffled(random: &mut Random, size: Size, instance: &Instance) -> Option<Timeline> {
    let mut sequence = Vec::new();
    for (index, job) in instance.jobs().iter().enumerate() {
        sequence.extend(std::iter::repeat_n(index, job.loops() as usize));
    }
    shuffle(random, &mut sequence);
    let schedule = Schedule::from_sequence(instance, &sequence).ok()?;
    (schedule.makespan() <= shape(size).longest_makespan).then(|| Timeline::new(schedule))
}

pub fn shuffle<T>(random: &mut Random, items: &mut [T]) {
    for last in 1..items.len() {
        items.swap(last, random.index(last + 1));
    }
}

/// A job in whole numbers. Most draws are rejected, which these make cheap.
#[derive(Clone, Copy)]
pub struct PlainJob {
    pub loops: i64,
    pub weight: i64,
}

/// Jobs by falling weight per loop. It gives `None` for a draw with a tie.
pub fn in_smith_order(random: &mut Random, count: usize, most_loops: u32) -> Option<Vec<PlainJob>> {
    let mut jobs = Vec::with_capacity(count);
    for _ in 0..count {
        let loops = random.within(1..=most_loops).into();
        jobs.push(PlainJob { loops, weight: random.within(WEIGHTS).into() });
    }
    jobs.sort_by(by_smith);
    jobs.is_sorted_by(|a, b| by_smith(a, b).is_lt()).then_some(jobs)
}

/// The job with more weight per loop comes first.
pub fn by_smith(a: &PlainJob, b: &PlainJob) -> Ordering {
    (b.weight * a.loops).cmp(&(a.weight * b.loops))
}

pub fn instance_of(machines: i64, jobs: &[PlainJob]) -> Option<Instance> {
    let jobs = jobs.iter().map(|job| Job::new(job.loops as u32, Weight::whole(job.weight as u32)));
    Instance::new(machines as u32, jobs.collect()).ok()
}

/// All weights and costs of an exercise are small whole numbers.
pub fn whole(number: Decimal) -> i64 {
    (number.billionths() / BILLION) as i64
}

/// An answer and its slips must be, or a slip could not be told by its number.
pub fn are_distinct(numbers: &[i64]) -> bool {
    numbers.iter().enumerate().all(|(index, number)| !numbers[..index].contains(number))
}
