//! The instance in flat tables.
//!
//! Loops are numbered through all jobs, job by job. An `index` is such a number.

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
    /// All the work of each machine.
    pub loads: Vec<Time>,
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
        let mut loads = vec![0; machines];
        let mut times = Vec::with_capacity(instance.operations() as usize);
        for (job_index, job) in instance.jobs().iter().enumerate() {
            for loop_index in 0..job.loops() as usize {
                for (machine, load) in loads.iter_mut().enumerate() {
                    let time = instance.time(LoopId::new(job_index, loop_index), machine);
                    *load += time;
                    times.push(time as u32);
                }
            }
            first_loop.push(times.len() / machines);
        }
        let weights = instance.jobs().iter().map(|job| job.weight().billionths() / unit).collect();
        Self { machines, weights, first_loop, loads, times, unit, scale: instance.scale() }
    }

    pub fn job_count(&self) -> usize {
        self.weights.len()
    }

    pub fn loop_count(&self) -> usize {
        self.first_loop[self.job_count()]
    }

    pub fn operation_count(&self) -> usize {
        self.times.len()
    }

    /// The indices of a job's loops.
    pub fn loops(&self, job: usize) -> Range<usize> {
        self.first_loop[job]..self.first_loop[job + 1]
    }

    /// A loop's time on each machine.
    #[inline]
    pub fn times(&self, index: usize) -> &[u32] {
        &self.times[index * self.machines..][..self.machines]
    }

    /// The times of these loops, one after the other.
    pub fn times_of(&self, loops: Range<usize>) -> &[u32] {
        &self.times[loops.start * self.machines..loops.end * self.machines]
    }

    /// How long these loops of one job take if it never waits.
    pub fn length(&self, loops: Range<usize>) -> Time {
        self.times_of(loops).iter().copied().map(Time::from).sum()
    }

    /// When each of a job's operations starts if the job never waits, and then when the last one ends.
    pub fn heads(&self, job: usize) -> Vec<Time> {
        let mut heads = vec![0];
        let mut head = 0;
        for &time in self.times_of(self.loops(job)) {
            head += Time::from(time);
            heads.push(head);
        }
        heads
    }

    /// What a job's last loop still takes after each machine.
    pub fn tails(&self, job: usize) -> impl Iterator<Item = Time> {
        let last = self.loops(job).end - 1;
        let mut tail = self.length(last..last + 1);
        self.times(last).iter().map(move |&time| {
            tail -= Time::from(time);
            tail
        })
    }

    pub fn total_weight(&self) -> Cost {
        self.weights.iter().copied().map(Cost::from).sum()
    }

    pub fn mean_weight(&self) -> f64 {
        self.total_weight() as f64 / self.job_count() as f64
    }

    /// Of an operation, in ticks. It is above 0 even if no operation takes any time.
    pub fn mean_time(&self) -> f64 {
        self.loads.iter().sum::<Time>().max(1) as f64 / self.operation_count() as f64
    }

    /// Sends a loop through the machines, and returns when it ends.
    #[inline]
    pub fn run_loop(&self, free: &mut [Time], index: usize, ready: Time) -> Time {
        flow(free, self.times(index).iter().copied().map(Time::from), ready)
    }

    /// What a job costs if it ends at this time.
    #[inline]
    pub fn job_cost(&self, job: usize, end: Time) -> Cost {
        weighted(self.weights[job].into(), end)
    }

    /// When each job ends, if the loops start in this order of their jobs.
    pub fn completions(&self, sequence: &[usize]) -> Vec<Time> {
        let mut next = self.first_loop.clone();
        let mut free = vec![0; self.machines];
        let mut ends = vec![0; self.job_count()];
        for &job in sequence {
            ends[job] = self.run_loop(&mut free, next[job], ends[job]);
            next[job] += 1;
        }
        ends
    }

    pub fn cost(&self, sequence: &[usize]) -> Cost {
        self.completions(sequence).into_iter().enumerate().map(|(job, end)| self.job_cost(job, end)).sum()
    }

    pub fn objective(&self, cost: Cost) -> Decimal {
        self.scale.cost_of_billionths((cost * Cost::from(self.unit)) as i128)
    }
}

/// WebAssembly multiplies 128 bits slowly, and most products need only 64.
#[inline]
pub fn weighted(weight: Cost, time: Time) -> Cost {
    match (u32::try_from(weight), u32::try_from(time)) {
        (Ok(weight), Ok(time)) => (u64::from(weight) * u64::from(time)).into(),
        _ => wide_product(weight, time),
    }
}

/// Inlined, it would be worked out even where it is not needed.
#[cold]
#[inline(never)]
fn wide_product(weight: Cost, time: Time) -> Cost {
    weight * Cost::from(time)
}
