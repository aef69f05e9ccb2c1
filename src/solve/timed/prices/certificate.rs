//! The bound from prices again, in integers, and for every time at which a job could start. Any prices give a valid
//! bound, so they are rounded to a grid, and the weights are rounded down to it.

use super::tariff::Tariff;
use crate::model::Time;
use crate::solve::run::{Run, Stopped};
use crate::solve::timed::shop::{Cost, Shop, weighted};

/// A cost in grid steps.
type Fine = i64;

/// On the grid, the total weight times twice the horizon takes so many bits. With prices of at most
/// [`HIGHEST_PRICE`] times that weight, sums over 1,000 machines still fit.
const COST_BITS: i32 = 48;
const HIGHEST_PRICE: f64 = 4.0;
/// Only a search over so few loops asks for the bound of a later state.
const MOST_LOOPS_TO_TABULATE: usize = 64;
/// The work of pricing an operation at one wait.
const WAIT_WORK: usize = 3;

/// One period of one machine.
#[derive(Clone, Copy)]
struct Period {
    /// What all of the machine's earlier time costs.
    before: Fine,
    /// For each tick.
    price: Fine,
}

/// What a job costs at least from one of its loops on.
#[derive(Clone, Default)]
struct Rest {
    /// When that loop starts and ends if the job never waits.
    start: Time,
    end: Time,
    /// By the whole periods that the job has waited, at least, when that loop starts, and when it ends.
    by_start: Vec<Fine>,
    by_end: Vec<Fine>,
}

pub struct Certificate {
    period_bits: u32,
    period_count: usize,
    /// A cost of 1 is 2^`shift` grid steps.
    shift: i32,
    /// Machine by machine, with one more period for all later time.
    periods: Vec<Period>,
    /// Of all the machines' time.
    whole_worth: Fine,
    /// By index. There are none on a large shop.
    rests: Vec<Rest>,
    /// No schedule costs less.
    pub bound: Cost,
}

impl Certificate {
    /// No job may be longer than the tariff's horizon.
    pub fn new(shop: &Shop, tariff: &Tariff, run: &mut Run<'_>) -> Result<Self, Stopped> {
        let shift = COST_BITS - weighted(shop.total_weight(), 2 * tariff.horizon()).ilog2() as i32;
        let on_grid = |weight: Cost| (if shift >= 0 { weight << shift } else { weight >> -shift }) as Fine;
        let tabulated = if shop.loop_count() <= MOST_LOOPS_TO_TABULATE { shop.loop_count() } else { 0 };
        let periods = periods(shop, tariff, on_grid(shop.total_weight()));
        let mut certificate = Self {
            period_bits: tariff.period_bits,
            period_count: tariff.periods,
            shift,
            whole_worth: periods
                .chunks(tariff.periods + 1)
                .map(|machine| machine[tariff.periods].before)
                .sum(),
            periods,
            rests: vec![Rest::default(); tabulated],
            bound: 0,
        };
        let mut bound = -i128::from(certificate.whole_worth);
        for job in 0..shop.job_count() {
            bound += i128::from(certificate.price_job(shop, job, on_grid(shop.weights[job].into()), run)?);
        }
        certificate.bound = certificate.cost_of(bound.clamp(0, Fine::MAX.into()) as Fine);
        Ok(certificate)
    }

    /// About the work of making one.
    pub fn work(shop: &Shop, tariff: &Tariff) -> u64 {
        let of_job = |job: usize| {
            let operations = (shop.loops(job).len() * shop.machines) as u64;
            operations * tariff.period_length().min(operations + 1)
        };
        (WAIT_WORK * tariff.periods) as u64 * (0..shop.job_count()).map(of_job).sum::<u64>()
    }

    /// The least that the open jobs cost. `starts` has each one's next loop, and a time before which that cannot start.
    /// No loop is on a machine before `free` says.
    #[inline]
    pub fn to_come(&self, starts: impl Iterator<Item = (usize, Time)>, free: &[Time]) -> Cost {
        let mut sum = -self.worth_from(free);
        for (index, start) in starts {
            let rest = &self.rests[index];
            sum += rest.by_start[self.period_of(start - rest.start)];
        }
        self.cost_of(sum)
    }

    /// The same, where each loop also has a time before which it cannot end.
    #[inline]
    pub fn to_come_after(
        &self,
        next_loops: impl Iterator<Item = (usize, Time, Time)>,
        free: &[Time],
    ) -> Cost {
        let mut sum = -self.worth_from(free);
        for (index, start, end) in next_loops {
            let rest = &self.rests[index];
            sum += rest.by_start[self.period_of(start - rest.start)]
                .max(rest.by_end[self.period_of(end - rest.end)]);
        }
        self.cost_of(sum)
    }

