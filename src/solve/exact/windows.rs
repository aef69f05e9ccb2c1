//! When each job starts, and each lane ends, in one optimal schedule.
//! The proofs are in `docs/exact-solver.md`.

use std::ops::Range;

use super::problem::{LaneJob, Problem};
use crate::solve::run::{Run, Stopped};

/// Whether `earlier`, which comes before `later` in the problem's order, also starts before it.
pub fn precedes(earlier: &LaneJob, later: &LaneJob) -> bool {
    earlier.weight >= later.weight && earlier.length <= later.length
}

/// The times at which each job can start. O(n²).
pub fn all(problem: &Problem, run: &mut Run<'_>) -> Result<Vec<Range<u32>>, Stopped> {
    let sum_of_ends = problem.sum_of_ends();
    let mut windows = Vec::with_capacity(problem.jobs.len());
    for index in 0..problem.jobs.len() {
        windows.push(earliest_start(problem, index)..latest_start(problem, sum_of_ends, index) + 1);
        run.spend(problem.jobs.len())?;
    }
    Ok(windows)
}

/// The jobs that precede it have started by then, and at most m − 1 of them are still running.
fn earliest_start(problem: &Problem, index: usize) -> u32 {
    let m = problem.lanes as u64;
    let job = &problem.jobs[index];
    let mut count = 0;
    let mut work = 0;
    let mut longest = 0;
    for earlier in problem.jobs[..index].iter().filter(|earlier| precedes(earlier, job)) {
        count += 1;
        work += u64::from(earlier.length);
        longest = longest.max(earlier.length);
    }
    if count < m {
        return count as u32;
    }
    let finished = work.saturating_sub((m - 1) * u64::from(longest));
    count.max((m * (m - 1) / 2 + finished).div_ceil(m)) as u32
}

/// No lane ends before the job starts, and the jobs that it precedes are still to come.
fn latest_start(problem: &Problem, sum_of_ends: u64, index: usize) -> u32 {
    let job = &problem.jobs[index];
    let followers = problem.jobs[index + 1..].iter().filter(|later| precedes(job, later));
    let to_come = u64::from(job.length) + followers.map(|later| u64::from(later.length)).sum::<u64>();
    ((sum_of_ends - to_come) / problem.lanes as u64) as u32
}

/// No lane ends before this, since every other lane's last job has started by then.
pub fn earliest_end(problem: &Problem) -> u32 {
    let mut lengths: Vec<u64> = problem.jobs.iter().map(|job| job.length.into()).collect();
    lengths.sort_unstable();
    let longest: u64 = lengths.iter().rev().take(problem.lanes - 1).sum();
    (problem.sum_of_ends() - longest).div_ceil(problem.lanes as u64) as u32
}
