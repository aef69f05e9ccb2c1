//! Shor's r-algorithm: subgradient ascent in a space that is stretched along the difference of successive
//! subgradients. It needs no LP solver. The step rule is Stetsyuk's.

use super::float::dot;
use super::metric::Metric;
use super::run::Stopped;

/// A line search that takes this many moves had too short a step, which then grows by [`STEP_GROWTH`].
const MOVES_PER_GROWTH: usize = 3;
const STEP_GROWTH: f64 = 1.1;
/// A line search ends after this many moves, as a bound rises for ever where there is no schedule.
const MOST_MOVES: usize = 60;

pub struct Shor {
    metric: Metric,
    step_length: f64,
    /// The subgradient at the present point, and its product with the metric.
    slopes: Vec<f64>,
    direction: Vec<f64>,
}

impl Shor {
    /// `scales` says how freely each coordinate moves at first. About `block_rows` neighbours learn to move together.
    pub fn new(scales: &[f64], block_rows: usize, step_length: f64) -> Self {
        let metric = Metric::new(scales, block_rows);
        Self { metric, step_length, slopes: Vec::new(), direction: Vec::new() }
    }

    /// Of a step, apart from the function's.
    pub fn work(&self) -> usize {
        self.metric.work()
    }

    /// Lets more neighbours move together, with a next step that can gain `promise`. Returns false if it cannot.
    pub fn widen(&mut self, promise: f64) -> bool {
        if !self.metric.widen() {
            return false;
        }
        self.direction = self.metric.multiply(&self.slopes);
        let step_length = promise / self.steepness();
        if step_length.is_normal() {
            self.step_length = step_length;
        }
        true
    }

    /// Comes before the first step, and whenever the function has changed.
    pub fn set_slopes(&mut self, slopes: Vec<f64>) {
        self.direction = self.metric.multiply(&slopes);
        self.slopes = slopes;
    }

    /// Goes along the direction until the function falls, and turns there. `advance` adds a multiple of a direction to
    /// the point, and returns the subgradient there.
    ///
    /// Returns what a step can gain, to first order, or `None` if the function can rise no further.
    pub fn step(
        &mut self,
        mut advance: impl FnMut(f64, &[f64]) -> Result<Vec<f64>, Stopped>,
    ) -> Result<Option<f64>, Stopped> {
        let steepness = self.steepness();
        if !steepness.is_normal() {
            return Ok(None);
        }
        let mut moves = 0;
        let turned = loop {
            let slopes = advance(self.step_length / steepness, &self.direction)?;
            moves += 1;
            if moves % MOVES_PER_GROWTH == 0 {
                self.step_length *= STEP_GROWTH;
            }
            if dot(&slopes, &self.direction) <= 0.0 || moves == MOST_MOVES {
                break slopes;
            }
        };
        self.direction = self.metric.dilate(&self.slopes, &turned);
        self.slopes = turned;
        Ok(Some(self.step_length * steepness))
    }

    fn steepness(&self) -> f64 {
        dot(&self.slopes, &self.direction).sqrt()
    }
}