    /// The least that a job costs with its prices, by a pass back through its operations.
    fn price_job(
        &mut self,
        shop: &Shop,
        job: usize,
        weight: Fine,
        run: &mut Run<'_>,
    ) -> Result<Fine, Stopped> {
        let heads = shop.heads(job);
        let waits = self.telling_waits(&heads);
        let length = heads[heads.len() - 1];
        let mut to_go: Vec<Fine> = waits.iter().map(|&wait| weight * (length + wait) as Fine).collect();
        for (turn, index) in shop.loops(job).enumerate().rev() {
            let heads = &heads[turn * shop.machines..][..=shop.machines];
            let by_end = (!self.rests.is_empty()).then(|| self.costs_by_end(heads, &waits, &to_go));
            for (machine, operation) in heads.array_windows().enumerate().rev() {
                let mut least = Fine::MAX;
                for (to_go, &wait) in to_go.iter_mut().zip(&waits).rev() {
                    least = least.min(*to_go + self.price(machine, operation, wait));
                    *to_go = least;
                }
                run.spend(WAIT_WORK * waits.len())?;
            }
            if let Some(by_end) = by_end {
                let [by_start, by_end] = [&to_go, &by_end].map(|costs| self.at_whole_periods(costs));
                self.rests[index] = Rest { start: heads[0], end: heads[shop.machines], by_start, by_end };
            }
        }
        Ok(to_go[0])
    }

    /// What a loop and all that follows cost at least, by the least wait before its last operation. `after` is the
    /// same for what follows alone.
    fn costs_by_end(&self, heads: &[Time], waits: &[Time], after: &[Fine]) -> Vec<Fine> {
        let mut costs = vec![0; waits.len()];
        for (machine, operation) in heads.array_windows().enumerate() {
            let mut least_before = Fine::MAX;
            for (cost, &wait) in costs.iter_mut().zip(waits) {
                least_before = least_before.min(*cost);
                *cost = least_before + self.price(machine, operation, wait);
            }
        }
        let mut least = Fine::MAX;
        for (cost, after) in costs.iter_mut().zip(after).rev() {
            least = least.min(*cost + after);
            *cost = least;
        }
        costs
    }

    fn at_whole_periods(&self, by_wait: &[Fine]) -> Vec<Fine> {
        by_wait.iter().copied().step_by((by_wait.len() - 1) / self.period_count).collect()
    }

    /// Of an operation that would run between these times if its job never waited.
    #[inline]
    fn price(&self, machine: usize, [start, end]: &[Time; 2], wait: Time) -> Fine {
        self.paid_until(machine, end + wait) - self.paid_until(machine, start + wait)
    }

    /// The waits at which some operation starts or ends just as a period does. Between them every cost is linear, so
    /// the cheapest way has only these. Each period has as many, of which the first is its start.
    fn telling_waits(&self, heads: &[Time]) -> Vec<Time> {
        let length: Time = 1 << self.period_bits;
        let mut offsets: Vec<Time> = heads.iter().map(|head| (length - head % length) % length).collect();
        offsets.sort_unstable();
        offsets.dedup();
        let mut waits = Vec::with_capacity(self.period_count * offsets.len() + 1);
        for period in 0..self.period_count as Time {
            waits.extend(offsets.iter().map(|offset| period * length + offset));
        }
        waits.push(self.period_count as Time * length);
        waits
    }

    #[inline]
    fn period_of(&self, time: Time) -> usize {
        (time >> self.period_bits).min(self.period_count as Time) as usize
    }

    /// What all of a machine's time up to then costs.
    #[inline]
    fn paid_until(&self, machine: usize, time: Time) -> Fine {
        let period = self.periods[machine * (self.period_count + 1) + self.period_of(time)];
        period.before + period.price * (time & ((1 << self.period_bits) - 1)) as Fine
    }

    /// What the machines' time costs from these times on.
    #[inline]
    fn worth_from(&self, times: &[Time]) -> Fine {
        let mut worth = self.whole_worth;
        for (machine, &time) in times.iter().enumerate() {
            worth -= self.paid_until(machine, time);
        }
        worth
    }

    /// Costs are whole, so it is rounded up.
    #[inline]
    fn cost_of(&self, fine: Fine) -> Cost {
        let fine = fine.max(0).cast_unsigned();
        if self.shift >= 0 {
            ((fine + (1 << self.shift) - 1) >> self.shift).into()
        } else {
            Cost::from(fine) << -self.shift
        }
    }
}

fn periods(shop: &Shop, tariff: &Tariff, total_weight: Fine) -> Vec<Period> {
    let mut periods = Vec::with_capacity(shop.machines * (tariff.periods + 1));
    for machine in 0..shop.machines {
        let mut before = 0;
        for period in 0..tariff.periods {
            let price = (tariff.price(period, machine).min(HIGHEST_PRICE) * total_weight as f64) as Fine;
            periods.push(Period { before, price });
            before += price << tariff.period_bits;
        }
        periods.push(Period { before, price: 0 });
    }
    periods
}
