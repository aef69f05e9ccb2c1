//! Most Remaining Loops first. Ties go to the lower job number.
//!
//! It gives the least makespan (Yu and Pinedo, 2020), and to do so it interrupts jobs. O(ΣL log n).

use std::collections::{BinaryHeap, VecDeque};

use super::about::About;
use super::dispatch::Rule;
use super::found::Found;
use super::run::Run;
use crate::error::Error;
use crate::model::{Instance, Schedule, Time};

pub const ABOUT: About = About {
    title: "MRL",
    meaning: "The job with the most remaining loops goes first.",
    promise: "least makespan",
    timed_promise: Some("none"),
    refusal: |_, _| None,
    rule: Some(Rule::Mrl),
};

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    if !instance.is_unit() {
        return Ok(Found::unproved(Rule::Mrl.schedule(instance)?));
    }
    Ok(Found::unproved(Schedule::checked(instance, unit_starts(instance))?))
}

/// The largest goes first. It has the remaining loops in its high half and the inverted job index in its
/// low half, so that the heap compares single words.
type Priority = u64;

const ONE_LOOP: Priority = 1 << 32;

fn priority_of(job: usize, loops: u32) -> Priority {
    u64::from(loops) * ONE_LOOP + u64::from(!(job as u32))
}

fn job_of(priority: Priority) -> usize {
    !(priority as u32) as usize
}

/// A job that is in a loop, and has another to come.
struct Running {
    back_at: Time,
    priority: Priority,
}

/// The start of every loop, job by job, where all times are 1.
fn unit_starts(instance: &Instance) -> Vec<Vec<Time>> {
    let jobs = instance.jobs();
    let mut starts: Vec<Vec<Time>> =
        jobs.iter().map(|job| Vec::with_capacity(job.loops() as usize)).collect();
    let mut waiting: BinaryHeap<Priority> =
        jobs.iter().enumerate().map(|(index, job)| priority_of(index, job.loops())).collect();
    let mut running: VecDeque<Running> = VecDeque::new();
    let mut time = 0;
    loop {
        // Starts differ, so at most one job comes back in each slot.
        if let Some(job) = running.pop_front_if(|job| job.back_at <= time) {
            waiting.push(job.priority);
        }
        if let Some(priority) = waiting.pop() {
            starts[job_of(priority)].push(time);
            if priority >= 2 * ONE_LOOP {
                let back_at = time + instance.loop_time();
                running.push_back(Running { back_at, priority: priority - ONE_LOOP });
            }
            time += 1;
        } else if let Some(job) = running.front() {
            time = job.back_at;
        } else {
            return starts;
        }
    }
}
