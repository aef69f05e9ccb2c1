//! The priority rules, decision by decision, for any processing times: whenever machine 1 is free,
//! the waiting job of highest priority starts its next loop. O(ΣL·(m + log n)).
//!
//! With unit times LRL, WLRL and MRL each have a shorter way to the same schedule, in their own files.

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

impl Rule {
    /// The jobs in the order in which the rule starts their loops.
    pub fn sequence(self, instance: &Instance) -> Vec<usize> {
        let mut dispatcher = Dispatcher::new(instance, self);
        let mut sequence = Vec::new();
        while let Some(choice) = dispatcher.choose() {
            if let Choice::Start { job } = choice {
                sequence.push(job);
            }
            dispatcher.carry_out(choice);
        }
        sequence
    }

    pub fn schedule(self, instance: &Instance) -> Result<Schedule, Error> {
        Schedule::from_sequence(instance, &self.sequence(instance))
    }
}

/// The largest goes first. The fields are compared in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Priority {
    merit: Ratio,
    tie_break: u64,
    pub job: Reverse<usize>,
}

/// What a job still has to do.
#[derive(Clone, Copy)]
pub(super) struct Remaining {
    pub next_loop: LoopId,
    /// The processing time of that loop and all later ones.
    pub work: Time,
}

/// A job, and when it is back at machine 1.
#[derive(Clone, Copy)]
pub(super) struct Arrival {
    pub job: usize,
    time: Time,
}

/// What a rule does when machine 1 is free and some job waits.
#[derive(Clone, Copy)]
pub(super) enum Choice {
    /// Starts the waiting job of highest priority.
    Start { job: usize },
    /// Leaves machine 1 idle for a running job.
    Await(Arrival),
}

/// A rule at work on an instance.
pub(super) struct Dispatcher<'a> {
    instance: &'a Instance,
    rule: Rule,
    /// Job by job.
    pub remaining: Vec<Remaining>,
    /// When each machine is free.
    free: Vec<Time>,
    pub waiting: BinaryHeap<Priority>,
    /// Jobs come back in the order in which they started.
    running: VecDeque<Arrival>,
    pub now: Time,
}

impl<'a> Dispatcher<'a> {
    pub fn new(instance: &'a Instance, rule: Rule) -> Self {
        let jobs = 0..instance.jobs().len();
        Self {
            instance,
            rule,
            remaining: jobs.clone().map(|job| whole_job(instance, job)).collect(),
            free: vec![0; instance.machines() as usize],
            waiting: BinaryHeap::new(),
            running: jobs.map(|job| Arrival { job, time: 0 }).collect(),
            now: 0,
        }
    }

    /// Lets time pass until a job waits, and makes the rule's choice. `None` once every loop has started.
    pub fn choose(&mut self) -> Option<Choice> {
        if self.waiting.is_empty() {
            self.now = self.now.max(self.running.front()?.time);
        }
        while let Some(arrival) = self.running.pop_front_if(|arrival| arrival.time <= self.now) {
            self.waiting.push(self.priority(arrival.job));
        }

        let Reverse(favourite) = self.waiting.peek()?.job;
        if self.rule == Rule::WlrlWait
            && let Some(&rival) = self.running.front()
            && self.is_worth_awaiting(rival, favourite)
        {
            return Some(Choice::Await(rival));
        }
        Some(Choice::Start { job: favourite })
    }

    /// Carries out the choice that was just made.
    pub fn carry_out(&mut self, choice: Choice) {
        match choice {
            Choice::Await(arrival) => self.now = arrival.time,
            Choice::Start { job } => {
                self.waiting.pop();
                self.start(job);
            }
        }
    }

    fn start(&mut self, job: usize) {
        let Remaining { next_loop: started, work } = self.remaining[job];
        let end = run_loop(self.instance, &mut self.free, started, self.now);
        self.now = self.free[0];
        if let Some(next_loop) = started.next(self.instance) {
            self.remaining[job] = Remaining { next_loop, work: work - loop_work(self.instance, started) };
            self.running.push_back(Arrival { job, time: end });
        }
    }

    fn priority(&self, index: usize) -> Priority {
        let job = &self.instance.jobs()[index];
        let remaining = self.remaining[index];
        let loops_left = u64::from(job.loops()) - remaining.next_loop.index() as u64;
        let weight = job.weight().billionths();
        let merit = match self.rule {
            Rule::Lrl => Ratio::new(1, loops_left),
            Rule::Mrl => Ratio::new(loops_left.into(), 1),
            Rule::Wlrl | Rule::WlrlWait => Ratio::new(weight.into(), remaining.work),
        };
        let tie_break = if self.rule == Rule::Lrl { weight } else { 0 };
        Priority { merit, tie_break, job: Reverse(index) }
    }

    /// Whether a running job outranks the favourite, and would lose more by going second.
    fn is_worth_awaiting(&self, rival: Arrival, favourite: usize) -> bool {
        let favourite = Arrival { job: favourite, time: self.now };
        self.priority(rival.job) > self.priority(favourite.job)
            && self.cost_in_order([rival, favourite]) < self.cost_in_order([favourite, rival])
    }

    /// The weighted sum of the ends of two jobs' next loops, if they went next in this order.
    fn cost_in_order(&self, order: [Arrival; 2]) -> Decimal {
        let mut free = self.free.clone();
        let mut cost = Decimal::ZERO;
        for Arrival { job, time } in order {
            let end = run_loop(self.instance, &mut free, self.remaining[job].next_loop, time);
            cost = cost + self.instance.jobs()[job].weight().value() * end;
        }
        cost
    }
}

fn whole_job(instance: &Instance, job: usize) -> Remaining {
    let loops = instance.jobs()[job].loops() as usize;
    let work = (0..loops).map(|index| loop_work(instance, LoopId::new(job, index))).sum();
    Remaining { next_loop: LoopId::new(job, 0), work }
}

fn loop_work(instance: &Instance, id: LoopId) -> Time {
    (0..instance.machines() as usize).map(|machine| instance.time(id, machine)).sum()
}

/// Sends a loop through the machines, and returns when it ends.
fn run_loop(instance: &Instance, free: &mut [Time], id: LoopId, ready: Time) -> Time {
    flow(free, (0..).map(|machine| instance.time(id, machine)), ready)
}
