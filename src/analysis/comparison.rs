//! Where the difference in cost between two schedules of the same jobs comes from.

use crate::model::Schedule;
use crate::numeric::Decimal;

/// How one job fares in a schedule, against the other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shift {
    pub job: usize,
    /// By how much it ends later. It is negative if the job ends earlier.
    pub delay: Decimal,
    /// Its weight times that delay.
    pub cost: Decimal,
}

impl Shift {
    /// `None` if the job ends at the same time in both, or if the other has no such job.
    pub fn of(schedule: &Schedule, other: &Schedule, job: usize) -> Option<Self> {
        other.instance().jobs().get(job)?;
        let delay = schedule.in_units(schedule.completion(job)) - other.in_units(other.completion(job));
        (delay != Decimal::ZERO).then(|| Self {
            job,
            delay,
            cost: schedule.cost_of(job) - other.cost_of(job),
        })
    }
}

/// Some jobs, taken together.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Group {
    pub jobs: usize,
    pub cost: Decimal,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    /// Of the jobs that end at another time, from the one that adds most to the one that saves most.
    pub shifts: Vec<Shift>,
    pub later: Group,
    pub earlier: Group,
    pub unmoved_jobs: usize,
}

impl Comparison {
    pub fn of(schedule: &Schedule, other: &Schedule) -> Self {
        let jobs = schedule.instance().jobs().len().min(other.instance().jobs().len());
        let mut shifts = Vec::new();
        let mut later = Group::default();
        let mut earlier = Group::default();
        for shift in (0..jobs).filter_map(|job| Shift::of(schedule, other, job)) {
            let group = if shift.delay > Decimal::ZERO { &mut later } else { &mut earlier };
            group.add(shift.cost);
            shifts.push(shift);
        }
        shifts.sort_by_key(|shift| std::cmp::Reverse(shift.cost));
        Self { unmoved_jobs: jobs - shifts.len(), shifts, later, earlier }
    }

    /// By how much the schedule costs more than the other.
    pub fn difference(&self) -> Decimal {
        self.later.cost + self.earlier.cost
    }

    /// At most so many of the shifts that matter most, in their order, and all the others together.
    pub fn largest(&self, most: usize) -> (Vec<Shift>, Group) {
        let mut listed = self.shifts.clone();
        listed.sort_by_key(|shift| std::cmp::Reverse(shift.cost.max(Decimal::ZERO - shift.cost)));
        let mut others = Group::default();
        for shift in listed.split_off(most.min(listed.len())) {
            others.add(shift.cost);
        }
        listed.sort_by_key(|shift| std::cmp::Reverse(shift.cost));
        (listed, others)
    }
}

impl Group {
    fn add(&mut self, cost: Decimal) {
        self.jobs += 1;
        self.cost = self.cost + cost;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{Options, Solver, solve};
    use crate::testing::paper_instance;

    fn schedule_by(solver: Solver) -> Schedule {
        solve(&paper_instance(), solver, &Options::default()).unwrap().schedule().clone()
    }

    #[test]
    fn the_jobs_shares_add_up_to_the_difference_in_cost() {
        // LRL ends the jobs at 6, 7, 8, 15 and 19, and WLRL at 6, 12, 16, 10 and 14.
        let comparison = Comparison::of(&schedule_by(Solver::Lrl), &schedule_by(Solver::Wlrl));
        let told = |shift: &Shift| format!("{}: {} {}", shift.job + 1, shift.delay, shift.cost);
        let shifts: Vec<String> = comparison.shifts.iter().map(told).collect();
        assert_eq!(shifts, ["5: 5 20", "4: 5 15", "2: -5 -5", "3: -8 -8"]);
        assert_eq!(comparison.unmoved_jobs, 1);
        assert_eq!(comparison.difference().to_string(), (148 - 126).to_string());

        let (listed, others) = comparison.largest(3);
        assert_eq!(listed.iter().map(told).collect::<Vec<_>>(), ["5: 5 20", "4: 5 15", "3: -8 -8"]);
        assert_eq!((others.jobs, others.cost.to_string()), (1, "-5".into()));
    }
}
