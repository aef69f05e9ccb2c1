//! The paper's reductions. Numbers become jobs with w = L, and the lanes of an optimal schedule split them
//! evenly exactly if they can be split evenly.
//!
//! With w = L, lanes of x₀, …, xₘ₋₁ loops cost (m/2)(Σx² + ΣL²) + Σ i·xᵢ, which is least where all x are equal.

use crate::error::Error;
use crate::model::{Instance, Job, Schedule, Weight};
use crate::numeric::Decimal;
use crate::text::number;
use crate::text::words::counted;

const MOST_NUMBERS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reduction {
    /// Two parts of equal sum.
    Partition,
    /// Triples of equal sum.
    ThreePartition,
}

impl Reduction {
    pub fn instance(self, text: &str) -> Result<Instance, Error> {
        let read = number::list(text)
            .take(MOST_NUMBERS + 1)
            .map(|text| number::whole(text, "each number", 1..=10_000));
        let numbers = read.collect::<Result<Vec<u64>, Error>>()?;
        if !(2..=MOST_NUMBERS).contains(&numbers.len()) {
            return Err(Error::invalid(format!("give from 2 to {MOST_NUMBERS} numbers")));
        }
        let (parts, total) =
            (if self == Self::Partition { 2 } else { numbers.len() as u64 / 3 }, numbers.iter().sum::<u64>());
        if self == Self::ThreePartition {
            if !numbers.len().is_multiple_of(3) {
                return Err(Error::invalid(format!(
                    "{} do not make triples",
                    counted(numbers.len(), "number")
                )));
            }
            if let Some(number) =
                numbers.iter().find(|&&number| 4 * parts * number <= total || 2 * parts * number >= total)
            {
                return Err(Error::invalid(format!(
                    "{number} is not strictly between a quarter and a half of a triple’s sum, as 3-PARTITION asks"
                )));
            }
        }
        Instance::new(
            parts as u32,
            numbers.iter().map(|&number| Job::new(number as u32, Weight::whole(number as u32))).collect(),
        )
    }
}

/// What an even split costs. `None` if the loops cannot be divided by the lanes at all, which is a "no".
pub fn threshold(instance: &Instance) -> Option<Decimal> {
    let (m, total) = (i128::from(instance.machines()), instance.total_loops() as i128);
    let squares: i128 = instance.jobs().iter().map(|job| i128::from(job.loops()).pow(2)).sum();
    let part = (total % m == 0).then_some(total / m)?;
    Some(Decimal::from_billionths(m * (m * part * part + (m - 1) * part + squares) * Decimal::ONE / 2))
}

/// The loops of the jobs that start in each lane.
pub fn parts(schedule: &Schedule) -> Vec<Vec<u32>> {
    let instance = schedule.instance();
    let mut parts = vec![Vec::new(); instance.machines() as usize];
    for (job, starts) in instance.jobs().iter().zip(schedule.starts()) {
        parts[(starts[0] % instance.loop_time()) as usize].push(job.loops());
    }
    parts
}
