//! A search over all schedules, interruptions and idle slots included. It uses none of the paper's
//! theorems, so it can check the solvers that do.
//!
//! Any schedule is no better than the one that keeps its order of loops and starts each as early as
//! it can, so the search runs over those orders. It skips a branch only if the same situation was
//! reached as cheaply before, or if it would lose even if no job waited again after its next start.

use std::collections::HashMap;

use foldhash::fast::FixedState;

use super::run::{MEMORY, Stopped};
use super::{About, Found, Run};
use crate::error::Error;
use crate::model::{Schedule, Time};
use crate::numeric::Decimal;

const MOST_LOOPS: usize = 18;

pub const ABOUT: About = About {
    title: "Exhaustive",
    meaning: "Tries every schedule of a tiny instance.",
    promise: "optimal",
    timed_promise: None,
    refusal: |instance, _| {
        (instance.total_loops() > MOST_LOOPS)
            .then(|| format!("search takes at most {MOST_LOOPS} loops in all"))
    },
    rule: None,
};

/// What the future depends on: each job's loops left, and how long until it is back at machine 1.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Situation {
    left: [u8; MOST_LOOPS],
    away: [u16; MOST_LOOPS],
}

struct Search<'a, 'b> {
    run: &'a mut Run<'b>,
    m: Time,
    /// Job indices with their weights, heaviest first.
    jobs: Vec<(usize, Decimal)>,
    cheapest: HashMap<Situation, Decimal, FixedState>,
    sequence: Vec<usize>,
    best: Schedule,
    best_cost: Decimal,
}

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    let (mut first, mut one_by_one) = (Situation::default(), Vec::new());
    for (index, job) in instance.jobs().iter().enumerate() {
        first.left[index] = job.loops() as u8;
        one_by_one.extend((0..job.loops()).map(|_| index));
    }
    let best = Schedule::from_sequence(instance, &one_by_one)?;
    let heaviest_first = instance.sorted(|a, b| b.weight().cmp(&a.weight())).into_iter();
    let mut search = Search {
        run,
        m: instance.loop_time(),
        jobs: heaviest_first.map(|job| (job, instance.jobs()[job].weight().value())).collect(),
        cheapest: HashMap::default(),
        sequence: Vec::new(),
        best_cost: best.objective(),
        best,
    };
    let complete = search.visit(&first, Decimal::ZERO).is_ok();
    Ok(Found { complete, ..Found::new(search.best, complete) })
}

impl Search<'_, '_> {
    /// `cost` charges every job for its time in the shop so far, and finished jobs in full.
    fn visit(&mut self, now: &Situation, cost: Decimal) -> Result<(), Stopped> {
        self.run.spend(400)?;
        if self.cheapest.get(now).is_some_and(|&known| known <= cost) {
            return Ok(());
        }
        if self.cheapest.len() < MEMORY / (4 * size_of::<(Situation, Decimal)>()) {
            self.cheapest.insert(*now, cost);
            self.run.states = self.cheapest.len() as u64;
        }
        let mut branches: Vec<(Decimal, usize, Situation, Decimal)> = Vec::new();
        for &(job, _) in self.jobs.iter().filter(|&&(job, _)| now.left[job] > 0) {
            let (next, charge) = self.start(now, job);
            branches.push((cost + charge + self.least_to_come(&next), job, next, cost + charge));
        }
        if branches.is_empty()
            && let Ok(schedule) = Schedule::from_sequence(self.run.instance, &self.sequence)
        {
            (self.best, self.best_cost) = (schedule, cost);
        }
        branches.sort_by_key(|&(bound, ..)| bound);
        for (bound, job, next, cost) in branches {
            if bound < self.best_cost {
                self.sequence.push(job);
                self.visit(&next, cost)?;
                self.sequence.pop();
            }
        }
        Ok(())
    }

    /// Waits for a job if need be, and starts its next loop. Returns the situation one slot later, and the charge.
    fn start(&self, now: &Situation, started: usize) -> (Situation, Decimal) {
        let (mut next, mut charge) = (*now, Decimal::ZERO);
        let passed = now.away[started] + 1;
        next.left[started] -= 1;
        for &(job, weight) in self.jobs.iter().filter(|&&(job, _)| now.left[job] > 0) {
            next.away[job] = now.away[job].saturating_sub(passed);
            charge = charge + weight * passed.into();
            if job == started && next.left[job] == 0 {
                charge = charge + weight * (self.m - 1);
            } else if job == started {
                next.away[job] = (self.m - 1) as u16;
            }
        }
        (next, charge)
    }

    /// No job ends sooner than by running without a wait, and those at machine 1 start one at a time.
    fn least_to_come(&self, now: &Situation) -> Decimal {
        let mut queue = 0..;
        let unfinished = self.jobs.iter().filter(|&&(job, _)| now.left[job] > 0);
        unfinished
            .map(|&(job, weight)| {
                let wait = if now.away[job] == 0 { queue.next().unwrap_or(0) } else { now.away[job].into() };
                weight * (wait + self.m * Time::from(now.left[job]))
            })
            .sum()
    }
}
