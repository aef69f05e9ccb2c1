//! Drawing a fresh instance for a step. It has the machines and the number of jobs of the step's own.

use std::ops::RangeInclusive;

use super::goal::Goal;
use super::limits;
use super::text::Text;
use crate::error::Error;
use crate::format::link::Fields;
use crate::model::{Instance, Time};
use crate::numeric::Random;
use crate::text::words::joined;
use crate::text::{names, number};

/// The reader works these out by hand.
const MOST_LOOPS: u32 = 20;
const MOST_WEIGHT: u32 = 1000;
const MOST_JOBS: usize = 12;
const MOST_MACHINES: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Draw {
    pub(super) line: usize,
    loops: RangeInclusive<u32>,
    weights: Weights,
    schedule: Option<Arrangement>,
    /// What a draw must meet to be taken.
    pub condition: Option<Goal>,
}

#[derive(Clone, Debug, PartialEq)]
enum Weights {
    Any(RangeInclusive<u32>),
    /// No job weighs less than a longer one.
    Agreeable(RangeInclusive<u32>),
    EqualToLoops,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Arrangement {
    /// The loops in any order.
    Shuffled,
    /// Whole jobs in any lanes.
    Lanes,
}

impl Draw {
    /// Reads a line such as `L=1-3&w=1-9&order=shuffled`.
    pub fn read(line: &Text) -> Result<Self, Error> {
        let mut fields: Fields = line.parse()?;
        let loops = fields.read("L", |text| number::range(text, "the loops", 1..=MOST_LOOPS))?;
        let is_agreeable = fields.flag("agreeable");
        let weights = fields.read("w", |text| {
            let range = || number::range(text, "the weights", 1..=MOST_WEIGHT);
            Ok(match text {
                "L" => Weights::EqualToLoops,
                _ if is_agreeable => Weights::Agreeable(range()?),
                _ => Weights::Any(range()?),
            })
        })?;
        let arrangements = [("shuffled", Arrangement::Shuffled), ("lanes", Arrangement::Lanes)];
        let schedule = fields
            .read("order", |text| Ok(names::find("order", text, &arrangements, |(name, _)| name)?.1))?;
        fields.finish()?;
        let missing = || Error::invalid("a draw needs ranges for L and w, as in L=1-3&w=1-9");
        Ok(Self {
            line: line.line,
            loops: loops.ok_or_else(missing)?,
            weights: weights.ok_or_else(missing)?,
            schedule,
            condition: None,
        })
    }

    pub(super) fn with_condition(self, condition: Option<Goal>) -> Self {
        Self { condition, ..self }
    }

    /// `model` is the step's own instance.
    pub(super) fn admit(&self, model: &Instance) -> Result<(), Error> {
        limits::check_count(model.jobs().len(), MOST_JOBS, "jobs in this draw")
            .and(limits::check_count(model.machines() as usize, MOST_MACHINES, "machines in this draw"))
            .map_err(|error| error.on_line(self.line))
    }

    /// As the fields of a link.
    pub(super) fn fields(&self, model: &Instance, random: &mut Random) -> String {
        let loops: Vec<u32> = model.jobs().iter().map(|_| random.within(self.loops.clone())).collect();
        let weights = self.weights.draw(&loops, random);
        let mut fields = format!("L={}&w={}", joined(&loops, ","), joined(&weights, ","));
        match self.schedule {
            Some(Arrangement::Shuffled) => {
                fields += &format!("&seq={}", joined(shuffled_loops(&loops, random), ","))
            }
            Some(Arrangement::Lanes) => {
                fields +=
                    &format!("&starts={}", joined(starts_in_lanes(&loops, model.loop_time(), random), ","));
            }
            None => {}
        }
        fields
    }
}

impl Weights {
    fn draw(&self, loops: &[u32], random: &mut Random) -> Vec<u32> {
        let mut any = |range: &RangeInclusive<u32>| -> Vec<u32> {
            loops.iter().map(|_| random.within(range.clone())).collect()
        };
        match self {
            Self::EqualToLoops => loops.to_vec(),
            Self::Any(range) => any(range),
            Self::Agreeable(range) => {
                let mut drawn = any(range);
                drawn.sort_unstable();
                let longer_than = |job: usize| {
                    (0..loops.len()).filter(|&other| (loops[other], other) > (loops[job], job)).count()
                };
                (0..loops.len()).map(|job| drawn[longer_than(job)]).collect()
            }
        }
    }
}

fn shuffled(mut items: Vec<usize>, random: &mut Random) -> Vec<usize> {
    for last in (1..items.len()).rev() {
        items.swap(last, random.index(last + 1));
    }
    items
}

/// Job numbers, from 1.
fn shuffled_loops(loops: &[u32], random: &mut Random) -> Vec<usize> {
    let in_order =
        loops.iter().enumerate().flat_map(|(job, &count)| std::iter::repeat_n(job + 1, count as usize));
    shuffled(in_order.collect(), random)
}

/// Every lane gets a job, as far as there are jobs.
fn starts_in_lanes(loops: &[u32], machines: Time, random: &mut Random) -> Vec<Time> {
    let mut ends: Vec<Time> = (0..machines).collect();
    let mut starts = vec![0; loops.len()];
    for (turn, job) in shuffled((0..loops.len()).collect(), random).into_iter().enumerate() {
        let lane = if turn < ends.len() { turn } else { random.index(ends.len()) };
        starts[job] = ends[lane];
        ends[lane] += machines * Time::from(loops[job]);
    }
    starts
}
