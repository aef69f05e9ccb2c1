//! Changing a schedule by hand.

use crate::error::Error;
use crate::model::{Conflict, Instance, LoopId, Schedule, Time, Timeline};

/// Starts one loop at `target`. If that slot is taken, later loops make way and keep their order.
/// The loop cannot pass its own job's other loops.
pub fn move_loop(timeline: &Timeline, moved: LoopId, target: Time) -> Result<Schedule, Conflict> {
    let instance = timeline.instance();
    let mut starts = timeline.schedule().starts().to_vec();
    starts[moved.job()][moved.index()] = target;
    let mut free = target.saturating_add(1);
    let later = timeline.within(target..Time::MAX).iter();
    for &(start, id) in later.filter(|&&(_, id)| id.job() != moved.job() || id.index() > moved.index()) {
        let job = &mut starts[id.job()];
        let ready = id.previous().map_or(0, |previous| job[previous.index()] + instance.loop_time());
        job[id.index()] = start.max(ready).max(free);
        free = job[id.index()] + 1;
    }
    Schedule::checked(instance, starts)
}

/// With times other than 1 a schedule is its sequence, so a loop moves to the place in it that is nearest `target`.
pub fn reorder(timeline: &Timeline, moved: LoopId, target: Time) -> Result<Schedule, Error> {
    let mut slots = timeline.slots().to_vec();
    slots.retain(|&(_, id)| id != moved);
    let later = target > timeline.schedule().start(moved);
    slots.insert(
        slots.partition_point(|&(start, _)| start < target || (later && start == target)),
        (target, moved),
    );
    Schedule::from_sequence(timeline.instance(), &slots.iter().map(|(_, id)| id.job()).collect::<Vec<_>>())
}

/// Starts every loop as early as the present order allows.
pub fn close_up(timeline: &Timeline) -> Result<Schedule, Error> {
    Schedule::from_sequence(timeline.instance(), &timeline.sequence())
}

/// Carries a schedule over to an edited instance, from which the job `removed` may be gone.
/// The starts stay if they still fit. Otherwise the order stays, with new loops at the end.
pub fn adapt(schedule: &Schedule, instance: &Instance, removed: Option<usize>) -> Result<Schedule, Error> {
    if let Some(carried) = schedule.carried_to(instance) {
        return Ok(carried);
    }
    let mut missing: Vec<usize> = instance.jobs().iter().map(|job| job.loops() as usize).collect();
    let mut sequence = Vec::new();
    for job in Timeline::new(schedule.clone()).sequence().into_iter().filter(|&job| Some(job) != removed) {
        let job = job - usize::from(removed.is_some_and(|removed| removed < job));
        if let Some(count) = missing.get_mut(job).filter(|count| **count > 0) {
            *count -= 1;
            sequence.push(job);
        }
    }
    sequence.extend(missing.iter().enumerate().flat_map(|(job, &count)| std::iter::repeat_n(job, count)));
    Schedule::from_sequence(instance, &sequence)
}
