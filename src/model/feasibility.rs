//! The one feasibility checker. It shares no code with the solvers, whose every answer it replays.

use super::operations::Operations;
use super::schedule::loops_of;
use super::{Instance, LoopId, Time, limits};
use crate::error::Error;
use crate::text::words::{counted, grouped};

/// Why some starts are no schedule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Conflict {
    JobCount { given: usize, needed: usize },
    LoopCount { job: usize, given: usize, needed: usize },
    TooManyOperations,
    TooLate { id: LoopId },
    TooEarly { id: LoopId, start: Time, ready: Time },
    SameSlot { first: LoopId, second: LoopId, start: Time },
    Overlap { first: LoopId, second: LoopId },
}

impl Conflict {
    /// The loops at fault.
    pub fn loops(&self) -> Vec<LoopId> {
        match *self {
            Self::JobCount { .. } | Self::LoopCount { .. } | Self::TooManyOperations => Vec::new(),
            Self::TooLate { id } => vec![id],
            Self::TooEarly { id, .. } => id.previous().into_iter().chain([id]).collect(),
            Self::SameSlot { first, second, .. } | Self::Overlap { first, second } => vec![first, second],
        }
    }
}

impl From<Conflict> for Error {
    fn from(conflict: Conflict) -> Self {
        Self::invalid(match conflict {
            Conflict::JobCount { given, needed } => {
                format!("the schedule has {}, but the instance has {needed}", counted(given, "job"))
            }
            Conflict::LoopCount { job, given, needed } => {
                format!(
                    "job {} has {}, but appears {}",
                    job + 1,
                    counted(needed, "loop"),
                    counted(given, "time")
                )
            }
            Conflict::TooManyOperations => format!(
                "with times other than 1, a schedule has at most {} operations (loops × machines)",
                grouped(limits::TIMED_OPERATIONS)
            ),
            Conflict::Overlap { first, second } => {
                format!("{second} would start while {first} is still on machine 1")
            }
            Conflict::TooLate { id } => {
                format!("{id} would start past the limit of {}", grouped(limits::START))
            }
            Conflict::TooEarly { id, start, ready } => {
                format!("{id} would start at {start}, before its loop {} ends at {ready}", id.index())
            }
            Conflict::SameSlot { first, second, start } => {
                format!("{first} and {second} would both start at {start}")
            }
        })
    }
}

/// Whether there is one count for each job, and it is the job's number of loops.
pub fn check_counts(
    instance: &Instance,
    counts: impl ExactSizeIterator<Item = usize>,
) -> Result<(), Conflict> {
    if counts.len() != instance.jobs().len() {
        return Err(Conflict::JobCount { given: counts.len(), needed: instance.jobs().len() });
    }
    let pairs = counts.zip(instance.jobs()).map(|(given, job)| (given, job.loops() as usize));
    match pairs.enumerate().find(|(_, (given, needed))| given != needed) {
        Some((job, (given, needed))) => Err(Conflict::LoopCount { job, given, needed }),
        None => Ok(()),
    }
}

/// With times other than 1, starts are feasible if running the loops in their order delays none.
pub fn check_timed(instance: &Instance, starts: &[Vec<Time>]) -> Result<Operations, Conflict> {
    check_each_job(instance, starts, 0)?;
    let start = |id: LoopId| starts[id.job()][id.index()];
    let mut order: Vec<LoopId> = loops_of(starts).map(|(id, _)| id).collect();
    order.sort_by_key(|&id| (start(id), instance.time(id, 0)));
    let mut seen = vec![0; starts.len()];
    for &id in &order {
        if std::mem::replace(&mut seen[id.job()], id.index() + 1) != id.index() {
            return Err(Conflict::TooEarly { id, start: start(id), ready: start(id) + 1 });
        }
    }
    let operations = Operations::run(instance, order, start)?;
    let last = instance.machines() as usize - 1;
    for pair in operations.order.windows(2) {
        let (first, id) = (pair[0], pair[1]);
        let ready = id.previous().map_or(0, |previous| operations.end(instance, previous, last));
        if start(id) < ready {
            return Err(Conflict::TooEarly { id, start: start(id), ready });
        }
        if start(id) < operations.end(instance, first, 0) {
            return Err(Conflict::Overlap { first, second: id });
        }
    }
    Ok(operations)
}

/// Checks that every loop has a start, at least `apart` after its job's last. Returns the horizon.
fn check_each_job(instance: &Instance, starts: &[Vec<Time>], apart: Time) -> Result<Time, Conflict> {
    check_counts(instance, starts.iter().map(Vec::len))?;
    let mut latest = 0;
    for (job, starts) in starts.iter().enumerate() {
        let mut ready = 0;
        for (index, &start) in starts.iter().enumerate() {
            if start > limits::START {
                return Err(Conflict::TooLate { id: LoopId::new(job, index) });
            }
            if start < ready {
                return Err(Conflict::TooEarly { id: LoopId::new(job, index), start, ready });
            }
            ready = start + apart;
        }
        latest = latest.max(ready);
    }
    Ok(latest)
}

/// With unit times, starts are feasible if a job's loops are at least m apart, and all starts differ.
pub fn check(instance: &Instance, starts: &[Vec<Time>]) -> Result<(), Conflict> {
    let latest = check_each_job(instance, starts, instance.loop_time())?;
    let Some(start) = repeated_start(starts, latest, instance.total_loops()) else { return Ok(()) };
    let sharing: Vec<LoopId> = loops_of(starts).filter(|&(_, s)| s == start).map(|(id, _)| id).collect();
    Err(Conflict::SameSlot { first: sharing[0], second: sharing[1], start })
}

/// Marks slots in a bit set where that is no larger than the schedule, and sorts otherwise.
fn repeated_start(starts: &[Vec<Time>], horizon: Time, loops: usize) -> Option<Time> {
    let mut starts = starts.iter().flatten().copied();
    if horizon / 64 <= loops as u64 {
        let mut taken = vec![0u64; (horizon / 64) as usize + 1];
        return starts.find(|start| {
            let (word, bit) = (&mut taken[(start / 64) as usize], 1 << (start % 64));
            *word ^= bit;
            *word & bit == 0
        });
    }
    let mut sorted: Vec<Time> = starts.collect();
    sorted.sort_unstable();
    sorted.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0])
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
