//! Raising the bound on a network, by an ascent on the jobs' prices.

use super::pricing::{Pricing, TakenArc};
use super::problem::Problem;
use crate::solve::run::{Run, Stopped};
use crate::solve::shor::Shor;

/// The price of a large, heavy job has further to go, so the metric begins at its least cost to this power.
const FIRST_SCALE_POWER: f64 = 0.4;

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

/// Which jobs' prices move together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Grouping {
    IdenticalJobs,
    EachJob,
}

pub struct Ascent {
    shor: Shor,
    pub point: Point,
    /// How many steps it has been given so far.
    pub steps: usize,
    /// What a step could gain of late, to first order. It falls toward 0 as the ascent converges.
    pub promise: f64,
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
    pub fn new(problem: &Problem, prices: &[f64], grouping: Grouping, step_length: f64) -> Self {
        let mut group_of = Vec::new();
        let mut diagonal = Vec::new();
        for (index, job) in problem.jobs.iter().enumerate() {
            let repeats_last = index > 0 && problem.jobs[index - 1] == *job;
            if grouping == Grouping::EachJob || !repeats_last {
                diagonal.push(libm::pow(job.cost(job.length) as f64, FIRST_SCALE_POWER));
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
        Self { shor: Shor::new(&diagonal, step_length), point, steps: 0, promise: f64::INFINITY }
    }

    /// Lets the metric learn more, and lengthens its steps by a factor. Returns false if it cannot.
    pub fn widen(&mut self, step_growth: f64) -> bool {
        let joined = self.shor.metric.join_blocks();
        if joined {
            self.shor.step_length *= step_growth;
        }
        joined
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
            run.spend(self.shor.metric.work() + PRICE_WORK * self.point.prices.len())?;
        }
        Ok(())
    }

    fn note_promise(&mut self, latest: f64) {
        self.promise = if self.promise.is_finite() {
            PAST_PROMISE_SHARE * self.promise + LATEST_PROMISE_SHARE * latest
        } else {
            latest
        };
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
