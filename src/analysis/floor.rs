//! Where each job is at some moment.

use crate::model::{LoopId, Schedule, Time};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whereabouts {
    /// Before machine 1, with this many loops behind it.
    Waiting(usize),
    On(LoopId, usize),
    /// In the queue of a later machine, as can happen with times other than 1.
    Before(LoopId, usize),
    Done,
}

/// During the time unit that begins at `time`.
pub fn whereabouts(schedule: &Schedule, job: usize, time: Time) -> Whereabouts {
    let starts = &schedule.starts()[job];
    let started = starts.partition_point(|&start| start <= time);
    let running = started.checked_sub(1).map(|index| LoopId::new(job, index)).and_then(|id| {
        let mut machines = 0..schedule.instance().machines() as usize;
        Some((id, machines.find(|&machine| schedule.operation(id, machine).end > time)?))
    });
    match running {
        Some((id, machine)) if schedule.operation(id, machine).start <= time => Whereabouts::On(id, machine),
        Some((id, machine)) => Whereabouts::Before(id, machine),
        None if started == starts.len() => Whereabouts::Done,
        None => Whereabouts::Waiting(started),
    }
}
