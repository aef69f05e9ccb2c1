//! Schedules in which no job waits. By Theorem 3.6, some optimal schedule is of this form.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::conflict::Conflict;
use super::instance::Instance;
use super::schedule::Schedule;
use super::time::Time;

/// A non-interruptive schedule without gaps: lane i starts at time i and runs whole jobs, one after another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lanes(pub Vec<Vec<usize>>);

impl Lanes {
    /// Gives each job in turn to the lane that is free first.
    pub fn from_list(instance: &Instance, order: &[usize]) -> Self {
        let mut lanes = vec![Vec::new(); instance.lanes()];
        let mut free: BinaryHeap<Reverse<Time>> = (0..lanes.len() as Time).map(Reverse).collect();
        for &job in order {
            if let Some(mut first) = free.peek_mut() {
                let Reverse(time) = &mut *first;
                lanes[(*time % instance.loop_time()) as usize].push(job);
                *time += instance.length(job);
            }
        }
        Self(lanes)
    }

    /// Puts the job `order[k]` at the end of the lane `lane_of[k]`.
    pub fn from_choices(instance: &Instance, order: &[usize], lane_of: &[usize]) -> Self {
        let mut lanes = vec![Vec::new(); instance.lanes()];
        for (&job, &lane) in order.iter().zip(lane_of) {
            lanes[lane].push(job);
        }
        Self(lanes)
    }

    pub fn schedule(&self, instance: &Instance) -> Result<Schedule, Conflict> {
        let mut starts = vec![Vec::new(); instance.jobs().len()];
        for (lane, jobs) in self.0.iter().enumerate() {
            let mut time = lane as Time;
            for &job in jobs {
                let loops = 0..instance.jobs()[job].loops();
                starts[job] = loops.map(|k| time + Time::from(k) * instance.loop_time()).collect();
                time += instance.length(job);
            }
        }
        Schedule::checked(instance, starts)
    }
}
