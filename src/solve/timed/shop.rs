//! The instance in flat tables, and the state after some loops of a sequence.

use crate::model::{Instance, LoopId, Time, flow};
use crate::numeric::Decimal;

/// An objective value, in multiples of the weights' greatest common divisor.
pub type Cost = u128;

pub struct Shop {
    pub machines: usize,
    pub weights: Vec<u64>,
    /// Where each job's loops begin among all loops; then the number of loops.
    pub first: Vec<usize>,
    /// Loop by loop, machine by machine.
    times: Vec<u32>,
    unit: u64,
}

impl Shop {
    pub fn new(instance: &Instance) -> Self {
        let (machines, unit) = (instance.machines() as usize, instance.weight_unit());
        let (mut first, mut times) = (vec![0], Vec::new());
        for (index, job) in instance.jobs().iter().enumerate() {
            for id in (0..job.loops() as usize).map(|k| LoopId::new(index, k)) {
                times.extend((0..machines).map(|machine| instance.time(id, machine) as u32));
            }
            first.push(times.len() / machines);
        }
        let weights = instance.jobs().iter().map(|job| job.weight().billionths() / unit).collect();
        Self { machines, weights, first, times, unit }
    }

    /// Of the loop with this index among all loops.
    pub fn times(&self, index: usize) -> &[u32] {
        &self.times[index * self.machines..][..self.machines]
    }

    /// As [`flow`], for the loop with this index.
    #[inline]
    pub fn pass(&self, free: &mut [Time], index: usize, ready: Time) -> Time {
        flow(free, self.times(index).iter().copied().map(Time::from), ready)
    }

    pub fn cost(&self, sequence: &[usize]) -> Cost {
        let mut state = State::first(self);
        sequence.iter().for_each(|&job| state.start(self, job));
        state.cost
    }

    pub fn objective(&self, cost: Cost) -> Decimal {
        Decimal::from_billionths((cost * Cost::from(self.unit)) as i128)
    }
}

#[derive(Clone)]
pub struct State {
    /// Each job's next loop, among all loops.
    pub next: Vec<usize>,
    /// When each job is back at machine 1; 0 once it is finished.
    pub ready: Vec<Time>,
    pub free: Vec<Time>,
    /// Of the finished jobs.
    pub cost: Cost,
}

impl State {
    pub fn first(shop: &Shop) -> Self {
        let jobs = shop.weights.len();
        Self {
            next: shop.first[..jobs].to_vec(),
            ready: vec![0; jobs],
            free: vec![0; shop.machines],
            cost: 0,
        }
    }

    pub fn is_open(&self, shop: &Shop, job: usize) -> bool {
        self.next[job] < shop.first[job + 1]
    }

    pub fn start(&mut self, shop: &Shop, job: usize) {
        self.ready[job] = shop.pass(&mut self.free, self.next[job], self.ready[job]);
        self.next[job] += 1;
        if !self.is_open(shop, job) {
            self.cost += Cost::from(shop.weights[job]) * Cost::from(std::mem::take(&mut self.ready[job]));
        }
    }
}
