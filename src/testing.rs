//! Instances and schedules that the tests share.

use std::ops::RangeInclusive;

use crate::instances::generator::Generator;
use crate::instances::worst_case::weighted_by_loops;
use crate::model::{Instance, Job, LoopId, ProcessingTime, Schedule, Timeline, Times};
use crate::numeric::Random;

/// A random schedule leaves about one slot in this many idle, so that even small ones often have a gap.
const SLOTS_PER_GAP: usize = 8;
/// Random times have one digit, so that a failing case can be followed by hand.
const LONGEST_TIME: u32 = 9;

pub fn instance(machines: u32, loops: &[u32], weights: &[impl ToString]) -> Instance {
    let jobs = loops
        .iter()
        .zip(weights)
        .map(|(&loops, weight)| Job::new(loops, weight.to_string().parse().unwrap()))
        .collect();
    Instance::new(machines, jobs).unwrap()
}

/// ℓⱼₖ, counted from 1 as in the paper.
pub fn l(job: usize, index: usize) -> LoopId {
    LoopId::new(job - 1, index - 1)
}

/// The paper's running example.
pub fn paper_instance() -> Instance {
    instance(3, &[2, 2, 2, 3, 4], &[2, 1, 1, 3, 4])
}

/// The schedule that the paper draws for [`paper_instance`].
pub fn paper_schedule() -> Timeline {
    let sequence = [5, 4, 1, 2, 3, 4, 2, 3, 5, 1, 4, 5, 5].map(|number| number - 1);
    Timeline::new(Schedule::from_sequence(&paper_instance(), &sequence).unwrap())
}

/// A quarter of these instances have w = L and a quarter have weights up to 3, so that ties are common.
pub fn random_instance(
    random: &mut Random,
    machines: RangeInclusive<u32>,
    jobs: RangeInclusive<u32>,
    loops: RangeInclusive<u32>,
) -> Instance {
    let quarter = random.index(4);
    let draw = |weights| Generator { machines, jobs, loops, weights }.draw(random).unwrap();
    match quarter {
        0 => {
            let drawn = draw(1..=1);
            weighted_by_loops(drawn.machines(), drawn.jobs().iter().map(Job::loops)).unwrap()
        }
        1 => draw(1..=3),
        _ => draw(1..=20),
    }
}

/// Loops in any order, with some idle time that nothing forces.
pub fn random_schedule(random: &mut Random, instance: &Instance) -> Timeline {
    // This holds a job's index once for each of its loops that has no start yet.
    let mut unplaced = Vec::new();
    for (index, job) in instance.jobs().iter().enumerate() {
        unplaced.extend(std::iter::repeat_n(index, job.loops() as usize));
    }

    let mut starts = vec![Vec::new(); instance.jobs().len()];
    let mut time = 0;
    while !unplaced.is_empty() {
        let pick = random.index(unplaced.len());
        let job_starts = &mut starts[unplaced[pick]];
        let is_ready = job_starts.last().is_none_or(|last| last + instance.loop_time() <= time);
        if is_ready {
            job_starts.push(time);
            unplaced.swap_remove(pick);
            time += 1;
        }
        if random.index(SLOTS_PER_GAP) == 0 {
            time += 1;
        }
    }
    Timeline::new(Schedule::from_starts(instance, starts).unwrap())
}

/// What the processing times of an instance depend on.
#[derive(Clone, Copy, PartialEq)]
enum TimesBy {
    Machine,
    Job,
    JobAndMachine,
    Operation,
}

/// The instance with times by machine, by job, by both or by loop too, as `kind` goes round.
pub fn with_random_times(random: &mut Random, instance: &Instance, kind: usize) -> Instance {
    let times_by = match kind % 4 {
        0 => TimesBy::Machine,
        1 => TimesBy::Job,
        2 => TimesBy::JobAndMachine,
        _ => TimesBy::Operation,
    };
    let machines = instance.machines();
    let machine_times = (times_by == TimesBy::Machine).then(|| random_row(random, machines, 1));

    let mut jobs = Vec::new();
    for job in instance.jobs() {
        let times = match times_by {
            TimesBy::Machine => Times::OfMachine,
            TimesBy::Job => Times::Each(random_row(random, machines, 1)[0]),
            TimesBy::JobAndMachine => Times::Table([random_row(random, machines, 1)].into()),
            TimesBy::Operation => {
                Times::Table((0..job.loops()).map(|_| random_row(random, machines, 0)).collect())
            }
        };
        jobs.push(job.clone().with_times(times));
    }
    Instance::with_times(machines, jobs, machine_times).unwrap()
}

/// A time for each machine. The last is never 0, so that no loop is empty.
fn random_row(random: &mut Random, machines: u32, least: u32) -> Vec<ProcessingTime> {
    let mut row: Vec<u32> = (1..machines).map(|_| random.within(least..=LONGEST_TIME)).collect();
    row.push(random.within(least.max(1)..=LONGEST_TIME));
    row.into_iter().map(Into::into).collect()
}

/// The instance with every time that it states divided by 10, 100 or 1,000.
pub fn with_times_divided(instance: &Instance, divisor: u32) -> Instance {
    let divided = |time: &ProcessingTime| format!("{time}e-{}", divisor.ilog10()).parse().unwrap();
    let row = |times: &[ProcessingTime]| times.iter().map(divided).collect::<Vec<ProcessingTime>>();
    let job = |job: &Job| {
        job.clone().with_times(match &job.times {
            Times::OfMachine => Times::OfMachine,
            Times::Each(time) => Times::Each(divided(time)),
            Times::Table(rows) => Times::Table(rows.iter().map(|times| row(times)).collect()),
        })
    };
    let jobs = instance.jobs().iter().map(job).collect();
    Instance::with_times(instance.machines(), jobs, instance.machine_times().map(row)).unwrap()
}

/// `LOOPSHOP_FUZZ_ROUNDS` makes a fuzz test a long run.
pub fn fuzz_rounds(usual: usize) -> usize {
    std::env::var("LOOPSHOP_FUZZ_ROUNDS").map_or(usual, |rounds| rounds.parse().unwrap())
}
