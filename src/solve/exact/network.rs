//! The arcs still in play. An arc is a job with a start time, and a lane's schedule is a path of arcs.
//!
//! Times are numbered by rank among those that some arc touches, so that a few very long jobs need
//! only a small table. Lane i starts at rank i.

use std::ops::Range;

use super::problem::Problem;
use super::windows;
use crate::solve::Run;
use crate::solve::run::{MEMORY, Stopped};

/// Arcs of one job that start at consecutive times.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    /// The rank of the first arc's start.
    pub tail: u32,
    /// The rank of the first arc's end.
    pub head: u32,
    pub count: u32,
    /// The first arc's index among all arcs.
    pub arc: u32,
}

impl Span {
    pub fn tails(&self) -> Range<usize> {
        self.tail as usize..(self.tail + self.count) as usize
    }

    pub fn heads(&self) -> Range<usize> {
        self.head as usize..(self.head + self.count) as usize
    }

    /// The ranks of each arc's start and end.
    pub fn arcs(&self) -> impl DoubleEndedIterator<Item = (usize, usize)> + use<> {
        self.tails().zip(self.heads())
    }
}

#[derive(Clone, Debug)]
pub struct Network {
    /// The time of each rank.
    pub times: Vec<u32>,
    /// No lane ends at a lower rank.
    pub first_end: usize,
    /// By job, then by time.
    spans: Vec<Span>,
    /// Where each job's spans begin, and its arcs; then the two totals.
    offsets: Vec<(usize, usize)>,
}

/// What the passes over a network need, in bytes.
fn working_bytes(arcs: u64, spans: u64, times: u64) -> u64 {
    16 * arcs + 40 * spans + 48 * times
}

impl Network {
    /// Every arc that a lane can reach within the jobs' windows. `None` if that is past the memory budget.
    pub fn new(problem: &Problem, run: &mut Run<'_>) -> Result<Option<Self>, Stopped> {
        let sum_of_ends = problem.sum_of_ends();
        let mut reached: Vec<Range<u32>> = std::iter::once(0..problem.lanes as u32).collect();
        let (mut starts, mut arcs, mut spans): (Vec<Vec<Range<u32>>>, u64, u64) = (Vec::new(), 0, 0);
        for (index, job) in problem.jobs.iter().enumerate() {
            let window = windows::starts(problem, sum_of_ends, index);
            let clipped =
                reached.iter().map(|times| times.start.max(window.start)..times.end.min(window.end));
            let tails: Vec<Range<u32>> = clipped.filter(|times| !times.is_empty()).collect();
            reached =
                union(&reached, tails.iter().map(|times| times.start + job.length..times.end + job.length));
            (arcs, spans) = (arcs + total(&tails), spans + tails.len() as u64);
            if working_bytes(arcs, spans, total(&reached)) > (MEMORY * 3 / 4) as u64 {
                return Ok(None);
            }
            starts.push(tails);
            run.spend(problem.jobs.len() + 4 * reached.len())?;
        }
        let times: Vec<u32> = reached.into_iter().flatten().collect();
        let rank = |time: u32| times.partition_point(|&other| other < time);
        let mut builder = Builder::default();
        for (job, tails) in problem.jobs.iter().zip(starts) {
            builder.next_job();
            for tails in tails {
                let (tail, head) = (rank(tails.start) as u32, rank(tails.start + job.length) as u32);
                builder.push(Span { tail, head, count: tails.len() as u32, arc: 0 });
                run.spend(60)?;
            }
        }
        let first_end = rank(windows::earliest_end(problem));
        Ok(Some(builder.finish(problem, &times, first_end)))
    }

    pub fn spans(&self, job: usize) -> &[Span] {
        &self.spans[self.offsets[job].0..self.offsets[job + 1].0]
    }

    /// Where a job's arcs are in a list of all arcs.
    pub fn arcs(&self, job: usize) -> Range<usize> {
        self.offsets[job].1..self.offsets[job + 1].1
    }

    pub fn arc_count(&self) -> usize {
        self.offsets.last().map_or(0, |&(_, arcs)| arcs)
    }

    pub fn span_count(&self) -> usize {
        self.spans.len()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.times[..]) + size_of_val(&self.spans[..]) + size_of_val(&self.offsets[..])
    }

    /// The arcs that `keep` accepts. It is given each arc's job and start time.
    pub fn filtered(&self, problem: &Problem, keep: impl Fn(usize, u32) -> bool) -> Self {
        let mut builder = Builder::default();
        for job in 0..problem.jobs.len() {
            builder.next_job();
            for span in self.spans(job) {
                builder.push_kept(span, |tail, _| keep(job, self.times[tail]));
            }
        }
        builder.finish(problem, &self.times, self.first_end)
    }
}

/// Collects spans, job by job.
#[derive(Default)]
pub struct Builder {
    spans: Vec<Span>,
    offsets: Vec<(usize, usize)>,
    arcs: usize,
}

impl Builder {
    pub fn next_job(&mut self) {
        self.offsets.push((self.spans.len(), self.arcs));
    }

    fn push(&mut self, span: Span) {
        if span.count > 0 {
            self.spans.push(Span { arc: self.arcs as u32, ..span });
            self.arcs += span.count as usize;
        }
    }

    /// Adds the arcs of a span that `keep` accepts.
    pub fn push_kept(&mut self, span: &Span, mut keep: impl FnMut(usize, usize) -> bool) {
        let mut kept = Span { count: 0, ..*span };
        for (tail, head) in span.arcs() {
            if keep(tail, head) {
                kept.count += 1;
            } else {
                self.push(kept);
                kept = Span { tail: tail as u32 + 1, head: head as u32 + 1, count: 0, arc: 0 };
            }
        }
        self.push(kept);
    }

    /// Drops the times that no arc touches, and ranks the rest anew.
    pub fn finish(mut self, problem: &Problem, times: &[u32], first_end: usize) -> Network {
        self.next_job();
        let mut used = vec![false; times.len()];
        used[..problem.lanes].fill(true);
        for span in &self.spans {
            used[span.tails()].fill(true);
            used[span.heads()].fill(true);
        }
        let (mut kept, mut rank) = (Vec::new(), Vec::with_capacity(times.len() + 1));
        for (&time, used) in times.iter().zip(used) {
            rank.push(kept.len() as u32);
            kept.extend(used.then_some(time));
        }
        rank.push(kept.len() as u32);
        for span in &mut self.spans {
            (span.tail, span.head) = (rank[span.tail as usize], rank[span.head as usize]);
        }
        Network { times: kept, first_end: rank[first_end] as usize, spans: self.spans, offsets: self.offsets }
    }
}

fn total(runs: &[Range<u32>]) -> u64 {
    runs.iter().map(|times| times.len() as u64).sum()
}

/// Of two sorted lists of runs.
fn union(first: &[Range<u32>], second: impl Iterator<Item = Range<u32>>) -> Vec<Range<u32>> {
    let (mut first, mut second) = (first.iter().cloned().peekable(), second.peekable());
    let mut merged: Vec<Range<u32>> = Vec::new();
    while let Some(next) =
        first.next_if(|a| second.peek().is_none_or(|b| a.start <= b.start)).or_else(|| second.next())
    {
        match merged.last_mut() {
            Some(last) if next.start <= last.end => last.end = last.end.max(next.end),
            _ => merged.push(next),
        }
    }
    merged
}
