//! One decision of a priority rule, laid open for the page to explain.

use std::cmp::Reverse;

use super::dispatch::{Choice, Dispatcher, Remaining, Rule};
use crate::model::{Instance, LoopId, Time};

/// What a rule saw when machine 1 was free, and what it did.
pub struct Decision {
    pub time: Time,
    /// By falling priority.
    pub waiting: Vec<WaitingJob>,
    /// The running job for which machine 1 was left idle. Otherwise the first waiting one started.
    pub awaited: Option<usize>,
}

/// A job in front of machine 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WaitingJob {
    pub next_loop: LoopId,
    /// The processing time of that loop and all later ones.
    pub work_left: Time,
}

impl Rule {
    /// The rule's first decision at or after `time`.
    pub fn decision(self, instance: &Instance, time: Time) -> Option<Decision> {
        let mut dispatcher = Dispatcher::new(instance, self);
        loop {
            let choice = dispatcher.choose()?;
            if dispatcher.now >= time {
                return Some(Decision::new(dispatcher, choice));
            }
            dispatcher.carry_out(choice);
        }
    }
}

impl Decision {
    fn new(dispatcher: Dispatcher<'_>, choice: Choice) -> Self {
        let mut waiting = Vec::new();
        for priority in dispatcher.waiting.into_sorted_vec().into_iter().rev() {
            let Reverse(job) = priority.job;
            let Remaining { next_loop, work } = dispatcher.remaining[job];
            waiting.push(WaitingJob { next_loop, work_left: work });
        }
        let awaited = match choice {
            Choice::Await(arrival) => Some(arrival.job),
            Choice::Start { .. } => None,
        };
        Self { time: dispatcher.now, waiting, awaited }
    }
}
