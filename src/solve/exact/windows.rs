//! When each job starts, and each lane ends, in one optimal schedule. The proofs are in `docs/exact-solver.md`.

use std::ops::Range;

use super::problem::{Problem, Task};

/// Whether `earlier`, which comes before `later` in the problem's order, also starts before it.
pub fn precedes(earlier: &Task, later: &Task) -> bool {
    earlier.weight >= later.weight && earlier.length <= later.length
}

/// The times at which a job can start. O(n).
pub fn starts(problem: &Problem, sum_of_ends: u64, index: usize) -> Range<u32> {
    let (m, job) = (problem.lanes as u64, &problem.jobs[index]);
    let (mut count, mut work, mut longest) = (0, 0, 0);
    for earlier in problem.jobs[..index].iter().filter(|earlier| precedes(earlier, job)) {
        (count, work, longest) = (count + 1, work + u64::from(earlier.length), longest.max(earlier.length));
    }
    // Of the jobs that precede it, at most m − 1 are still running when it starts.
    let finished = work.saturating_sub((m - 1) * u64::from(longest));
    let first = if count < m { count } else { count.max((m * (m - 1) / 2 + finished).div_ceil(m)) };
    // No lane ends before it starts, and the jobs that it precedes are still to come.
    let later = problem.jobs[index + 1..].iter().filter(|later| precedes(job, later));
    let to_come = later.map(|later| u64::from(later.length)).sum::<u64>() + u64::from(job.length);
    first as u32..((sum_of_ends - to_come) / m) as u32 + 1
}

/// No lane ends before this, since every other lane's last job has started by then.
pub fn earliest_end(problem: &Problem) -> u32 {
    let mut lengths: Vec<u64> = problem.jobs.iter().map(|job| job.length.into()).collect();
    lengths.sort_unstable();
    let longest: u64 = lengths.iter().rev().take(problem.lanes - 1).sum();
    (problem.sum_of_ends() - longest).div_ceil(problem.lanes as u64) as u32
}
