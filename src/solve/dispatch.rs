//! The priority rules, decision by decision, for any processing times: whenever machine 1 is free,
//! the waiting job of highest priority starts its next loop. O(ΣL·(m + log n)).
//!
//! With unit times each rule has a shorter way to the same schedule, in its own file.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use crate::error::Error;
use crate::model::{Instance, LoopId, Schedule, Time, flow};
use crate::numeric::{Decimal, Ratio};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Lrl,
    Mrl,
    Wlrl,
    WlrlWait,
}

/// The largest goes first.
type Priority = (Ratio, u64, Reverse<usize>);

/// What a rule saw when machine 1 was free, and what it did.
pub struct Decision {
    pub time: Time,
    /// The waiting jobs' next loops, each with the job's remaining work, by falling priority.
    pub waiting: Vec<(LoopId, Time)>,
    /// The running job for which machine 1 was left idle. Otherwise the first waiting one started.
    pub awaited: Option<usize>,
}

struct Floor<'a> {
    instance: &'a Instance,
    rule: Rule,
    /// Each job's next loop, and its work from there on.
    next: Vec<(LoopId, Time)>,
    free: Vec<Time>,
    waiting: BinaryHeap<Priority>,
    /// Jobs with when they are back, which is in the order that they started.
    running: VecDeque<(Time, usize)>,
    now: Time,
}

impl Rule {
    pub fn sequence(self, instance: &Instance) -> Vec<usize> {
        let (mut floor, mut sequence) = (Floor::new(instance, self), Vec::new());
        while let Some(job) = floor.favourite() {
            let awaited = floor.awaited(job);
            sequence.extend(awaited.is_none().then_some(job));
            floor.carry_out(awaited);
        }
        sequence
    }

    pub fn schedule(self, instance: &Instance) -> Result<Schedule, Error> {
        Schedule::from_sequence(instance, &self.sequence(instance))
    }

    /// The rule's first decision at or after `time`.
    pub fn decision(self, instance: &Instance, time: Time) -> Option<Decision> {
        let mut floor = Floor::new(instance, self);
        loop {
            let job = floor.favourite()?;
            let awaited = floor.awaited(job);
            if floor.now >= time {
                let queue = floor.waiting.into_sorted_vec().into_iter().rev();
                let waiting = queue.map(|(.., Reverse(job))| floor.next[job]).collect();
                return Some(Decision { time: floor.now, waiting, awaited: awaited.map(|(_, job)| job) });
            }
            floor.carry_out(awaited);
        }
    }
}

impl<'a> Floor<'a> {
    fn new(instance: &'a Instance, rule: Rule) -> Self {
        let first = |job: usize| {
            let loops = (0..instance.jobs()[job].loops() as usize).map(|index| LoopId::new(job, index));
            (LoopId::new(job, 0), loops.map(|id| work(instance, id)).sum())
        };
        let (next, free) =
            ((0..instance.jobs().len()).map(first).collect(), vec![0; instance.machines() as usize]);
        let running = (0..instance.jobs().len()).map(|job| (0, job)).collect();
        Self { instance, rule, next, free, waiting: BinaryHeap::new(), running, now: 0 }
    }

    fn priority(&self, index: usize) -> Priority {
        let (job, (id, work)) = (&self.instance.jobs()[index], self.next[index]);
        let (left, weight) = (u64::from(job.loops()) - id.index() as u64, job.weight().billionths());
        let (first, second) = match self.rule {
            Rule::Lrl => (Ratio::new(1, left), weight),
            Rule::Mrl => (Ratio::new(left.into(), 1), 0),
            Rule::Wlrl | Rule::WlrlWait => (Ratio::new(weight.into(), work), 0),
        };
        (first, second, Reverse(index))
    }

    /// Lets time pass until a job waits, and returns the one of highest priority.
    fn favourite(&mut self) -> Option<usize> {
        if self.waiting.is_empty() {
            self.now = self.now.max(self.running.front()?.0);
        }
        while let Some((_, job)) = self.running.pop_front_if(|(back, _)| *back <= self.now) {
            self.waiting.push(self.priority(job));
        }
        self.waiting.peek().map(|&(.., Reverse(job))| job)
    }

    /// The next job to come back, if it outranks the favourite and would lose more by going second.
    fn awaited(&self, favourite: usize) -> Option<(Time, usize)> {
        let &(back, other) = self.running.front().filter(|_| self.rule == Rule::WlrlWait)?;
        let cost = |order: [(usize, Time); 2]| {
            let mut free = self.free.clone();
            let ends =
                order.map(|(job, ready)| (job, pass(self.instance, &mut free, self.next[job].0, ready)));
            ends.iter().map(|&(job, end)| self.instance.jobs()[job].weight().value() * end).sum::<Decimal>()
        };
        let pays =
            || cost([(other, back), (favourite, self.now)]) < cost([(favourite, self.now), (other, back)]);
        (self.priority(other) > self.priority(favourite) && pays()).then_some((back, other))
    }

    /// Waits for a job, or else starts the favourite.
    fn carry_out(&mut self, awaited: Option<(Time, usize)>) {
        if let Some((back, _)) = awaited {
            self.now = back;
        } else if let Some((.., Reverse(job))) = self.waiting.pop() {
            let (id, left) = self.next[job];
            let back = pass(self.instance, &mut self.free, id, self.now);
            self.now = self.free[0];
            if let Some(next) = id.next(self.instance) {
                self.next[job] = (next, left - work(self.instance, id));
                self.running.push_back((back, job));
            }
        }
    }
}

fn work(instance: &Instance, id: LoopId) -> Time {
    (0..instance.machines() as usize).map(|machine| instance.time(id, machine)).sum()
}

fn pass(instance: &Instance, free: &mut [Time], id: LoopId, ready: Time) -> Time {
    flow(free, (0..).map(|machine| instance.time(id, machine)), ready)
}
