//! A permutation schedule with times other than 1: every machine takes the loops in one order, and
//! after machine 1 each operation starts as early as it can.

use super::conflict::Conflict;
use super::instance::Instance;
use super::limits;
use super::loop_id::LoopId;
use super::time::Time;

/// Runs a loop that is ready at `time` through the machines, and returns when it leaves the last.
/// `free` says when each machine is free, before and after.
#[inline]
pub fn flow(free: &mut [Time], lengths: impl Iterator<Item = Time>, mut time: Time) -> Time {
    for (free, length) in free.iter_mut().zip(lengths) {
        time = time.max(*free) + length;
        *free = time;
    }
    time
}

#[derive(Debug, PartialEq, Eq)]
pub struct Operations {
    pub order: Vec<LoopId>,
    /// For each job, when its operations end: loop by loop, machine by machine.
    ends: Vec<Vec<Time>>,
}

impl Operations {
    /// Runs the loops in an order that has each job's own in turn. None starts before `release` says.
    pub fn run(
        instance: &Instance,
        order: Vec<LoopId>,
        release: impl Fn(LoopId) -> Time,
    ) -> Result<Self, Conflict> {
        if instance.operations() > limits::TIMED_OPERATIONS {
            return Err(Conflict::TooManyOperations);
        }
        let mut free = vec![0; instance.machines() as usize];
        let mut ends: Vec<Vec<Time>> = vec![Vec::new(); instance.jobs().len()];
        for &id in &order {
            let ends = &mut ends[id.job()];
            let ready = release(id).max(ends.last().copied().unwrap_or(0));
            flow(&mut free, (0..).map(|machine| instance.time(id, machine)), ready);
            ends.extend(&free);
        }
        Ok(Self { order, ends })
    }

    pub fn end(&self, instance: &Instance, id: LoopId, machine: usize) -> Time {
        self.ends[id.job()][id.index() * instance.machines() as usize + machine]
    }

    pub fn starts(&self, instance: &Instance) -> Vec<Vec<Time>> {
        let start = |id: LoopId| self.end(instance, id, 0) - instance.time(id, 0);
        let mut starts = Vec::new();
        for (index, job) in instance.jobs().iter().enumerate() {
            starts.push((0..job.loops() as usize).map(|k| start(LoopId::new(index, k))).collect());
        }
        starts
    }
}
