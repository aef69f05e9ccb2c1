//! The one feasibility checker. It shares no code with the solvers, whose every answer it replays.

use super::conflict::Conflict;
use super::instance::Instance;
use super::limits;
use super::loop_id::LoopId;
use super::operations::Operations;
use super::time::Time;

/// Every loop with its start, job by job.
pub fn loops_of(starts: &[Vec<Time>]) -> impl Iterator<Item = (LoopId, Time)> {
    starts.iter().enumerate().flat_map(|(job, starts)| {
        starts.iter().enumerate().map(move |(index, &start)| (LoopId::new(job, index), start))
    })
}

/// Checks that there is a start for each loop of each job.
pub fn check_counts(instance: &Instance, starts: &[Vec<Time>]) -> Result<(), Conflict> {
    if starts.len() != instance.jobs().len() {
        return Err(Conflict::JobCount { given: starts.len(), needed: instance.jobs().len() });
    }
    for (job, starts) in starts.iter().enumerate() {
        let needed = instance.jobs()[job].loops() as usize;
        if starts.len() != needed {
            return Err(Conflict::LoopCount { job, given: starts.len(), needed });
        }
    }
    Ok(())
}

/// With unit times, starts are feasible if a job's loops are at least m apart, and all starts differ.
pub fn check_unit(instance: &Instance, starts: &[Vec<Time>]) -> Result<(), Conflict> {
    let horizon = check_each_job(instance, starts, instance.loop_time())?;
    let Some(repeated) = repeated_start(starts, horizon, instance.total_loops()) else {
        return Ok(());
    };
    let sharing: Vec<LoopId> =
        loops_of(starts).filter(|&(_, start)| start == repeated).map(|(id, _)| id).collect();
    Err(Conflict::SameSlot {
        first: sharing[0],
        second: sharing[1],
        start: instance.scale().in_units(repeated),
    })
}

/// With times other than 1, starts are feasible if running the loops in their order delays none.
pub fn check_timed(instance: &Instance, starts: &[Vec<Time>]) -> Result<Operations, Conflict> {
    check_each_job(instance, starts, 0)?;
    let start = |id: LoopId| starts[id.job()][id.index()];

    // Of loops that start together, one that takes no time on machine 1 goes first.
    let mut order: Vec<LoopId> = loops_of(starts).map(|(id, _)| id).collect();
    order.sort_by_key(|&id| (start(id), instance.time(id, 0)));
    let mut loops_seen = vec![0; starts.len()];
    for &id in &order {
        if loops_seen[id.job()] != id.index() {
            return Err(too_early(instance, id, start(id), start(id) + 1));
        }
        loops_seen[id.job()] += 1;
    }

    let operations = Operations::run(instance, order, start)?;
    let last_machine = instance.machines() as usize - 1;
    for &[before, id] in operations.order.array_windows() {
        let ready = id.previous().map_or(0, |previous| operations.end(instance, previous, last_machine));
        if start(id) < ready {
            return Err(too_early(instance, id, start(id), ready));
        }
        if start(id) < operations.end(instance, before, 0) {
            return Err(Conflict::Overlap { first: before, second: id });
        }
    }
    Ok(operations)
}

fn too_early(instance: &Instance, id: LoopId, start: Time, ready: Time) -> Conflict {
    let scale = instance.scale();
    Conflict::TooEarly { id, start: scale.in_units(start), ready: scale.in_units(ready) }
}

/// Checks that every loop has a start, at least `apart` after its job's last. Returns the horizon.
fn check_each_job(instance: &Instance, starts: &[Vec<Time>], apart: Time) -> Result<Time, Conflict> {
    check_counts(instance, starts)?;
    let latest_allowed = limits::START * instance.scale().ticks_per_unit();
    let mut horizon = 0;
    for (job, starts) in starts.iter().enumerate() {
        let mut ready = 0;
        for (index, &start) in starts.iter().enumerate() {
            if start > latest_allowed {
                return Err(Conflict::TooLate { id: LoopId::new(job, index) });
            }
            if start < ready {
                return Err(too_early(instance, LoopId::new(job, index), start, ready));
            }
            ready = start + apart;
        }
        horizon = horizon.max(ready);
    }
    Ok(horizon)
}

/// Marks slots in a bit set where that is no larger than the schedule, and sorts otherwise.
fn repeated_start(starts: &[Vec<Time>], horizon: Time, loops: usize) -> Option<Time> {
    const BITS: Time = u64::BITS as Time;
    let starts = starts.iter().flatten().copied();
    if horizon / BITS > loops as Time {
        let mut sorted: Vec<Time> = starts.collect();
        sorted.sort_unstable();
        return sorted.array_windows().find(|[a, b]| a == b).map(|&[start, _]| start);
    }
    let mut taken = vec![0u64; (horizon / BITS) as usize + 1];
    for start in starts {
        let word = &mut taken[(start / BITS) as usize];
        let bit = 1 << (start % BITS);
        if *word & bit != 0 {
            return Some(start);
        }
        *word |= bit;
    }
    None
}

#[cfg(test)]
mod tests {
    use crate::model::Schedule;
    use crate::testing::instance;

    #[test]
    fn names_the_loops_at_fault() {
        let shop = instance(3, &[2, 1], &[1, 1]);
        let refusal = |starts| Schedule::from_starts(&shop, starts).unwrap_err().to_string();
        assert_eq!(
            refusal(vec![vec![0, 2], vec![1]]),
            "loop 2 of job 1 would start at 2, before its loop 1 ends at 3"
        );
        for late in [3, 999_999] {
            assert_eq!(
                refusal(vec![vec![0, late], vec![late]]),
                format!("loop 2 of job 1 and loop 1 of job 2 would both start at {late}")
            );
        }
        assert_eq!(refusal(vec![vec![0], vec![1]]), "job 1 has 2 loops, but appears 1 time");
        assert_eq!(refusal(vec![vec![0, 3]]), "the schedule has 1 job, but the instance has 2");
        assert!(refusal(vec![vec![0, u64::MAX], vec![1]]).contains("past the limit"));
    }
}
