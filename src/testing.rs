//! Instances and schedules that the tests share.

use std::ops::RangeInclusive;

use crate::instances::examples::weighted_by_loops;
use crate::instances::generator::Generator;
use crate::model::{Instance, Job, LoopId, Schedule, Timeline, Times};
use crate::numeric::Random;

pub fn instance(machines: u32, loops: &[u32], weights: &[impl ToString]) -> Instance {
    let jobs = loops.iter().zip(weights).map(|(&loops, w)| Job::new(loops, w.to_string().parse().unwrap()));
    Instance::new(machines, jobs.collect()).unwrap()
}

/// ℓⱼₖ, counted from 1 as in the paper.
pub fn l(job: usize, index: usize) -> LoopId {
    LoopId::new(job - 1, index - 1)
}

pub fn paper_instance() -> Instance {
    instance(3, &[2, 2, 2, 3, 4], &[2, 1, 1, 3, 4])
}

pub fn paper_schedule() -> Timeline {
    let sequence = [5, 4, 1, 2, 3, 4, 2, 3, 5, 1, 4, 5, 5].map(|job| job - 1);
    Timeline::new(Schedule::from_sequence(&paper_instance(), &sequence).unwrap())
}

pub fn random_instance(
    random: &mut Random,
    machines: RangeInclusive<u32>,
    jobs: RangeInclusive<u32>,
    loops: RangeInclusive<u32>,
) -> Instance {
    let kind = random.index(4);
    let drawn = Generator { machines, jobs, loops, weights: 1..=[1, 3, 20, 20][kind] }.draw(random).unwrap();
    let by_loops = || weighted_by_loops(drawn.machines(), drawn.jobs().iter().map(Job::loops)).unwrap();
    if kind == 0 { by_loops() } else { drawn }
}

/// Loops in any order, with some idle time that nothing forces.
pub fn random_schedule(random: &mut Random, instance: &Instance) -> Timeline {
    let mut left: Vec<usize> = instance
        .jobs()
        .iter()
        .enumerate()
        .flat_map(|(index, job)| vec![index; job.loops() as usize])
        .collect();
    let mut starts = vec![Vec::new(); instance.jobs().len()];
    let mut time = 0;
    while !left.is_empty() {
        let pick = random.index(left.len());
        let job = &mut starts[left[pick]];
        if job.last().is_none_or(|last| last + instance.loop_time() <= time) {
            job.push(time);
            left.swap_remove(pick);
            time += 1;
        }
        time += u64::from(random.index(8) == 0);
    }
    Timeline::new(Schedule::from_starts(instance, starts).unwrap())
}

/// The instance with times by machine, by job, by both or by loop too, as `kind` goes round.
pub fn with_random_times(random: &mut Random, instance: &Instance, kind: usize) -> Instance {
    let machines = instance.machines();
    let mut row = |least: u32| -> Vec<u32> {
        (0..machines).map(|i| random.within(least.max(u32::from(i + 1 == machines))..=9)).collect()
    };
    let machine_times = kind.is_multiple_of(4).then(|| row(1));
    let timed = |job: &Job| {
        job.clone().with_times(match kind % 4 {
            0 => Times::OfMachine,
            1 => Times::Each(row(1)[0]),
            2 => Times::Table([row(1)].into()),
            _ => Times::Table((0..job.loops()).map(|_| row(0)).collect()),
        })
    };
    Instance::with_times(machines, instance.jobs().iter().map(timed).collect(), machine_times).unwrap()
}
