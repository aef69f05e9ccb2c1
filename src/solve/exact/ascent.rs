//! Raising the bound on a network, by an ascent on the jobs' prices.

use super::pricing::{Pricing, TakenArc};
use super::problem::Problem;
use crate::solve::run::{Run, Stopped};
use crate::solve::shor::Shor;

/// The first step on all jobs, as a share of the gap over √n. It is short, since all prices move at once.
const FIRST_STEP: f64 = 0.04;
/// The first step after a split, as a share of the gap. It is long, to make up for the split.
const STEP_AFTER_SPLIT: f64 = 0.3;

/// The price of a large, heavy job has further to go, so the metric begins at its least cost to this power.
const FIRST_SCALE_POWER: f64 = 0.4;
/// After a split, prices so many jobs away from its job move half as freely, and those beyond hardly.
const SPLIT_REACH: f64 = 20.0;
/// So many prices learn to move together at first.
const FIRST_BLOCK_ROWS: usize = 100;

/// The promise is a running mean, in which the past and the latest step have these shares.
const PAST_PROMISE_SHARE: f64 = 0.9;
const LATEST_PROMISE_SHARE: f64 = 0.1;

/// What an evaluation leaves of the earlier starts' weight, so that about the last fifty count.
const FADING: f64 = 0.98;
/// Stands in for no uses at all, so as not to divide by 0.
const FEWEST_USES: f64 = 1e-9;

/// The work of a step for each price, apart from the metric's.
const PRICE_WORK: usize = 8;

/// A fading tally of when the shortest paths started a job. Near the best prices, that is its start in the LP.
#[derive(Clone, Copy, Default)]
pub struct Starts {
    uses: f64,
    sum: f64,
    squares: f64,
}

impl Starts {
    pub fn mean(&self) -> f64 {
        self.sum / self.uses.max(FEWEST_USES)
    }

    /// The standard deviation.
    pub fn spread(&self) -> f64 {
        let variance = self.squares / self.uses.max(FEWEST_USES) - self.mean() * self.mean();
        variance.max(0.0).sqrt()
    }

    fn fade(&mut self) {
        self.uses *= FADING;
        self.sum *= FADING;
        self.squares *= FADING;
    }

    fn add(&mut self, start: f64) {
        self.uses += 1.0;
        self.sum += start;
        self.squares += start * start;
    }
}

/// Which prices an ascent is about.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Focus {
    /// Those of identical jobs move together.
    AllJobs,
    /// Those near a job whose starts were split. That may have told identical jobs apart, so each moves alone.
    Around(usize),
}

impl Focus {
    /// How freely a job's price moves, from 0 to 1.
    fn freedom(self, job: usize) -> f64 {
        match self {
            Self::AllJobs => 1.0,
            Self::Around(split_job) => {
                let distance = job.abs_diff(split_job) as f64 / SPLIT_REACH;
                let square = distance * distance;
                1.0 / (1.0 + square * square)
            }
        }
    }
}

pub struct Ascent {
    shor: Shor,
    pub point: Point,
    /// How many steps it has been given so far.
    pub steps: usize,
    /// What a step could gain of late, to first order. It falls toward 0 as the ascent converges.
    pub promise: f64,
    /// The most that it has been since the metric was last widened.
    pub peak_promise: f64,
}

/// Where an ascent stands, and what it has seen on its way.
pub struct Point {
    /// The group of each job. Subgradients and directions have an entry for each group.
    group_of: Vec<usize>,
    group_count: usize,
    prices: Vec<f64>,
    pub best_prices: Vec<f64>,
    pub best_bound: f64,
    /// Job by job.
    pub starts: Vec<Starts>,
}

impl Ascent {
    /// `gap` is how far the bound could rise at most.
    pub fn on_all_jobs(problem: &Problem, prices: &[f64], gap: f64) -> Self {
        Self::new(problem, prices, Focus::AllJobs, FIRST_STEP * gap / (problem.jobs.len() as f64).sqrt())
    }

