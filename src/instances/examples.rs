//! The instances that the page offers to start from. Those of the paper are credited in their titles.

use std::ops::RangeInclusive;

use super::generator::Generator;
use super::worst_case::WorstCase;
use crate::error::Error;
use crate::model::{Instance, Job};
use crate::numeric::Random;

/// One fixed seed, so that everyone sees the same examples.
const SEED: u64 = 1;
/// As in the paper's study.
const WEIGHTS: RangeInclusive<u32> = 1..=20;

pub struct Example {
    pub title: &'static str,
    pub instance: fn() -> Result<Instance, Error>,
    /// The schedule to show in place of WLRL's, as job numbers from 1.
    pub sequence: Option<&'static [usize]>,
}

/// The title of the example that the Lab recommends.
pub const LONG_JOBS: &str = "Long jobs, for the FPTAS";

pub const ALL: &[Example] = &[
    Example { title: "The paper’s first example", instance: papers_first, sequence: None },
    Example {
        title: "The same, as the paper draws it",
        instance: papers_first,
        sequence: Some(&[5, 4, 1, 2, 3, 4, 2, 3, 5, 1, 4, 5, 5]),
    },
    Example { title: "The paper’s trap for WLRL", instance: papers_trap, sequence: None },
    Example { title: "A bad case for WLRL", instance: bad_case, sequence: None },
    Example {
        title: LONG_JOBS,
        instance: || Drawn { machines: 2, jobs: 14, most_loops: 400 }.instance(),
        sequence: None,
    },
    Example {
        title: "50 jobs on 8 machines",
        instance: || Drawn { machines: 8, jobs: 50, most_loops: 10 }.instance(),
        sequence: None,
    },
    Example {
        title: "400 jobs on 8 machines",
        instance: || Drawn { machines: 8, jobs: 400, most_loops: 20 }.instance(),
        sequence: None,
    },
    Example {
        title: "1,000 jobs on 30 machines",
        instance: || Drawn { machines: 30, jobs: 1000, most_loops: 20 }.instance(),
        sequence: None,
    },
];

fn papers_first() -> Result<Instance, Error> {
    Instance::new(3, vec![job(2, "2")?, job(2, "1")?, job(2, "1")?, job(3, "3")?, job(4, "4")?])
}

fn papers_trap() -> Result<Instance, Error> {
    Instance::new(2, vec![job(2, "2.2")?, job(2, "2.1")?, job(6, "6")?])
}

fn bad_case() -> Result<Instance, Error> {
    WorstCase { machines: 3, short_jobs_per_lane: 5, long_jobs: 1, long_loops: 12 }.instance()
}

fn job(loops: u32, weight: &str) -> Result<Job, Error> {
    Ok(Job::new(loops, weight.parse()?))
}

/// An example whose loops and weights are drawn at random.
struct Drawn {
    machines: u32,
    jobs: u32,
    most_loops: u32,
}

impl Drawn {
    fn instance(self) -> Result<Instance, Error> {
        let generator = Generator {
            machines: self.machines..=self.machines,
            jobs: self.jobs..=self.jobs,
            loops: 1..=self.most_loops,
            weights: WEIGHTS,
        };
        generator.draw(&mut Random::new(SEED))
    }
}
