//! What the colour of a job's bars stands for.

use std::str::FromStr;

use crate::error::Error;
use crate::model::{Instance, ProcessingTime, Times};
use crate::text::names;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colouring {
    /// Which job it is. The others show an amount, by a shade.
    Job,
    /// w/L, by which WLRL and each lane of an optimal schedule are ordered. With other times, weight per work.
    Ratio,
    Weight,
    Loops,
}

impl Colouring {
    pub const ALL: [Self; 4] = [Self::Job, Self::Ratio, Self::Weight, Self::Loops];

    /// In links and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Job => "job",
            Self::Ratio => "ratio",
            Self::Weight => "weight",
            Self::Loops => "loops",
        }
    }

    /// In a legend and in a list of choices.
    pub fn title(self, instance: &Instance) -> &'static str {
        match self {
            Self::Job => "Job",
            Self::Ratio if instance.is_unit() => "Weight per loop, w/L",
            Self::Ratio => "Weight per time, w/Σp",
            Self::Weight => "Weight, w",
            Self::Loops => "Loops, L",
        }
    }

    /// Each job's amount, if colour shows one.
    pub(super) fn amounts(self, instance: &Instance) -> Option<Vec<f64>> {
        let weight = |job: usize| instance.jobs()[job].weight().value().to_f64();
        let loops = |job: usize| f64::from(instance.jobs()[job].loops());
        let jobs = 0..instance.jobs().len();
        Some(match self {
            Self::Job => return None,
            Self::Ratio if instance.is_unit() => jobs.map(|job| weight(job) / loops(job)).collect(),
            Self::Ratio => jobs.zip(works(instance)).map(|(job, work)| weight(job) / work).collect(),
            Self::Weight => jobs.map(weight).collect(),
            Self::Loops => jobs.map(loops).collect(),
        })
    }
}

/// Σp of each job: the times of all its planned operations.
fn works(instance: &Instance) -> impl Iterator<Item = f64> {
    let machines = f64::from(instance.machines());
    let of_machines = instance.machine_times().map_or(machines, total);
    instance.jobs().iter().map(move |job| {
        let mean_loop = match &job.times {
            Times::OfMachine => of_machines,
            Times::Each(time) => machines * time.value().to_f64(),
            Times::Table(rows) => rows.iter().map(|row| total(row)).sum::<f64>() / rows.len() as f64,
        };
        f64::from(job.loops()) * mean_loop
    })
}

fn total(times: &[ProcessingTime]) -> f64 {
    times.iter().map(|time| time.value().to_f64()).sum()
}

impl FromStr for Colouring {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        names::find("colouring", name, &Self::ALL, Self::name)
    }
}
