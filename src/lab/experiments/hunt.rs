//! A search for a rule's worst instance of some size, by hill climbing from random starts.

use serde::{Deserialize, Serialize};

use crate::chart::plot::{Axis, Plot, Point, Scale, Series, Shape};
use crate::error::Error;
use crate::lab::about::About;
use crate::lab::plan::{Column, Plan, Trial};
use crate::lab::ratio::{
    RULE, TrialRatio, WLRL_BOUND, beside_optimum, ratio_axis, ratio_text, ratio_to_optimum, worst_of,
};
use crate::lab::report::{Finding, Report};
use crate::lab::setting::{Number, SEED, Setting};
use crate::lab::values::Values;
use crate::model::{Instance, Job, Weight};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::solve::Solver;
use crate::text::words::grouped;

/// The changes that one climb tries. A climb can get stuck, so the work is spread over many short ones.
const STEPS: u32 = 600;
/// Every step needs a proof, so each gets little work.
const SECONDS_FOR_A_PROOF: f64 = 0.05;

const MACHINES: Setting<Number> = Setting::new("machines", "Machines", Number::field(3, 1..=20));
const JOBS: Setting<Number> = Setting::new("jobs", "Jobs", Number::field(7, 2..=30));
const MOST_LOOPS: Setting<Number> = Setting::new("loops", "Most loops", Number::field(20, 1..=1000));
const LARGEST_WEIGHT: Setting<Number> =
    Setting::new("weights", "Largest weight", Number::field(20, 1..=1_000_000));
const CLIMBS: Setting<Number> = Setting::new("count", "Climbs", Number::field(60, 1..=10_000));

pub const ABOUT: About = About {
    name: "hunt",
    title: "Hunt for a bad case",
    description: "Each climb starts from a random instance, changes one job at a time, and keeps the change \
                  unless the rule’s ratio to the proved optimum falls. It finds bad instances; it cannot \
                  show that there is no worse one.",
    settings: &[&RULE, &MACHINES, &JOBS, &MOST_LOOPS, &LARGEST_WEIGHT, &CLIMBS, &SEED],
    takes_instance: false,
    follow: None,
};

pub struct Hunt {
    rule: Solver,
    machines: u32,
    jobs: u32,
    largest: WholeJob,
    climbs: u32,
    seed: u32,
}

/// Where one climb ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    /// Known only if the optimum was proved at some step.
    pub ratio: Option<f64>,
    /// The steps that were passed over for want of a proof.
    pub unproved: u32,
    jobs: Vec<WholeJob>,
}

impl Plan for Hunt {
    type Measurement = Measurement;

    const COLUMNS: &[Column<Measurement>] = &[
        Column { name: "ratio", value: |climb| climb.ratio },
        Column { name: "instances_without_proof", value: |climb| Some(climb.unproved.into()) },
    ];

    fn new(values: &Values, _: Option<&Instance>) -> Result<Self, Error> {
        Ok(Self {
            rule: values.get(&RULE)?,
            machines: values.get(&MACHINES)?,
            jobs: values.get(&JOBS)?,
            largest: WholeJob { loops: values.get(&MOST_LOOPS)?, weight: values.get(&LARGEST_WEIGHT)? },
            climbs: values.get(&CLIMBS)?,
            seed: values.get(&SEED)?,
        })
    }

    fn trial_count(&self) -> u32 {
        self.climbs
    }

    fn measure(&self, number: u32) -> Result<Measurement, Error> {
        let mut random = Random::part(self.seed.into(), number.into());
        let jobs = (0..self.jobs).map(|_| self.random_job(&mut random)).collect();
        let mut climb = Measurement { ratio: None, unproved: 0, jobs };
        for _ in 0..STEPS {
            let changed = self.changed(&climb.jobs, &mut random);
            let Some(ratio) = ratio_to_optimum(&self.instance(&changed)?, self.rule, SECONDS_FOR_A_PROOF)?
            else {
                climb.unproved += 1;
                continue;
            };
            // An equal ratio counts too, so that a climb can cross a plateau.
            if climb.ratio.is_none_or(|reached| ratio >= reached) {
                climb.jobs = changed;
                climb.ratio = Some(ratio);
            }
        }
        Ok(climb)
    }

    fn report(&self, trials: &[Trial<Measurement>]) -> Report {
        let ratios: Vec<TrialRatio> = trials.iter().filter_map(proved_ratio).collect();
        let mut findings = Vec::new();
        if let Some(worst) = worst_of(&ratios) {
            findings.push(self.worst_finding(worst));
        }
        findings.push(instances_finding(trials));
        Report { findings, plots: vec![plot(&ratios)] }
    }

    fn scene(&self, trial: &Trial<Measurement>) -> Result<Scene, Error> {
        Ok(beside_optimum(self.instance(&trial.measurement.jobs)?, self.rule))
    }
}

