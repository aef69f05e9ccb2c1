//! The instances that the page offers to start from. Those of the paper are credited in their titles.

use super::generator::Generator;
use crate::error::Error;
use crate::model::{Instance, Job, Weight};
use crate::numeric::Random;

pub struct Example {
    pub title: &'static str,
    pub instance: fn() -> Result<Instance, Error>,
    /// The schedule to show, as job numbers from 1. If empty, WLRL's.
    pub sequence: &'static [usize],
}

pub const LONG_JOBS: &str = "Long jobs, for the FPTAS";

pub const ALL: &[Example] = &[
    Example { title: "The paper’s first example", instance: first, sequence: &[] },
    Example {
        title: "The same, as the paper draws it",
        instance: first,
        sequence: &[5, 4, 1, 2, 3, 4, 2, 3, 5, 1, 4, 5, 5],
    },
    Example {
        title: "The paper’s trap for WLRL",
        instance: || of(2, &[(2, "2.2"), (2, "2.1"), (6, "6")]),
        sequence: &[],
    },
    Example { title: "A bad case for WLRL", instance: || worst_case(3, 5, 1, 12), sequence: &[] },
    Example { title: LONG_JOBS, instance: || drawn(2, 14, 400), sequence: &[] },
    Example { title: "50 jobs on 8 machines", instance: || drawn(8, 50, 10), sequence: &[] },
    Example { title: "400 jobs on 8 machines", instance: || drawn(8, 400, 20), sequence: &[] },
    Example { title: "1,000 jobs on 30 machines", instance: || drawn(30, 1000, 20), sequence: &[] },
];

/// The paper's running example.
pub fn first() -> Result<Instance, Error> {
    of(3, &[(2, "2"), (2, "1"), (2, "1"), (3, "3"), (4, "4")])
}

/// The family on which WLRL nears its bound. Every weight equals its loops: first `rounds` one-loop jobs
/// for each lane, then `long` jobs of `loops` loops.
pub fn worst_case(machines: u32, rounds: u32, long: u32, loops: u32) -> Result<Instance, Error> {
    let short = std::iter::repeat_n(1, rounds.saturating_mul(machines) as usize);
    weighted_by_loops(machines, short.chain(std::iter::repeat_n(loops, long as usize)))
}

/// The instance with these loops and w = L.
pub fn weighted_by_loops(machines: u32, loops: impl Iterator<Item = u32>) -> Result<Instance, Error> {
    let jobs = loops.take(crate::model::limits::JOBS + 1).map(|loops| Job::new(loops, Weight::whole(loops)));
    Instance::new(machines, jobs.collect())
}

fn of(machines: u32, jobs: &[(u32, &str)]) -> Result<Instance, Error> {
    let jobs = jobs.iter().map(|&(loops, weight)| Ok(Job::new(loops, weight.parse()?)));
    Instance::new(machines, jobs.collect::<Result<_, Error>>()?)
}

fn drawn(machines: u32, jobs: u32, loops: u32) -> Result<Instance, Error> {
    Generator { machines: machines..=machines, jobs: jobs..=jobs, loops: 1..=loops, weights: 1..=20 }
        .draw(&mut Random::new(1))
}
