//! The instance as parallel machines with staggered starts, in whole numbers.
//!
//! That loses nothing, since some optimal schedule is non-interruptive (Theorem 3.6).

use crate::model::{Instance, Lanes};
use crate::numeric::Decimal;

/// An objective value, in multiples of the weights' greatest common divisor.
pub type Cost = i128;

/// The lane of each job, in the problem's order.
pub type Assignment = Vec<usize>;

/// A job that runs in one lane from its first loop to its last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LaneJob {
    pub loops: u32,
    /// pⱼ = m·Lⱼ. All lengths together fit in 31 bits.
    pub length: u32,
    /// In multiples of the weights' greatest common divisor.
    pub weight: u64,
}

impl LaneJob {
    /// What it costs if it ends at this time.
    pub fn cost(&self, end: u32) -> Cost {
        Cost::from(self.weight) * Cost::from(end)
    }
}

/// There are more jobs than lanes, and lane i is free from time i.
pub struct Problem {
    pub lanes: usize,
    /// By falling w/L, the order within every lane. Identical jobs are neighbours.
    pub jobs: Vec<LaneJob>,
    /// Each job's index in the instance.
    order: Vec<usize>,
    /// One unit of cost, in billionths.
    unit: u64,
}

impl Problem {
    pub fn new(instance: &Instance) -> Self {
        let order = instance.sorted(|a, b| b.cmp_ratio(a).then(b.loops().cmp(&a.loops())));
        let unit = instance.weight_unit();
        let mut jobs = Vec::with_capacity(order.len());
        for &index in &order {
            let job = &instance.jobs()[index];
            jobs.push(LaneJob {
                loops: job.loops(),
                length: instance.length(index) as u32,
                weight: job.weight().billionths() / unit,
            });
        }
        Self { lanes: instance.machines() as usize, jobs, order, unit }
    }

    /// T: the sum of the lanes' end times, which is the same in every schedule.
    pub fn sum_of_ends(&self) -> u64 {
        let lanes = self.lanes as u64;
        let lengths: u64 = self.jobs.iter().map(|job| u64::from(job.length)).sum();
        lengths + lanes * (lanes - 1) / 2
    }

    pub fn cost(&self, assignment: &[usize]) -> Cost {
        let mut ends: Vec<u32> = (0..self.lanes as u32).collect();
        let mut cost = 0;
        for (job, &lane) in self.jobs.iter().zip(assignment) {
            ends[lane] += job.length;
            cost += job.cost(ends[lane]);
        }
        cost
    }

    /// When each job starts.
    pub fn starts(&self, assignment: &[usize]) -> Vec<u32> {
        let mut ends: Vec<u32> = (0..self.lanes as u32).collect();
        let start = |(job, &lane): (&LaneJob, &usize)| {
            ends[lane] += job.length;
            ends[lane] - job.length
        };
        self.jobs.iter().zip(assignment).map(start).collect()
    }

    /// WLRL's choice, but for ties.
    pub fn greedy(&self, instance: &Instance) -> Assignment {
        let Lanes(lanes) = Lanes::from_list(instance, &self.order);
        let mut lane_of = vec![0; self.jobs.len()];
        for (lane, jobs) in lanes.iter().enumerate() {
            for &job in jobs {
                lane_of[job] = lane;
            }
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