impl Hunt {
    fn instance(&self, jobs: &[WholeJob]) -> Result<Instance, Error> {
        let jobs = jobs.iter().map(|job| Job::new(job.loops, Weight::whole(job.weight)));
        Instance::new(self.machines, jobs.collect())
    }

    fn random_job(&self, random: &mut Random) -> WholeJob {
        let loops = random.within(1..=self.largest.loops);
        let weight = random.within(1..=self.largest.weight);
        WholeJob { loops, weight }
    }

    /// The jobs after one random change.
    fn changed(&self, jobs: &[WholeJob], random: &mut Random) -> Vec<WholeJob> {
        // Not every change needs all of these. Drawing fewer would change what a seed finds.
        let job = random.index(jobs.len());
        let other = random.index(jobs.len());
        let attribute = pick(random, &Attribute::ALL);
        let direction = pick(random, &Direction::ALL);

        let mut jobs = jobs.to_vec();
        match pick(random, &Mutation::ALL) {
            Mutation::Copy => jobs[job] = jobs[other],
            Mutation::Swap => jobs.swap(job, other),
            Mutation::Redraw => jobs[job].set(attribute, random.within(1..=self.largest.get(attribute))),
            Mutation::Nudge => self.nudge(&mut jobs[job], attribute, direction),
            Mutation::NudgeBoth => {
                for attribute in Attribute::ALL {
                    self.nudge(&mut jobs[job], attribute, direction);
                }
            }
        }
        jobs
    }

    /// Changes a number by 1, unless that would take it out of its range.
    fn nudge(&self, job: &mut WholeJob, attribute: Attribute, direction: Direction) {
        let nudged = match direction {
            Direction::Up => job.get(attribute) + 1,
            Direction::Down => job.get(attribute) - 1,
        };
        job.set(attribute, nudged.clamp(1, self.largest.get(attribute)));
    }

    fn worst_finding(&self, worst: TrialRatio) -> Finding {
        let remark = match self.rule {
            Solver::Wlrl => format!("WLRL’s bound is {}", ratio_text(WLRL_BOUND)),
            _ => String::new(),
        };
        Finding::new("Worst ratio found", ratio_text(worst.ratio), remark).in_trial(worst.trial)
    }
}

/// A job whose weight is a whole number.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct WholeJob {
    loops: u32,
    weight: u32,
}

impl WholeJob {
    fn get(self, attribute: Attribute) -> u32 {
        match attribute {
            Attribute::Loops => self.loops,
            Attribute::Weight => self.weight,
        }
    }

    fn set(&mut self, attribute: Attribute, value: u32) {
        match attribute {
            Attribute::Loops => self.loops = value,
            Attribute::Weight => self.weight = value,
        }
    }
}

#[derive(Clone, Copy)]
enum Attribute {
    Loops,
    Weight,
}

impl Attribute {
    const ALL: [Self; 2] = [Self::Loops, Self::Weight];
}

#[derive(Clone, Copy)]
enum Direction {
    Up,
    Down,
}

impl Direction {
    const ALL: [Self; 2] = [Self::Up, Self::Down];
}

/// What one step of a climb does to a job.
#[derive(Clone, Copy)]
enum Mutation {
    /// Makes it the same as another.
    Copy,
    /// Swaps it with another, which matters because the rules break ties by job number.
    Swap,
    Redraw,
    Nudge,
    NudgeBoth,
}

impl Mutation {
    const ALL: [Self; 5] = [Self::Copy, Self::Swap, Self::Redraw, Self::Nudge, Self::NudgeBoth];
}

fn pick<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.index(choices.len())]
}

fn proved_ratio(trial: &Trial<Measurement>) -> Option<TrialRatio> {
    Some(TrialRatio { trial: trial.number, ratio: trial.measurement.ratio? })
}

fn instances_finding(trials: &[Trial<Measurement>]) -> Finding {
    let unproved: u32 = trials.iter().map(|trial| trial.measurement.unproved).sum();
    let remark = match unproved {
        0 => "Each with a proved optimum".into(),
        _ => format!("{} had no proved optimum, and were left out", grouped(unproved)),
    };
    Finding::new("Instances tried", grouped(trials.len() as u32 * STEPS), remark)
}

fn plot(ratios: &[TrialRatio]) -> Plot {
    let mut ends = Vec::new();
    let mut worst_so_far = Vec::new();
    let mut worst: f64 = 1.0;
    for found in ratios {
        let climb = f64::from(found.trial + 1);
        worst = worst.max(found.ratio);
        ends.push(Point { x: climb, y: found.ratio, trial: Some(found.trial) });
        worst_so_far.push([climb, worst]);
    }
    Plot {
        title: "Where each climb ended".into(),
        x: Axis::new("Climb", Scale::Whole),
        y: ratio_axis(),
        series: vec![
            Series { name: "End of a climb".into(), shape: Shape::Dots, points: ends },
            Series::new("Worst so far", Shape::Steps, worst_so_far),
        ],
    }
}
