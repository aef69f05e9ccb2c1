//! Raising the bound by Shor's r-algorithm: subgradient ascent in a space that is stretched along the
//! difference of successive subgradients. It needs no LP solver. The step rule is Stetsyuk's.

use super::metric::{Metric, dot};
use super::pricing::Pricing;
use super::problem::Problem;
use crate::solve::Run;
use crate::solve::run::Stopped;

/// A fading record of when the shortest paths started a job: near the best prices, its start in the LP.
#[derive(Clone, Copy, Default)]
pub struct Starts {
    uses: f64,
    sum: f64,
    squares: f64,
}

impl Starts {
    pub fn mean(&self) -> f64 {
        self.sum / self.uses.max(1e-9)
    }

    pub fn spread(&self) -> f64 {
        (self.squares / self.uses.max(1e-9) - self.mean() * self.mean()).max(0.0).sqrt()
    }
}

pub struct Ascent {
    /// The group of each job. The jobs of a group share one price.
    group: Vec<usize>,
    prices: Vec<f64>,
    metric: Metric,
    step: f64,
    pub steps: usize,
    pub best_prices: Vec<f64>,
    pub best: f64,
    /// What a step could gain of late, to first order. It falls toward 0 as the ascent converges.
    pub promise: f64,
    pub starts: Vec<Starts>,
}

impl Ascent {
    /// With `shared`, identical jobs have one price.
    pub fn new(problem: &Problem, prices: &[f64], shared: bool, step: f64) -> Self {
        let (mut group, mut diagonal): (Vec<usize>, Vec<f64>) = (Vec::new(), Vec::new());
        for (index, job) in problem.jobs.iter().enumerate() {
            if !shared || index == 0 || problem.jobs[index - 1] != *job {
                // The price of a large, heavy job has further to go.
                diagonal.push(libm::pow(job.cost(job.length) as f64, 0.4));
            }
            group.push(diagonal.len() - 1);
        }
        let mean = diagonal.iter().sum::<f64>() / diagonal.len() as f64;
        diagonal.iter_mut().for_each(|entry| *entry /= mean);
        Self {
            group,
            prices: prices.to_vec(),
            metric: Metric::new(&diagonal),
            step,
            steps: 0,
            best_prices: prices.to_vec(),
            best: f64::NEG_INFINITY,
            promise: f64::INFINITY,
            starts: vec![Starts::default(); prices.len()],
        }
    }

    /// Lets the metric learn more, if it can, and takes longer steps for that.
    pub fn widen(&mut self) -> bool {
        let joined = self.metric.join_blocks();
        self.step *= if joined { 8.0 } else { 1.0 };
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
        let mut gradient = self.probe(pricing, run)?;
        let mut direction = self.metric.times(&gradient);
        self.steps += steps;
        for _ in 0..steps {
            let slope = dot(&gradient, &direction).sqrt();
            if !slope.is_normal() || self.best > enough {
                self.promise = 0.0;
                break;
            }
            let turned = self.search_line(pricing, &direction, slope, run)?;
            direction = self.metric.dilate(&gradient, &direction, &turned);
            gradient = turned;
            let latest = self.step * slope;
            self.promise = if self.promise.is_finite() { 0.9 * self.promise + 0.1 * latest } else { latest };
            run.spend(self.metric.work() + 8 * self.prices.len())?;
        }
        Ok(())
    }

    /// Goes along the direction until the bound falls, and returns the subgradient there.
    fn search_line(
        &mut self,
        pricing: &mut Pricing<'_>,
        direction: &[f64],
        slope: f64,
        run: &mut Run<'_>,
    ) -> Result<Vec<f64>, Stopped> {
        let mut moves = 0;
        loop {
            let length = self.step / slope;
            self.prices
                .iter_mut()
                .zip(&self.group)
                .for_each(|(price, &group)| *price += length * direction[group]);
            let gradient = self.probe(pricing, run)?;
            moves += 1;
            self.step *= if moves % 3 == 0 { 1.1 } else { 1.0 };
            if dot(&gradient, direction) <= 0.0 || moves == 60 {
                return Ok(gradient);
            }
        }
    }

    /// Evaluates the present prices. Returns the subgradient: how often each group is missing.
    fn probe(&mut self, pricing: &mut Pricing<'_>, run: &mut Run<'_>) -> Result<Vec<f64>, Stopped> {
        let bound = pricing.evaluate(&self.prices, run)?;
        if bound > self.best {
            self.best = bound;
            self.best_prices.clone_from(&self.prices);
        }
        let mut gradient = vec![0.0; self.group.last().map_or(0, |last| last + 1)];
        self.group.iter().for_each(|&group| gradient[group] += 1.0);
        for Starts { uses, sum, squares } in &mut self.starts {
            [uses, sum, squares].into_iter().for_each(|total| *total *= 0.98);
        }
        for &(job, start) in &pricing.taken {
            gradient[self.group[job]] -= 1.0;
            let (Starts { uses, sum, squares }, start) = (&mut self.starts[job], f64::from(start));
            (*uses, *sum, *squares) = (*uses + 1.0, *sum + start, *squares + start * start);
        }
        Ok(gradient)
    }
}
