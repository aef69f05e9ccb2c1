//! A search over all schedules, interruptions and idle slots included. It uses none of the paper's
//! theorems, so it can check the solvers that do.
//!
//! Any schedule is no better than the one that keeps its order of loops and starts each as early as
//! it can, so the search runs over those orders. It skips a branch only if the same situation was
//! reached as cheaply before, or if it would lose even if no job waited again after its next start.

use std::collections::HashMap;
use std::iter::repeat_n;

use foldhash::fast::FixedState;

use super::about::About;
use super::found::Found;
use super::options::Options;
use super::run::{MEMORY_BUDGET, Run, Stopped};
use crate::error::Error;
use crate::model::{Instance, Schedule, Time};
use crate::numeric::Decimal;

/// The search grows exponentially with the loops. This also bounds the jobs, so a situation has a fixed size.
const MOST_LOOPS: usize = 18;
/// The work of looking a situation up and bounding its branches.
const VISIT_WORK: usize = 400;
/// A hash table has empty buckets, and holds its old ones too while it grows, so each entry counts four times.
const MOST_REMEMBERED: usize = MEMORY_BUDGET / (4 * size_of::<(Situation, Decimal)>());

pub const ABOUT: About = About {
    title: "Exhaustive",
    meaning: "Tries every schedule of a tiny instance.",
    promise: "optimal",
    timed_promise: None,
    refusal,
    rule: None,
};

fn refusal(instance: &Instance, _: &Options) -> Option<String> {
    (instance.total_loops() > MOST_LOOPS).then(|| format!("search takes at most {MOST_LOOPS} loops in all"))
}

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let first = Situation::first(run.instance);
    let mut search = Search::new(run)?;
    Ok(match search.visit(&first, Decimal::ZERO) {
        Ok(()) => Found::optimal(search.incumbent),
        Err(_) => Found::cut_short(search.incumbent, None),
    })
}

/// All that the future depends on.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Situation {
    /// How many loops each job has still to start.
    left: [u8; MOST_LOOPS],
    /// How long it is until each job is back at machine 1.
    away: [u16; MOST_LOOPS],
}

impl Situation {
    fn first(instance: &Instance) -> Self {
        let mut first = Self::default();
        for (left, job) in first.left.iter_mut().zip(instance.jobs()) {
            *left = job.loops() as u8;
        }
        first
    }
}

#[derive(Clone, Copy)]
struct WeightedJob {
    job: usize,
    weight: Decimal,
}

/// One way to go on: by starting this job's next loop.
struct Branch {
    job: usize,
    /// The situation one slot after that start, and the cost by then.
    next: Situation,
    cost: Decimal,
    /// No schedule in this branch costs less.
    bound: Decimal,
}

struct Search<'a, 'b> {
    run: &'a mut Run<'b>,
    loop_time: Time,
    heaviest_first: Vec<WeightedJob>,
    /// The least cost at which each situation has been reached.
    cheapest: HashMap<Situation, Decimal, FixedState>,
    /// The way to the present situation.
    sequence: Vec<usize>,
    incumbent: Schedule,
    incumbent_cost: Decimal,
}

impl<'a, 'b> Search<'a, 'b> {
    /// The first incumbent runs the jobs one after another.
    fn new(run: &'a mut Run<'b>) -> Result<Self, Error> {
        let instance = run.instance;
        let mut one_by_one = Vec::new();
        for (index, job) in instance.jobs().iter().enumerate() {
            one_by_one.extend(repeat_n(index, job.loops() as usize));
        }
        let incumbent = Schedule::from_sequence(instance, &one_by_one)?;
        let heaviest_first = instance
            .sorted(|a, b| b.weight().cmp(&a.weight()))
            .into_iter()
            .map(|job| WeightedJob { job, weight: instance.jobs()[job].weight().value() })
            .collect();
        Ok(Self {
            run,
            loop_time: instance.loop_time(),
            heaviest_first,
            cheapest: HashMap::default(),
            sequence: Vec::new(),
            incumbent_cost: incumbent.objective(),
            incumbent,
        })
    }

    /// `cost` charges every job for its time in the shop so far, and finished jobs in full.
    fn visit(&mut self, now: &Situation, cost: Decimal) -> Result<(), Stopped> {
        self.run.spend(VISIT_WORK)?;
        if self.cheapest.get(now).is_some_and(|&known| known <= cost) {
            return Ok(());
        }
        if self.cheapest.len() < MOST_REMEMBERED {
            self.cheapest.insert(*now, cost);
            self.run.states = self.cheapest.len() as u64;
        }

        let mut branches: Vec<Branch> =
            self.unfinished(now).map(|started| self.branch(now, cost, started.job)).collect();
        if branches.is_empty()
            && let Ok(schedule) = Schedule::from_sequence(self.run.instance, &self.sequence)
        {
            self.incumbent = schedule;
            self.incumbent_cost = cost;
        }

        branches.sort_by_key(|branch| branch.bound);
        for branch in branches {
            if branch.bound < self.incumbent_cost {
                self.sequence.push(branch.job);
                self.visit(&branch.next, branch.cost)?;
                self.sequence.pop();
            }
        }
        Ok(())
    }

    /// The jobs that have a loop still to start, heaviest first.
    fn unfinished(&self, now: &Situation) -> impl Iterator<Item = WeightedJob> {
        self.heaviest_first.iter().copied().filter(|weighted| now.left[weighted.job] > 0)
    }

    /// Waits for a job if need be, and starts its next loop.
    fn branch(&self, now: &Situation, mut cost: Decimal, started: usize) -> Branch {
        let passed = now.away[started] + 1;
        let rest_of_loop = self.loop_time - 1;
        let mut next = *now;
        next.left[started] -= 1;
        for WeightedJob { job, weight } in self.unfinished(now) {
            next.away[job] = now.away[job].saturating_sub(passed);
            cost = cost + weight * passed.into();
            if job == started && next.left[job] == 0 {
                cost = cost + weight * rest_of_loop;
            } else if job == started {
                next.away[job] = rest_of_loop as u16;
            }
        }
        Branch { job: started, next, cost, bound: cost + self.least_to_come(&next) }
    }

    /// No job ends sooner than by running without a wait, and those at machine 1 start one at a time.
    fn least_to_come(&self, now: &Situation) -> Decimal {
        let mut queued = 0;
        let mut least = Decimal::ZERO;
        for WeightedJob { job, weight } in self.unfinished(now) {
            let mut wait = Time::from(now.away[job]);
            if wait == 0 {
                wait = queued;
                queued += 1;
            }
            least = least + weight * (wait + self.loop_time * Time::from(now.left[job]));
        }
        least
    }
}
