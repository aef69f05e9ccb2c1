//! A schedule's cost as area. Each job is a step as high as its weight and as long as its completion time,
//! and the steps of one lane make a staircase.

use std::ops::Range;

use super::instance::Instance;
use super::schedule::Schedule;
use crate::numeric::Decimal;

/// The jobs whose last loops are in one lane.
#[derive(Debug, PartialEq)]
pub struct Staircase {
    /// Without unit times there are no lanes, and one staircase has all jobs.
    pub lane: Option<usize>,
    pub steps: Range<usize>,
    pub cost: Decimal,
}

/// Steps are counted through all staircases: by lane, and within one by completion.
#[derive(Debug, PartialEq)]
pub struct Staircases {
    staircases: Vec<Staircase>,
    job_of_step: Vec<usize>,
    step_of_job: Vec<usize>,
    /// For each step and for the end, the weight of all steps before.
    weight_before: Vec<Decimal>,
}

impl Staircases {
    pub fn of(schedule: &Schedule) -> Self {
        let instance = schedule.instance();
        let jobs = instance.jobs();
        let lane_of = |job: usize| {
            instance.is_unit().then(|| (schedule.completion(job) % instance.loop_time()) as usize)
        };
        let mut job_of_step: Vec<usize> = (0..jobs.len()).collect();
        job_of_step.sort_by_cached_key(|&job| (lane_of(job), schedule.completion(job)));

        let mut step_of_job = vec![0; jobs.len()];
        let mut weight_before = vec![Decimal::ZERO];
        for (step, &job) in job_of_step.iter().enumerate() {
            step_of_job[job] = step;
            weight_before.push(weight_before[step] + jobs[job].weight().value());
        }

        let mut staircases = Vec::new();
        for members in job_of_step.chunk_by(|&a, &b| lane_of(a) == lane_of(b)) {
            let first = step_of_job[members[0]];
            let cost = members.iter().map(|&job| schedule.cost_of(job)).sum();
            staircases.push(Staircase {
                lane: lane_of(members[0]),
                steps: first..first + members.len(),
                cost,
            });
        }
        Self { staircases, job_of_step, step_of_job, weight_before }
    }

    /// How many any schedule of an instance can have.
    pub fn most_for(instance: &Instance) -> usize {
        if instance.is_unit() { instance.jobs().len().min(instance.machines() as usize) } else { 1 }
    }

    pub fn job_of(&self, step: usize) -> usize {
        self.job_of_step[step]
    }

    pub fn step_of(&self, job: usize) -> usize {
        self.step_of_job[job]
    }

    pub fn weight_of(&self, steps: Range<usize>) -> Decimal {
        self.weight_before[steps.end] - self.weight_before[steps.start]
    }

    /// Those that have any of these steps, of which there is at least one.
    pub fn holding(&self, steps: Range<usize>) -> &[Staircase] {
        let index_of = |step: usize| self.staircases.partition_point(|other| other.steps.end <= step);
        &self.staircases[index_of(steps.start)..=index_of(steps.end - 1)]
    }
}
