//! The best schedule and the best bound so far, and their way out to whoever is watching.

use super::fluid;
use super::problem::{Assignment, Cost, Problem};
use crate::solve::run::{Better, Run};

pub struct Incumbent<'a, 'b> {
    pub problem: &'a Problem,
    pub run: &'a mut Run<'b>,
    assignment: Assignment,
    cost: Cost,
    bound: Cost,
}

impl<'a, 'b> Incumbent<'a, 'b> {
    /// Starts from WLRL's schedule and the fluid bound.
    pub fn new(problem: &'a Problem, run: &'a mut Run<'b>) -> Self {
        let assignment = problem.greedy(run.instance);
        let cost = problem.cost(&assignment);
        let mut incumbent = Self { problem, run, assignment, cost, bound: 0 };
        incumbent.announce();
        incumbent.raise_bound(fluid::lower_bound(problem));
        incumbent
    }

    pub fn assignment(&self) -> &[usize] {
        &self.assignment
    }

    pub fn cost(&self) -> Cost {
        self.cost
    }

    pub fn bound(&self) -> Cost {
        self.bound
    }

    pub fn gap(&self) -> Cost {
        self.cost - self.bound
    }

    /// Keeps a schedule if it is better.
    pub fn offer(&mut self, assignment: &[usize]) {
        let cost = self.problem.cost(assignment);
        if cost < self.cost {
            self.assignment = assignment.to_vec();
            self.cost = cost;
            self.announce();
        }
    }

    /// `bound` need only hold for schedules that are better than the incumbent.
    pub fn raise_bound(&mut self, bound: Cost) {
        self.bound = self.bound.max(bound.min(self.cost));
        self.run.lower_bound = Some(self.problem.objective(self.bound));
    }

    /// Leaves the schedule with the run, for its next report.
    fn announce(&mut self) {
        self.run.better = Some(Better::Lanes(self.problem.lanes_of(self.run.instance, &self.assignment)));
    }
}
