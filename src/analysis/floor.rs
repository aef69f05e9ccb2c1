//! Where each job is at some moment.

use crate::model::{LoopId, Schedule, Time};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whereabouts {
    /// In front of machine 1.
    Waiting { loops_done: usize },
    /// Being worked on.
    On { id: LoopId, machine: usize },
    /// In the queue of a later machine, as can happen with times other than 1.
    Before { id: LoopId, machine: usize },
    /// Past its last loop.
    Done,
}

/// Where a job is during the time unit that begins at `time`.
pub fn whereabouts(schedule: &Schedule, job: usize, time: Time) -> Whereabouts {
    let starts = &schedule.start_ticks()[job];
    let started = starts.partition_point(|&start| start <= time);
    if started > 0
        && let Some(in_loop) = within_loop(schedule, LoopId::new(job, started - 1), time)
    {
        return in_loop;
    }
    if started == starts.len() { Whereabouts::Done } else { Whereabouts::Waiting { loops_done: started } }
}

/// Where a loop that has started is, or `None` if it has ended.
fn within_loop(schedule: &Schedule, id: LoopId, time: Time) -> Option<Whereabouts> {
    let machines = schedule.instance().machines() as usize;
    let machine = (0..machines).find(|&machine| schedule.operation(id, machine).end > time)?;
    if schedule.operation(id, machine).start <= time {
        Some(Whereabouts::On { id, machine })
    } else {
        Some(Whereabouts::Before { id, machine })
    }
}
