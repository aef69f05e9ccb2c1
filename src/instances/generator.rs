//! Seeded random instances. Links hold seeds, so the order of the draws must never change.

use std::ops::RangeInclusive;

use crate::error::Error;
use crate::model::{Instance, Job, Kind, ProcessingTime, Times, Weight};
use crate::numeric::Random;

/// Each number is drawn uniformly from its range.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Generator {
    pub machines: RangeInclusive<u32>,
    pub jobs: RangeInclusive<u32>,
    pub loops: RangeInclusive<u32>,
    pub weights: RangeInclusive<u32>,
}

impl Generator {
    pub fn draw(&self, random: &mut Random) -> Result<Instance, Error> {
        let machines = draw_number(random, &self.machines, "machines")?;
        let job_count = draw_number(random, &self.jobs, "jobs")?;
        let mut jobs = Vec::new();
        for _ in 0..job_count {
            let loops = draw_number(random, &self.loops, "loops")?;
            let weight = draw_number(random, &self.weights, "weights")?;
            jobs.push(Job::new(loops, Weight::whole(weight)));
        }
        Instance::new(machines, jobs)
    }
}

/// The instance with processing times of this kind, each drawn from the range.
pub fn with_times(
    instance: &Instance,
    kind: Kind,
    range: &RangeInclusive<u32>,
    random: &mut Random,
) -> Result<Instance, Error> {
    let machines = instance.machines();
    let machine_times = match kind {
        Kind::MachineOrdered => Some(draw_times(random, range, machines)?),
        _ => None,
    };
    let mut jobs = Vec::with_capacity(instance.jobs().len());
    for job in instance.jobs() {
        let times = match kind {
            Kind::Proportionate => Times::Each(draw_number(random, range, "times")?.into()),
            Kind::Arbitrary => Times::Table([draw_times(random, range, machines)?].into()),
            Kind::Unit | Kind::MachineOrdered | Kind::Random => Times::OfMachine,
        };
        jobs.push(job.clone().with_times(times));
    }
    Instance::with_times(machines, jobs, machine_times)
}

/// A time for each machine.
fn draw_times(
    random: &mut Random,
    range: &RangeInclusive<u32>,
    machines: u32,
) -> Result<Vec<ProcessingTime>, Error> {
    (0..machines).map(|_| draw_number(random, range, "times").map(Into::into)).collect()
}

/// `what` names the numbers in the error.
fn draw_number(random: &mut Random, range: &RangeInclusive<u32>, what: &str) -> Result<u32, Error> {
    if range.is_empty() {
        return Err(Error::invalid(format!(
            "the {what} run from {} down to {}: put the smaller number first",
            range.start(),
            range.end()
        )));
    }
    Ok(random.within(range.clone()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_seed_always_gives_the_same_instance() {
        let generator = Generator { machines: 3..=3, jobs: 4..=4, loops: 1..=9, weights: 1..=9 };
        let instance = generator.draw(&mut Random::new(7)).unwrap();
        let jobs: Vec<String> =
            instance.jobs().iter().map(|job| format!("{}:{}", job.loops(), job.weight())).collect();
        assert_eq!(jobs.join(" "), "5:5 9:1 1:3 5:4");
    }
}