    /// The same, from prices that were good before this job's starts were split.
    pub fn after_split(problem: &Problem, prices: &[f64], gap: f64, job: usize) -> Self {
        Self::new(problem, prices, Focus::Around(job), STEP_AFTER_SPLIT * gap)
    }

    fn new(problem: &Problem, prices: &[f64], focus: Focus, step_length: f64) -> Self {
        let mut group_of = Vec::new();
        let mut diagonal = Vec::new();
        for (index, job) in problem.jobs.iter().enumerate() {
            let repeats_last = index > 0 && problem.jobs[index - 1] == *job;
            if focus != Focus::AllJobs || !repeats_last {
                let scale = libm::pow(job.cost(job.length) as f64, FIRST_SCALE_POWER);
                diagonal.push(scale * focus.freedom(index));
            }
            group_of.push(diagonal.len() - 1);
        }
        let mean = diagonal.iter().sum::<f64>() / diagonal.len() as f64;
        for entry in &mut diagonal {
            *entry /= mean;
        }
        let point = Point {
            group_of,
            group_count: diagonal.len(),
            prices: prices.to_vec(),
            best_prices: prices.to_vec(),
            best_bound: f64::NEG_INFINITY,
            starts: vec![Starts::default(); prices.len()],
        };
        let shor = Shor::new(&diagonal, FIRST_BLOCK_ROWS, step_length);
        Self { shor, point, steps: 0, promise: f64::INFINITY, peak_promise: 0.0 }
    }

    /// Lets the metric learn more, and raises the promise by a factor. Returns false if it cannot.
    pub fn widen(&mut self, growth: f64) -> bool {
        let was_widened = self.shor.widen(growth * self.promise);
        if was_widened {
            self.promise *= growth;
            self.peak_promise = self.promise;
        }
        was_widened
    }

    /// Takes some steps, or fewer if the bound passes `enough` or can rise no further.
    pub fn climb(
        &mut self,
        pricing: &mut Pricing<'_>,
        steps: usize,
        enough: f64,
        run: &mut Run<'_>,
    ) -> Result<(), Stopped> {
        self.shor.set_slopes(self.point.probe(pricing, run)?);
        self.steps += steps;
        for _ in 0..steps {
            let mut promise = None;
            if self.point.best_bound <= enough {
                promise = self
                    .shor
                    .step(|multiple, direction| self.point.advance(multiple, direction, pricing, run))?;
            }
            let Some(promise) = promise else {
                self.promise = 0.0;
                break;
            };
            self.note_promise(promise);
            run.spend(self.shor.work() + PRICE_WORK * self.point.prices.len())?;
        }
        Ok(())
    }

    fn note_promise(&mut self, latest: f64) {
        self.promise = if self.promise.is_finite() {
            PAST_PROMISE_SHARE * self.promise + LATEST_PROMISE_SHARE * latest
        } else {
            latest
        };
        self.peak_promise = self.peak_promise.max(self.promise);
    }
}

impl Point {
    fn advance(
        &mut self,
        multiple: f64,
        direction: &[f64],
        pricing: &mut Pricing<'_>,
        run: &mut Run<'_>,
    ) -> Result<Vec<f64>, Stopped> {
        for (price, &group) in self.prices.iter_mut().zip(&self.group_of) {
            *price += multiple * direction[group];
        }
        self.probe(pricing, run)
    }

    /// Evaluates the present prices. Returns the subgradient: how often each group is missing.
    fn probe(&mut self, pricing: &mut Pricing<'_>, run: &mut Run<'_>) -> Result<Vec<f64>, Stopped> {
        let bound = pricing.evaluate(&self.prices, run)?;
        if bound > self.best_bound {
            self.best_bound = bound;
            self.best_prices.clone_from(&self.prices);
        }

        let mut gradient = vec![0.0; self.group_count];
        for &group in &self.group_of {
            gradient[group] += 1.0;
        }
        for starts in &mut self.starts {
            starts.fade();
        }
        for &TakenArc { job, start } in &pricing.taken {
            gradient[self.group_of[job]] -= 1.0;
            self.starts[job].add(f64::from(start));
        }
        Ok(gradient)
    }
}
