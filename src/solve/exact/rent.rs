//! First prices for the jobs, from a rent on the lanes' time. With many lanes and few jobs in each, they are far better
//! than the fluid prices, and far quicker to find than by an ascent on every job's price.
//!
//! The rent is constant over each of some periods. A job's price is the least that it costs with its rent.

use super::problem::{LaneJob, Problem};
use crate::solve::run::{Run, Stopped};
use crate::solve::shor::Shor;

/// The search begins on a few periods, and halves them after each level, until a job of the mean length spans so many.
const FIRST_PERIODS: usize = 12;
const PERIODS_PER_JOB: usize = 24;
/// With more jobs in a lane, the fluid prices are as good.
const MOST_JOBS_PER_LANE: usize = 25;
/// No level is begun with more periods, or more periods times jobs.
const MOST_PERIODS: usize = 200;
const MOST_CELLS: usize = 1_000_000;
const STEPS_PER_LEVEL: usize = 120;
/// A level's first step, as a share of the first period's rent.
const FIRST_STEP: f64 = 0.05;
/// The work of pricing a job in one period.
const PERIOD_WORK: usize = 4;

struct Rent<'a> {
    problem: &'a Problem,
    /// Of a period.
    length: f64,
    /// For each time unit of one lane. A rent counts by its size, so that the search may pass through 0.
    rents: Vec<f64>,
}

/// The rents, and what all earlier time costs. Both lists go on past the last period for as long again.
struct Table {
    rents: Vec<f64>,
    before: Vec<f64>,
}

struct Offer {
    cost: f64,
    /// In periods.
    start: f64,
}

/// `starts` are those of some schedule. There are no prices where the lanes have many jobs each.
pub fn prices(problem: &Problem, starts: &[u32], run: &mut Run<'_>) -> Result<Option<Vec<f64>>, Stopped> {
    let jobs = problem.jobs.len();
    if jobs > MOST_JOBS_PER_LANE * problem.lanes {
        return Ok(None);
    }
    let wanted_periods = PERIODS_PER_JOB * jobs.div_ceil(problem.lanes);
    let mut rent = Rent::first(problem, starts);
    rent.climb(run)?;
    while rent.rents.len() <= wanted_periods && 2 * rent.rents.len() <= MOST_PERIODS.min(MOST_CELLS / jobs) {
        rent.length /= 2.0;
        rent.rents = rent.rents.iter().flat_map(|&rent| [rent, rent]).collect();
        rent.climb(run)?;
    }
    let table = rent.table();
    Ok(Some(problem.jobs.iter().map(|job| rent.best_offer(job, &table).cost).collect()))
}

impl<'a> Rent<'a> {
    /// A lane's time is worth the weight that is still open, shared among all lanes.
    fn first(problem: &'a Problem, starts: &[u32]) -> Self {
        let ends =
            || problem.jobs.iter().zip(starts).map(|(job, start)| (job, f64::from(start + job.length)));
        let length = ends().map(|(_, end)| end).fold(0.0, f64::max) / FIRST_PERIODS as f64;
        let rent = |period: usize| {
            let later = ends()
                .filter(|(job, end)| end - f64::from(job.length) / 2.0 > (period as f64 + 0.5) * length);
            later.map(|(job, _)| job.weight as f64).sum::<f64>() / problem.lanes as f64
        };
        Self { problem, length, rents: (0..FIRST_PERIODS).map(rent).collect() }
    }

    /// It ends at the best rents that it met.
    fn climb(&mut self, run: &mut Run<'_>) -> Result<(), Stopped> {
        let first_step = FIRST_STEP * self.rents[0].abs() * FIRST_PERIODS as f64 / self.rents.len() as f64;
        let mut shor = Shor::new(&vec![1.0; self.rents.len()], MOST_PERIODS, first_step);
        let (mut best_bound, slopes) = self.evaluate(run)?;
        let mut best_rents = self.rents.clone();
        shor.set_slopes(slopes);
        for _ in 0..STEPS_PER_LEVEL {
            shor.step(|multiple, direction| {
                for (rent, direction) in self.rents.iter_mut().zip(direction) {
                    *rent += multiple * direction;
                }
                let (bound, slopes) = self.evaluate(run)?;
                if bound > best_bound {
                    best_bound = bound;
                    best_rents.clone_from(&self.rents);
                }
                Ok(slopes)
            })?;
        }
        self.rents = best_rents;
        Ok(())
    }

    fn table(&self) -> Table {
        let mut rents: Vec<f64> = self.rents.iter().map(|rent| rent.abs() * self.length).collect();
        rents.resize(2 * rents.len() + 2, 0.0);
        let before = rents.iter().scan(0.0, |sum, rent| Some(std::mem::replace(sum, *sum + rent))).collect();
        Table { rents, before }
    }

    /// The cost is linear between the starts at which the job begins or ends with a period, so one of those is best.
    fn best_offer(&self, job: &LaneJob, table: &Table) -> Offer {
        let span = f64::from(job.length) / self.length;
        let whole = span as usize;
        let part = span.fract();
        let rate = job.weight as f64 * self.length;
        let mut best = Offer { cost: f64::INFINITY, start: 0.0 };
        for period in 0..=self.rents.len() {
            let cost = rate * (period as f64 + span) + table.before[period + whole] - table.before[period]
                + part * table.rents[period + whole];
            if cost < best.cost {
                best = Offer { cost, start: period as f64 };
            }
            let earlier = period
                .checked_sub(1)
                .map(|before| cost + part * (table.rents[before] - table.rents[period + whole] - rate));
            if let Some(cost) = earlier.filter(|&cost| cost < best.cost) {
                best = Offer { cost, start: period as f64 - part };
            }
        }
        best
    }

    /// Returns the bound, and by how many lanes the jobs overbook each period.
    fn evaluate(&self, run: &mut Run<'_>) -> Result<(f64, Vec<f64>), Stopped> {
        let table = self.table();
        let mut bound = 0.0;
        // By how much more each period is booked than the one before.
        let mut rises = vec![0.0; table.rents.len() + 1];
        for job in &self.problem.jobs {
            let Offer { cost, start } = self.best_offer(job, &table);
            bound += cost;
            for (place, sign) in [(start, 1.0), (start + f64::from(job.length) / self.length, -1.0)] {
                rises[place as usize] += sign * (1.0 - place.fract());
                rises[place as usize + 1] += sign * place.fract();
            }
        }
        run.spend(PERIOD_WORK * self.problem.jobs.len() * self.rents.len())?;

        let mut booked = 0.0;
        let mut slopes = Vec::with_capacity(self.rents.len());
        for (period, rent) in self.rents.iter().enumerate() {
            let [from, to] =
                [period, period + 1].map(|border| self.lane_time_until(border as f64 * self.length));
            booked += rises[period];
            bound -= rent.abs() * (to - from);
            slopes.push((booked - (to - from) / self.length) * rent.signum());
        }
        Ok((bound, slopes))
    }

    /// Lane i is there from time i.
    fn lane_time_until(&self, time: f64) -> f64 {
        let open = (time.floor() + 1.0).min(self.problem.lanes as f64);
        open * (time - (open - 1.0) / 2.0)
    }
}
