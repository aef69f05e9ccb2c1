//! Playing one run of a policy.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use super::measure::ByMeasure;
use super::policy::{Policy, Priority};
use super::prospects::last_phase;
use super::sampling::draw_run;
use crate::error::{Error, ErrorKind};
use crate::model::{Instance, Rework, Schedule, Time, limits};
use crate::numeric::BILLION;
use crate::text::words::grouped;

/// The place of a job in some phase among all such pairs, by priority. The highest goes first.
pub(super) type Rank = u32;

/// A policy on one instance. Its priorities are sorted once, so that a run compares only small integers.
pub struct Simulator<'a> {
    instance: &'a Instance,
    /// For each job and phase.
    ranks: Vec<Vec<Rank>>,
    job_of_rank: Vec<u32>,
}

/// A job in some phase. The fields are in the order in which they decide its rank.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    priority: Priority,
    job: Reverse<u32>,
    phase: u32,
}

/// A job that is in the shop, and will need another loop.
struct Returning {
    time: Time,
    rank: Rank,
}

impl<'a> Simulator<'a> {
    pub fn new(instance: &'a Instance, policy: Policy) -> Result<Self, Error> {
        admit(instance)?;
        let mut candidates = Vec::new();
        let mut ranks = Vec::new();
        for (index, job) in (0..).zip(instance.jobs()) {
            for phase in 0..=last_phase(job) {
                candidates.push(Candidate {
                    priority: policy.priority(job, phase),
                    job: Reverse(index),
                    phase,
                });
            }
            ranks.push(vec![0; last_phase(job) as usize + 1]);
        }
        candidates.sort();

        let mut job_of_rank = Vec::with_capacity(candidates.len());
        for (rank, Candidate { job: Reverse(job), phase, .. }) in (0..).zip(candidates) {
            ranks[job as usize][phase as usize] = rank;
            job_of_rank.push(job);
        }
        Ok(Self { instance, ranks, job_of_rank })
    }

    /// One run, as a schedule of the instance that it turned out to be. Runs count from 0.
    pub fn schedule(&self, seed: u32, run: u32) -> Result<Schedule, Error> {
        let loops = draw_run(self.instance, seed, run);
        let jobs = self.instance.jobs().iter().zip(&loops);
        let certain_jobs = jobs.map(|(job, &loops)| job.clone().with_rework(Rework::Never).with_loops(loops));
        let instance = self.instance.with_jobs(certain_jobs.collect())?;

        let mut starts = vec![Vec::new(); loops.len()];
        self.play(&loops, |job, time| starts[job].push(time));
        Schedule::from_starts(&instance, starts)
    }

    /// What comes of a run in which the jobs need so many loops.
    pub(super) fn measure(&self, loops: &[u32]) -> ByMeasure<f64> {
        self.play(loops, |_, _| {})
    }

    /// The rank of a job that needs another loop after `done`.
    pub(super) fn rank(&self, job: usize, done: u32) -> Rank {
        let by_phase = &self.ranks[job];
        by_phase[(done as usize).min(by_phase.len() - 1)]
    }

    /// Tells `on_start` of each loop's job and start. The policy learns `loops` only as each loop ends.
    fn play(&self, loops: &[u32], mut on_start: impl FnMut(usize, Time)) -> ByMeasure<f64> {
        let mut waiting: BinaryHeap<Rank> = (0..loops.len()).map(|job| self.rank(job, 0)).collect();
        let mut returning: VecDeque<Returning> = VecDeque::new();
        let mut done = vec![0; loops.len()];
        let mut time = 0;
        let mut objective_in_billionths = 0.0;
        let mut makespan = 0;
        loop {
            // Loops start at different times and are equally long, so at most one ends now.
            if let Some(returned) = returning.pop_front_if(|job| job.time <= time) {
                waiting.push(returned.rank);
            }
            let Some(rank) = waiting.pop() else {
                let Some(next) = returning.front() else { break };
                time = next.time;
                continue;
            };
            let job = self.job_of_rank[rank as usize] as usize;
            let end = time + self.instance.loop_time();
            on_start(job, time);
            done[job] += 1;
            if done[job] < loops[job] {
                returning.push_back(Returning { time: end, rank: self.rank(job, done[job]) });
            } else {
                objective_in_billionths +=
                    self.instance.jobs()[job].weight().billionths() as f64 * end as f64;
            }
            makespan = end;
            time += 1;
        }
        ByMeasure { objective: objective_in_billionths / BILLION as f64, makespan: makespan as f64 }
    }
}

fn admit(instance: &Instance) -> Result<(), Error> {
    if !instance.is_unit() {
        return Err(Error::new(ErrorKind::Unsupported, "the policies need every step to take one time unit"));
    }
    let phases: u64 = instance.jobs().iter().map(|job| u64::from(last_phase(job)) + 1).sum();
    if phases > limits::LOOPS.into() {
        let cause = format!("the jobs may need more loops than the limit of {}", grouped(limits::LOOPS));
        return Err(Error::new(ErrorKind::TooLarge, cause));
    }
    Ok(())
}
