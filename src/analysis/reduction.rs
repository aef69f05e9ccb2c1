//! The paper's reductions from 3-PARTITION (Theorem 4.3) and PARTITION (Theorem 5.2). Numbers become jobs
//! with w = L, and the lanes of an optimal schedule split them evenly exactly if they can be split evenly.
//!
//! With w = L, lanes of x₀, …, xₘ₋₁ loops cost (m/2)(Σx² + ΣL²) + Σ i·xᵢ (Lemma 4.2), which is least
//! where all x are equal.

use crate::error::Error;
use crate::model::{Instance, Job, Schedule, Weight};
use crate::numeric::BILLION;
use crate::numeric::Decimal;
use crate::text::number;
use crate::text::words::counted;

/// Fewer numbers cannot be split.
const FEWEST_NUMBERS: usize = 2;
/// The numbers are typed by hand in a lesson, which shows each as a job.
const MOST_NUMBERS: usize = 60;
/// Even the most numbers of this size stay within the limit on loops.
const LARGEST_NUMBER: u32 = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reduction {
    /// Two parts of equal sum.
    Partition,
    /// Triples of equal sum.
    ThreePartition,
}

impl Reduction {
    /// The instance for a list of numbers. It has a machine for each part.
    pub fn instance(self, text: &str) -> Result<Instance, Error> {
        let numbers = read_numbers(text)?;
        let parts = match self {
            Self::Partition => 2,
            Self::ThreePartition => count_triples(&numbers)?,
        };
        let jobs = numbers.iter().map(|&number| Job::new(number, Weight::whole(number))).collect();
        Instance::new(parts, jobs)
    }
}

fn read_numbers(text: &str) -> Result<Vec<u32>, Error> {
    let mut numbers = Vec::new();
    for item in number::list(text).take(MOST_NUMBERS + 1) {
        numbers.push(number::count(item, "each number", LARGEST_NUMBER)?);
    }
    if !(FEWEST_NUMBERS..=MOST_NUMBERS).contains(&numbers.len()) {
        return Err(Error::invalid(format!("give from {FEWEST_NUMBERS} to {MOST_NUMBERS} numbers")));
    }
    Ok(numbers)
}

/// Fails unless the numbers are an instance of 3-PARTITION.
fn count_triples(numbers: &[u32]) -> Result<u32, Error> {
    if !numbers.len().is_multiple_of(3) {
        return Err(Error::invalid(format!("{} do not make triples", counted(numbers.len(), "number"))));
    }
    let triples = numbers.len() as u32 / 3;
    let total: u32 = numbers.iter().sum();
    for &number in numbers {
        // A triple's sum is total / triples.
        if 4 * triples * number <= total || 2 * triples * number >= total {
            return Err(Error::invalid(format!(
                "{number} is not strictly between a quarter and a half of a triple’s sum, as 3-PARTITION asks"
            )));
        }
    }
    Ok(triples)
}

/// What an even split costs. `None` if the loops cannot be divided by the lanes at all, which is a "no".
pub fn threshold(instance: &Instance) -> Option<Decimal> {
    let m = i128::from(instance.machines());
    let total = instance.total_loops() as i128;
    if total % m != 0 {
        return None;
    }
    let part = total / m;
    let squares: i128 = instance.jobs().iter().map(|job| i128::from(job.loops()).pow(2)).sum();
    let doubled = m * (m * part * part + (m - 1) * part + squares);
    Some(Decimal::from_billionths(doubled * BILLION / 2))
}

/// The loops of the jobs that start in each lane.
pub fn parts(schedule: &Schedule) -> Vec<Vec<u32>> {
    let instance = schedule.instance();
    let mut parts = vec![Vec::new(); instance.machines() as usize];
    for (job, starts) in instance.jobs().iter().zip(schedule.start_ticks()) {
        let lane = (starts[0] % instance.loop_time()) as usize;
        parts[lane].push(job.loops());
    }
    parts
}
