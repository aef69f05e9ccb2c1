//! Simulating a policy. Run r draws its loops from the seed and r alone, so all policies meet the same luck.

use std::collections::{BinaryHeap, VecDeque};

use super::Policy;
use super::policy::{beyond, expected_rest, last_phase};
use super::summary::{Summary, Tally};
use crate::error::Error;
use crate::model::{Instance, Job, Rework, Schedule, Time, limits};
use crate::numeric::Random;
use crate::text::words::grouped;

/// Runs × expected loops. At some 20 ns a loop, this is under a minute.
const MOST_WORK: f64 = 2e9;
const WORK_BETWEEN_REPORTS: f64 = 1e6;
pub const MOST_RUNS: u64 = 10_000_000;

/// A policy's priorities on one instance, as ranks.
pub struct Simulator<'a> {
    instance: &'a Instance,
    /// For each job and number of loops behind it. The highest goes first.
    ranks: Vec<Vec<u32>>,
    /// The job that has each rank.
    jobs: Vec<u32>,
}

/// The objective and the makespan of one run.
pub type Sample = [f64; 2];

impl<'a> Simulator<'a> {
    pub fn new(instance: &'a Instance, policy: Policy) -> Result<Self, Error> {
        if !instance.is_unit() {
            return Err(Error::invalid("the policies need every step to take one time unit"));
        }
        let phases: u64 = instance.jobs().iter().map(|job| u64::from(last_phase(job)) + 1).sum();
        if phases > limits::LOOPS.into() {
            return Err(Error::invalid(format!(
                "the jobs may need more loops than the limit of {}",
                grouped(limits::LOOPS)
            )));
        }
        let mut keys = Vec::new();
        for (index, job) in instance.jobs().iter().enumerate() {
            keys.extend(
                (0..=last_phase(job)).map(|done| (policy.priority(job, done), !(index as u32), done)),
            );
        }
        keys.sort();
        let mut ranks: Vec<Vec<u32>> =
            instance.jobs().iter().map(|job| vec![0; last_phase(job) as usize + 1]).collect();
        (0..).zip(&keys).for_each(|(rank, &(_, job, done))| ranks[!job as usize][done as usize] = rank);
        Ok(Self { instance, ranks, jobs: keys.iter().map(|&(_, job, _)| !job).collect() })
    }

    pub(super) fn rank(&self, job: usize, done: u32) -> u32 {
        self.ranks[job][(done as usize).min(self.ranks[job].len() - 1)]
    }

    /// Tells `started` of each loop's job and start. The policy learns `loops` only as each loop ends.
    fn run(&self, loops: &[u32], mut started: impl FnMut(usize, Time)) -> Sample {
        let mut waiting: BinaryHeap<u32> = (0..loops.len()).map(|job| self.rank(job, 0)).collect();
        let (mut running, mut done) = (VecDeque::<(Time, u32)>::new(), vec![0; loops.len()]);
        let (mut time, mut objective, mut makespan) = (0, 0.0, 0);
        loop {
            waiting.extend(running.pop_front_if(|(back, _)| *back <= time).map(|(_, rank)| rank));
            if let Some(rank) = waiting.pop() {
                let job = self.jobs[rank as usize] as usize;
                started(job, time);
                done[job] += 1;
                makespan = time + self.instance.loop_time();
                if done[job] < loops[job] {
                    running.push_back((makespan, self.rank(job, done[job])));
                } else {
                    objective += self.instance.jobs()[job].weight().billionths() as f64 * makespan as f64;
                }
                time += 1;
            } else if let Some(&(back, _)) = running.front() {
                time = back;
            } else {
                return [objective / 1e9, makespan as f64];
            }
        }
    }

    /// One run, as a schedule of the instance that it turned out to be.
    pub fn schedule(&self, seed: u64, run: u64) -> Result<Schedule, Error> {
        let loops = draw(self.instance, seed, run);
        let fixed = |(job, &loops): (&Job, &u32)| job.clone().with_rework(Rework::Never).with_loops(loops);
        let instance =
            self.instance.with_jobs(self.instance.jobs().iter().zip(&loops).map(fixed).collect())?;
        let mut starts = vec![Vec::new(); loops.len()];
        self.run(&loops, |job, time| starts[job].push(time));
        Schedule::from_starts(&instance, starts)
    }
}

/// Runs each policy on the same draws, and reports now and then.
pub fn simulate(
    instance: &Instance,
    policies: &[Policy],
    seed: u32,
    runs: u32,
    report: &mut dyn FnMut(Summary),
) -> Result<Summary, Error> {
    let loops: f64 =
        instance.jobs().iter().map(|job| expected_rest(job, 0)).map(|(a, b)| a as f64 / b as f64).sum();
    if loops * f64::from(runs) > MOST_WORK {
        let most = grouped((MOST_WORK / loops) as u64);
        return Err(Error::invalid(format!(
            "{} runs of this instance would take too long; the most is {most}",
            grouped(runs)
        )));
    }
    let simulators =
        policies.iter().map(|&policy| Simulator::new(instance, policy)).collect::<Result<Vec<_>, _>>()?;
    let mut tally = Tally::new(policies.len(), instance.weight_unit() as f64 / 1e9);
    for run in 0..runs {
        let drawn = draw(instance, seed.into(), run.into());
        tally.add(&simulators.iter().map(|simulator| simulator.run(&drawn, |_, _| {})).collect::<Vec<_>>());
        if (run + 1).is_multiple_of((WORK_BETWEEN_REPORTS / loops) as u32 + 1) {
            report(tally.summary());
        }
    }
    Ok(tally.summary())
}

/// How many loops each job needs in this run.
fn draw(instance: &Instance, seed: u64, run: u64) -> Vec<u32> {
    let mut random = Random::part(seed, run);
    let loops = |job: &Job| match job.rework() {
        Rework::Never => job.loops(),
        Rework::Chance(chance) => {
            let mut again = || i128::from(random.within(0..=999_999_999)) < chance.billionths();
            job.loops() + std::iter::from_fn(|| again().then_some(())).count() as u32
        }
        Rework::Distribution(outcomes) => {
            let total: u64 = beyond(outcomes, 0).map(|(_, chance)| chance).sum();
            let (drawn, mut sum) = (u64::from(random.within(0..=total as u32 - 1)), 0);
            let passed = |&(_, chance): &(u32, u64)| {
                sum += chance;
                sum > drawn
            };
            beyond(outcomes, 0).find(passed).map_or(job.loops(), |(loops, _)| loops)
        }
    };
    instance.jobs().iter().map(loops).collect()
}
