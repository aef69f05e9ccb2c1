//! Most Remaining Loops first. Ties go to the lower job number.
//!
//! It gives the least makespan (Yu and Pinedo, 2020), and to do so it interrupts jobs. O(ΣL log n).

use std::collections::{BinaryHeap, VecDeque};

use super::dispatch::Rule;
use super::{About, Found, Run};
use crate::error::Error;
use crate::model::{Schedule, Time};

pub const ABOUT: About = About {
    title: "MRL",
    meaning: "The job with the most remaining loops goes first.",
    promise: "least makespan",
    timed_promise: Some("none"),
    refusal: |_, _| None,
    rule: Some(Rule::Mrl),
};

/// Remaining loops in the high half and the inverted job index in the low half: the largest goes first.
type Priority = u64;
const ONE_LOOP: Priority = 1 << 32;

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    if !instance.is_unit() {
        return Ok(Found::new(Rule::Mrl.schedule(instance)?, false));
    }
    let jobs = instance.jobs();
    let mut starts: Vec<Vec<Time>> =
        jobs.iter().map(|job| Vec::with_capacity(job.loops() as usize)).collect();
    let mut waiting: BinaryHeap<Priority> = jobs
        .iter()
        .zip(0u32..)
        .map(|(job, index)| u64::from(job.loops()) * ONE_LOOP + u64::from(!index))
        .collect();
    let mut running: VecDeque<(Time, Priority)> = VecDeque::new();
    let mut time = 0;
    loop {
        waiting.extend(running.pop_front_if(|(back, _)| *back <= time).map(|(_, priority)| priority));
        if let Some(priority) = waiting.pop() {
            starts[!(priority as u32) as usize].push(time);
            if priority >= 2 * ONE_LOOP {
                running.push_back((time + instance.loop_time(), priority - ONE_LOOP));
            }
            time += 1;
        } else if let Some(&(back, _)) = running.front() {
            time = back;
        } else {
            return Ok(Found::new(Schedule::checked(instance, starts)?, false));
        }
    }
}
