//! The arcs still in play. An arc is a job with a start time, and a lane's schedule is a path of arcs.
//!
//! Times are numbered by rank among those that some arc touches, so that a few very long jobs need
//! only a small table. Lane i starts at rank i. An arc's *tail* is the rank of its start, and its *head*
//! the rank of its end.

use std::ops::Range;

use super::problem::Problem;
use super::reach::Reach;
use super::windows;
use crate::solve::run::{Run, Stopped};

/// The work of ranking a span's two ends by binary search.
const SPAN_WORK: usize = 60;

/// Arcs of one job that start at consecutive times.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    /// The first arc's tail.
    pub tail: u32,
    /// The first arc's head.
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

    /// Each arc's tail and head.
    pub fn arcs(&self) -> impl DoubleEndedIterator<Item = (usize, usize)> + use<> {
        self.tails().zip(self.heads())
    }
}

/// Where a job begins among all spans and among all arcs.
#[derive(Clone, Copy, Debug)]
struct Offset {
    span: usize,
    arc: usize,
}

#[derive(Clone, Debug)]
pub struct Network {
    /// The time of each rank.
    pub times: Vec<u32>,
    /// No lane ends at a lower rank.
    pub first_end: usize,
    /// By job, then by time.
    spans: Vec<Span>,
    /// One for each job, and then one with the totals.
    offsets: Vec<Offset>,
}

impl Network {
    /// Every arc that a lane can reach within these windows. `None` if that is past the memory budget.
    pub fn within(
        problem: &Problem,
        windows: &[Range<u32>],
        run: &mut Run<'_>,
    ) -> Result<Option<Self>, Stopped> {
        let Some(Reach { starts, times }) = Reach::new(problem, windows, run)? else {
            return Ok(None);
        };
        let rank = |time: u32| times.partition_point(|&other| other < time);
        let mut builder = Builder::default();
        for (job, ranges) in problem.jobs.iter().zip(starts) {
            builder.next_job();
            for range in ranges {
                let tail = rank(range.start) as u32;
                let head = rank(range.start + job.length) as u32;
                builder.push(tail, head, range.len() as u32);
                run.spend(SPAN_WORK)?;
            }
        }
        let first_end = rank(windows::earliest_end(problem));
        Ok(Some(builder.finish(problem, &times, first_end)))
    }

    pub fn spans(&self, job: usize) -> &[Span] {
        &self.spans[self.offsets[job].span..self.offsets[job + 1].span]
    }

    /// From the tail of a job's first arc to that of its last.
    pub fn tails(&self, job: usize) -> Range<u32> {
        let spans = self.spans(job);
        spans.first().zip(spans.last()).map_or(0..0, |(first, last)| first.tail..last.tail + last.count)
    }

    /// Where a job's arcs are in a list of all arcs.
    pub fn arcs(&self, job: usize) -> Range<usize> {
        self.offsets[job].arc..self.offsets[job + 1].arc
    }

    pub fn arc_count(&self) -> usize {
        self.offsets.last().map_or(0, |totals| totals.arc)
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
    offsets: Vec<Offset>,
    arc_count: usize,
}

impl Builder {
    /// Comes before each job's spans, the first job's too.
    pub fn next_job(&mut self) {
        self.offsets.push(Offset { span: self.spans.len(), arc: self.arc_count });
    }

    fn push(&mut self, tail: u32, head: u32, count: u32) {
        if count > 0 {
            self.spans.push(Span { tail, head, count, arc: self.arc_count as u32 });
            self.arc_count += count as usize;
        }
    }

    /// Adds the arcs of a span that `keep` accepts. It is given each arc's tail and head, in order.
    pub fn push_kept(&mut self, span: &Span, mut keep: impl FnMut(usize, usize) -> bool) {
        let mut first_tail = span.tail;
        let mut first_head = span.head;
        let mut count = 0;
        for (tail, head) in span.arcs() {
            if keep(tail, head) {
                count += 1;
            } else {
                self.push(first_tail, first_head, count);
                first_tail = tail as u32 + 1;
                first_head = head as u32 + 1;
                count = 0;
            }
        }
        self.push(first_tail, first_head, count);
    }

    /// Drops the times that no arc touches, and ranks the rest anew.
    pub fn finish(mut self, problem: &Problem, times: &[u32], first_end: usize) -> Network {
        self.next_job();
        let mut is_used = vec![false; times.len()];
        is_used[..problem.lanes].fill(true);
        for span in &self.spans {
            is_used[span.tails()].fill(true);
            is_used[span.heads()].fill(true);
        }

        let mut kept_times = Vec::new();
        let mut new_rank = Vec::with_capacity(times.len() + 1);
        for (&time, is_used) in times.iter().zip(is_used) {
            new_rank.push(kept_times.len() as u32);
            if is_used {
                kept_times.push(time);
            }
        }
        new_rank.push(kept_times.len() as u32);

        for span in &mut self.spans {
            span.tail = new_rank[span.tail as usize];
            span.head = new_rank[span.head as usize];
        }
        Network {
            times: kept_times,
            first_end: new_rank[first_end] as usize,
            spans: self.spans,
            offsets: self.offsets,
        }
    }
}
