//! The times that a lane can reach, job by job, within the jobs' windows.
//!
//! Sets of times are kept as sorted lists of ranges, so this is cheap even where the arcs would not fit.

use std::ops::Range;

use super::problem::Problem;
use crate::solve::run::{MEMORY_BUDGET, Run, Stopped};

/// The passes over a network may take this many bytes. The rest of the budget is for the tree and the states.
const MOST_BYTES: u64 = (MEMORY_BUDGET * 3 / 4) as u64;
// What those passes keep in their tables, in bytes.
const BYTES_PER_ARC: u64 = 16;
const BYTES_PER_SPAN: u64 = 40;
const BYTES_PER_TIME: u64 = 48;

/// The work of clipping, shifting and merging one range.
const RANGE_WORK: usize = 4;

pub struct Reach {
    /// For each job, the times at which it can start.
    pub starts: Vec<Vec<Range<u32>>>,
    /// Every time at which a lane opens or a job can end, sorted.
    pub times: Vec<u32>,
}

impl Reach {
    /// `None` if a network of these starts would be past the memory budget.
    pub fn new(
        problem: &Problem,
        windows: &[Range<u32>],
        run: &mut Run<'_>,
    ) -> Result<Option<Self>, Stopped> {
        let openings = 0..problem.lanes as u32;
        let mut reached = vec![openings];
        let mut starts = Vec::new();
        let mut arcs = 0;
        let mut spans = 0;
        for (job, window) in problem.jobs.iter().zip(windows) {
            let job_starts = clipped(&reached, window.clone());
            let job_ends = job_starts.iter().map(|times| times.start + job.length..times.end + job.length);
            reached = union(&reached, job_ends);

            arcs += count(&job_starts);
            spans += job_starts.len() as u64;
            if BYTES_PER_ARC * arcs + BYTES_PER_SPAN * spans + BYTES_PER_TIME * count(&reached) > MOST_BYTES {
                return Ok(None);
            }
            starts.push(job_starts);
            run.spend(RANGE_WORK * reached.len())?;
        }
        Ok(Some(Self { starts, times: reached.into_iter().flatten().collect() }))
    }
}

fn count(ranges: &[Range<u32>]) -> u64 {
    ranges.iter().map(|times| times.len() as u64).sum()
}

fn clipped(ranges: &[Range<u32>], window: Range<u32>) -> Vec<Range<u32>> {
    ranges
        .iter()
        .map(|times| times.start.max(window.start)..times.end.min(window.end))
        .filter(|times| !times.is_empty())
        .collect()
}

fn union(first: &[Range<u32>], second: impl Iterator<Item = Range<u32>>) -> Vec<Range<u32>> {
    let mut first = first.iter().cloned().peekable();
    let mut second = second.peekable();
    let mut merged: Vec<Range<u32>> = Vec::new();
    loop {
        let earliest = match (first.peek(), second.peek()) {
            (Some(a), Some(b)) if a.start <= b.start => first.next(),
            (_, Some(_)) => second.next(),
            (_, None) => first.next(),
        };
        let Some(next) = earliest else {
            return merged;
        };
        match merged.last_mut() {
            Some(last) if next.start <= last.end => last.end = last.end.max(next.end),
            _ => merged.push(next),
        }
    }
}
