//! The instance as parallel machines with staggered starts, in whole numbers.

use crate::model::{Instance, Lanes};
use crate::numeric::Decimal;

/// An objective value, in multiples of the weights' greatest common divisor.
pub type Cost = i128;

/// The lane of each job, in the problem's order.
pub type Assignment = Vec<usize>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Task {
    pub loops: u32,
    /// pⱼ = m·Lⱼ. All lengths together fit in 31 bits.
    pub length: u32,
    pub weight: u64,
}

impl Task {
    pub fn cost(&self, end: u32) -> Cost {
        Cost::from(self.weight) * Cost::from(end)
    }
}

/// There are more jobs than lanes, and lane i is free from time i.
pub struct Problem {
    pub lanes: usize,
    /// By falling w/L, the order within every lane. Identical jobs are neighbours.
    pub jobs: Vec<Task>,
    /// Each job's index in the instance.
    order: Vec<usize>,
    /// One unit of cost, in billionths.
    unit: u64,
}

impl Problem {
    pub fn new(instance: &Instance) -> Self {
        let order = instance.sorted(|a, b| b.cmp_ratio(a).then(b.loops().cmp(&a.loops())));
        let unit = instance.weight_unit();
        let task = |&index: &usize| {
            let job = &instance.jobs()[index];
            Task {
                loops: job.loops(),
                length: instance.length(index) as u32,
                weight: job.weight().billionths() / unit,
            }
        };
        Self { lanes: instance.machines() as usize, jobs: order.iter().map(task).collect(), order, unit }
    }

    /// T: the sum of the lanes' end times, which is the same in every schedule.
    pub fn sum_of_ends(&self) -> u64 {
        let lanes = self.lanes as u64;
        self.jobs.iter().map(|job| u64::from(job.length)).sum::<u64>() + lanes * (lanes - 1) / 2
    }

    pub fn cost(&self, assignment: &[usize]) -> Cost {
        let mut ends: Vec<u32> = (0..self.lanes as u32).collect();
        let cost = |(job, &lane): (&Task, &usize)| {
            ends[lane] += job.length;
            job.cost(ends[lane])
        };
        self.jobs.iter().zip(assignment).map(cost).sum()
    }

    /// WLRL's choice, but for ties.
    pub fn greedy(&self, instance: &Instance) -> Assignment {
        let mut lane_of = vec![0; self.jobs.len()];
        for (lane, jobs) in Lanes::from_list(instance, &self.order).0.iter().enumerate() {
            jobs.iter().for_each(|&job| lane_of[job] = lane);
        }
        self.order.iter().map(|&job| lane_of[job]).collect()
    }

    pub fn lanes_of(&self, instance: &Instance, assignment: &[usize]) -> Lanes {
        Lanes::from_choices(instance, &self.order, assignment)
    }

    pub fn objective(&self, cost: Cost) -> Decimal {
        Decimal::from_billionths(cost * i128::from(self.unit))
    }
}
