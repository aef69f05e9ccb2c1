//! The instance in flat tables, and the state after some loops of a sequence.
//!
//! Loops are numbered through all jobs, job by job. An `index` is such a number.

use std::mem;
use std::ops::Range;

use crate::model::{Instance, LoopId, Time, TimeScale, flow};
use crate::numeric::Decimal;

/// An objective value with its times in ticks, in multiples of the weights' greatest common divisor.
pub type Cost = u128;

pub struct Shop {
    pub machines: usize,
    pub weights: Vec<u64>,
    /// The index of each job's first loop, and then the number of all loops.
    pub first_loop: Vec<usize>,
    /// Loop by loop, machine by machine.
    times: Vec<u32>,
    /// One unit of cost, in billionths.
    unit: u64,
    scale: TimeScale,
}

impl Shop {
    pub fn new(instance: &Instance) -> Self {
        let machines = instance.machines() as usize;
        let unit = instance.weight_unit();
        let mut first_loop = vec![0];
        let mut times = Vec::new();
        for (job_index, job) in instance.jobs().iter().enumerate() {
            for loop_index in 0..job.loops() as usize {
                let id = LoopId::new(job_index, loop_index);
                times.extend((0..machines).map(|machine| instance.time(id, machine) as u32));
            }
            first_loop.push(times.len() / machines);
        }
        let weights = instance.jobs().iter().map(|job| job.weight().billionths() / unit).collect();
        Self { machines, weights, first_loop, times, unit, scale: instance.scale() }
    }

    pub fn job_count(&self) -> usize {
        self.weights.len()
    }

    pub fn loop_count(&self) -> usize {
        self.first_loop[self.job_count()]
    }

    /// The indices of a job's loops.
    pub fn loops(&self, job: usize) -> Range<usize> {
        self.first_loop[job]..self.first_loop[job + 1]
    }

    /// A loop's time on each machine.
    pub fn times(&self, index: usize) -> &[u32] {
        &self.times[index * self.machines..][..self.machines]
    }

    /// Sends a loop through the machines, and returns when it ends.
    #[inline]
    pub fn run_loop(&self, free: &mut [Time], index: usize, ready: Time) -> Time {
        flow(free, self.times(index).iter().copied().map(Time::from), ready)
    }

    /// What a job costs if it ends at this time.
    pub fn job_cost(&self, job: usize, end: Time) -> Cost {
        Cost::from(self.weights[job]) * Cost::from(end)
    }

    pub fn cost(&self, sequence: &[usize]) -> Cost {
        let mut state = State::first(self);
        for &job in sequence {
            state.start(self, job);
        }
        state.cost
    }

    pub fn objective(&self, cost: Cost) -> Decimal {
        self.scale.cost_of_billionths((cost * Cost::from(self.unit)) as i128)
    }
}

#[derive(Clone)]
pub struct State {
    /// The index of each job's next loop.
    pub next: Vec<usize>,
    /// When each job is back at machine 1, or 0 once it is finished.
    pub ready: Vec<Time>,
    /// When each machine is free.
    pub free: Vec<Time>,
    /// The cost of the finished jobs.
    pub cost: Cost,
}

impl State {
    pub fn first(shop: &Shop) -> Self {
        let jobs = shop.job_count();
        Self {
            next: shop.first_loop[..jobs].to_vec(),
            ready: vec![0; jobs],
            free: vec![0; shop.machines],
            cost: 0,
        }
    }

    /// The jobs that have a loop still to start.
    pub fn open_jobs(&self, shop: &Shop) -> impl Iterator<Item = usize> {
        (0..shop.job_count()).filter(|&job| self.is_open(shop, job))
    }

    fn is_open(&self, shop: &Shop, job: usize) -> bool {
        self.next[job] < shop.first_loop[job + 1]
    }

    /// Starts a job's next loop as early as it can.
    pub fn start(&mut self, shop: &Shop, job: usize) {
        self.ready[job] = shop.run_loop(&mut self.free, self.next[job], self.ready[job]);
        self.next[job] += 1;
        if !self.is_open(shop, job) {
            let end = mem::take(&mut self.ready[job]);
            self.cost += shop.job_cost(job, end);
        }
    }
}
