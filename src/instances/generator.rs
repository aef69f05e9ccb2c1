//! Seeded random instances.

use std::ops::RangeInclusive;

use crate::error::Error;
use crate::model::{Instance, Job, Kind, Times, Weight};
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
        let machines = draw(random, &self.machines, "machines")?;
        let jobs = (0..draw(random, &self.jobs, "jobs")?).map(|_| {
            let loops = draw(random, &self.loops, "loops")?;
            Ok(Job::new(loops, Weight::whole(draw(random, &self.weights, "weights")?)))
        });
        Instance::new(machines, jobs.collect::<Result<_, Error>>()?)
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
    let mut row =
        |count: u32| (0..count).map(|_| draw(random, range, "times")).collect::<Result<Vec<u32>, Error>>();
    let machine_times = (kind == Kind::MachineOrdered).then(|| row(machines)).transpose()?;
    let timed = |job: &Job| {
        Ok(job.clone().with_times(match kind {
            Kind::Proportionate => Times::Each(row(1)?[0]),
            Kind::Arbitrary => Times::Table([row(machines)?].into()),
            _ => Times::OfMachine,
        }))
    };
    Instance::with_times(
        machines,
        instance.jobs().iter().map(timed).collect::<Result<_, Error>>()?,
        machine_times,
    )
}

fn draw(random: &mut Random, range: &RangeInclusive<u32>, what: &str) -> Result<u32, Error> {
    if range.is_empty() {
        let (from, to) = (range.start(), range.end());
        return Err(Error::invalid(format!(
            "the {what} run from {from} down to {to}: put the smaller number first"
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
            instance.jobs().iter().map(|j| format!("{}:{}", j.loops(), j.weight())).collect();
        assert_eq!(jobs.join(" "), "5:5 9:1 1:3 5:4");
    }
}
