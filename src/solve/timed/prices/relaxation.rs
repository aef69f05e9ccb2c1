//! The priced shop in floating point. Each job is on its own, and chooses how long it has waited in all by each of
//! its operations. Here it waits only for whole periods, which makes the bound a little too high, and the loops
//! over the waits plain enough for vector instructions.

use super::tariff::Tariff;
use crate::solve::float::lesser;
use crate::solve::run::{Run, Stopped};
use crate::solve::timed::shop::Shop;

/// The work of an operation, apart from one step for each wait.
const OPERATION_WORK: usize = 20;

/// A time, in periods.
#[derive(Clone, Copy)]
struct Place {
    period: usize,
    fraction: f32,
}

struct Job {
    /// As a share of the total.
    weight: f32,
    /// When each operation starts if the job never waits, and then when the last ends.
    heads: Vec<Place>,
}

/// Each list goes period by period, and on past the horizon for as long again.
#[derive(Clone)]
struct Machine {
    prices: Vec<f32>,
    /// Of the prices before.
    sums: Vec<f32>,
    /// By how much more the jobs use it than in the period before.
    rises: Vec<f32>,
}

pub struct Relaxation {
    jobs: Vec<Job>,
    machines: Vec<Machine>,
    /// From 0 up to all the periods.
    waits: usize,
    /// For the job at hand. Row k has the least that its first k operations cost, by the most that it has waited.
    table: Vec<f32>,
}

impl Relaxation {
    /// For tariffs with these periods. No job may be longer than all of them.
    pub fn new(shop: &Shop, tariff: &Tariff) -> Self {
        let total_weight = shop.total_weight() as f64;
        let place = |head| {
            let periods = head as f64 / tariff.period_length() as f64;
            Place { period: periods as usize, fraction: periods.fract() as f32 }
        };
        let job = |job: usize| Job {
            weight: (shop.weights[job] as f64 / total_weight) as f32,
            heads: shop.heads(job).into_iter().map(place).collect(),
        };
        let jobs: Vec<Job> = (0..shop.job_count()).map(job).collect();
        let waits = tariff.periods + 1;
        let row = vec![0.0; 2 * waits];
        Self {
            table: vec![0.0; waits * jobs.iter().map(|job| job.heads.len()).max().unwrap_or(0)],
            jobs,
            machines: vec![Machine { prices: row.clone(), sums: row.clone(), rises: row }; shop.machines],
            waits,
        }
    }

    /// Returns the bound, in total weights times periods, and how fast it rises with each price.
    pub fn evaluate(&mut self, tariff: &Tariff, run: &mut Run<'_>) -> Result<(f64, Vec<f64>), Stopped> {
        let mut bound = -self.set_prices(tariff);
        for job in 0..self.jobs.len() {
            bound += self.fill_table(job);
            self.trace_back(job);
            run.spend(self.jobs[job].heads.len() * (OPERATION_WORK + self.waits))?;
        }
        Ok((bound, self.slopes(tariff)))
    }

    /// Returns what all the machines' time is worth.
    fn set_prices(&mut self, tariff: &Tariff) -> f64 {
        let mut worth = 0.0;
        for (index, machine) in self.machines.iter_mut().enumerate() {
            let mut sum = 0.0;
            for period in 0..tariff.periods {
                let price = tariff.price(period, index);
                machine.prices[period] = price as f32;
                machine.sums[period] = sum as f32;
                sum += price;
            }
            machine.sums[tariff.periods..].fill(sum as f32);
            machine.rises.fill(0.0);
            worth += sum;
        }
        worth
    }

    /// Returns the least that the job costs.
    fn fill_table(&mut self, job: usize) -> f64 {
        let Job { weight, heads } = &self.jobs[job];
        let waits = self.waits;
        let operations = heads.len() - 1;
        for (operation, [start, end]) in heads.array_windows().enumerate() {
            let machine = &self.machines[operation % self.machines.len()];
            let (before, after) = self.table[operation * waits..][..2 * waits].split_at_mut(waits);
            let [start_sums, end_sums] = [start, end].map(|place| &machine.sums[place.period..][..waits]);
            let [start_prices, end_prices] =
                [start, end].map(|place| &machine.prices[place.period..][..waits]);
            for wait in 0..waits {
                let parts = end.fraction * end_prices[wait] - start.fraction * start_prices[wait];
                after[wait] = before[wait] + ((end_sums[wait] - start_sums[wait]) + parts);
            }
            if operation + 1 == operations {
                for (cost, wait) in after.iter_mut().zip(0u32..) {
                    *cost += weight * wait as f32;
                }
            }
            let mut least = f32::INFINITY;
            for cost in after {
                least = lesser(least, *cost);
                *cost = least;
            }
        }
        let Place { period, fraction } = heads[operations];
        f64::from(self.table[heads.len() * waits - 1])
            + f64::from(*weight) * (period as f64 + f64::from(fraction))
    }

    /// Notes when the job uses each machine on its cheapest way.
    fn trace_back(&mut self, job: usize) {
        let machines = self.machines.len();
        let mut wait = self.waits - 1;
        for (operation, [start, end]) in self.jobs[job].heads.array_windows().enumerate().rev() {
            // The row falls, and the operation has the first wait at which it is as low as here.
            let row = &self.table[(operation + 1) * self.waits..][..=wait];
            if wait > 0 && row[wait - 1] == row[wait] {
                wait = row.partition_point(|&cost| cost > row[wait]);
            }
            let rises = &mut self.machines[operation % machines].rises[wait..];
            rises[start.period] += 1.0 - start.fraction;
            rises[start.period + 1] += start.fraction;
            rises[end.period] -= 1.0 - end.fraction;
            rises[end.period + 1] -= end.fraction;
        }
    }

    /// By how much the jobs overbook each period of each machine.
    fn slopes(&self, tariff: &Tariff) -> Vec<f64> {
        let mut slopes = vec![0.0; tariff.prices.len()];
        for (index, machine) in self.machines.iter().enumerate() {
            let mut booked = 0.0;
            for (period, &rise) in machine.rises[..tariff.periods].iter().enumerate() {
                booked += f64::from(rise);
                let place = period * self.machines.len() + index;
                slopes[place] = (booked - 1.0) * tariff.prices[place].signum();
            }
        }
        slopes
    }
}
