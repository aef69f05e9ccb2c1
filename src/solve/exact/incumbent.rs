//! The best schedule and the best bound so far, and their way out to whoever is watching.

use super::fluid;
use super::problem::{Assignment, Cost, Problem};
use crate::error::Error;
use crate::solve::run::Better;
use crate::solve::{Found, Run};

pub struct Record<'a, 'b> {
    pub problem: &'a Problem,
    pub run: &'a mut Run<'b>,
    best: Assignment,
    cost: Cost,
    bound: Cost,
}

impl<'a, 'b> Record<'a, 'b> {
    pub fn new(problem: &'a Problem, run: &'a mut Run<'b>) -> Self {
        let greedy = problem.greedy(run.instance);
        let mut record = Self { problem, run, best: Vec::new(), cost: Cost::MAX, bound: 0 };
        record.offer(&greedy);
        record.raise_bound(fluid::lower_bound(problem));
        record
    }

    pub fn best(&self) -> &[usize] {
        &self.best
    }

    pub fn cost(&self) -> Cost {
        self.cost
    }

    pub fn gap(&self) -> Cost {
        self.cost - self.bound
    }

    /// Keeps a schedule if it is better.
    pub fn offer(&mut self, assignment: &[usize]) {
        let cost = self.problem.cost(assignment);
        if cost < self.cost {
            (self.best, self.cost) = (assignment.to_vec(), cost);
            self.run.better = Some(Better::Lanes(self.problem.lanes_of(self.run.instance, assignment)));
        }
    }

    /// `bound` need only hold for schedules that are better than the best so far.
    pub fn raise_bound(&mut self, bound: Cost) {
        self.bound = self.bound.max(bound.min(self.cost));
        self.run.lower_bound = Some(self.problem.objective(self.bound));
    }

    pub fn finish(self, complete: bool) -> Result<Found, Error> {
        let instance = self.run.instance;
        let schedule = self.problem.lanes_of(instance, &self.best).schedule(instance)?;
        Ok(Found { schedule, lower_bound: self.run.lower_bound, complete })
    }
}
