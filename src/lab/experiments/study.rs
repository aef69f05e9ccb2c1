//! The paper's study: a rule's ratio to the optimum on random instances.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::chart::plot::{Axis, Plot, Point, Scale, Series, Shape};
use crate::error::Error;
use crate::instances::generator::{Generator, with_times};
use crate::lab::about::About;
use crate::lab::plan::{Column, Plan, Trial};
use crate::lab::ratio::{
    RULE, TrialRatio, beside_optimum, ratio_axis, ratio_text, ratio_to_optimum, worst_of,
};
use crate::lab::report::{Finding, Report};
use crate::lab::setting::{Choice, Menu, Number, Range, SEED, Setting};
use crate::lab::values::Values;
use crate::model::{Instance, Kind};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::solve::Solver;
use crate::text::words::{grouped, percent};

/// The work that each instance gets for its proof, so that a few hard ones cannot hold up the study.
const SECONDS_FOR_A_PROOF: f64 = 0.5;
/// With unit times and up to this many jobs, a proof is so quick that the messages would cost more.
const MOST_JOBS_OF_QUICK_TRIALS: u32 = 9;
/// Quick trials go to a worker in large batches, to save messages.
const QUICK_BATCH: u32 = 1000;
/// Other trials go in small batches, so that the page shows progress.
const SLOW_BATCH: u32 = 10;
/// More bars than this would be too thin to point at.
const MOST_BARS: f64 = 40.0;
/// The powers of ten among which the bars' width is sought. Ratios are shown to four decimals.
const BAR_WIDTH_POWERS: RangeInclusive<i32> = -4..=8;

/// The paper's own ranges.
const PAPERS_GENERATOR: Generator =
    Generator { machines: 2..=6, jobs: 4..=8, loops: 1..=20, weights: 1..=20 };
/// The paper's own size.
const UNIT_SIZE: Size = Size { count: 20_000, jobs: PAPERS_GENERATOR.jobs, loops: PAPERS_GENERATOR.loops };
/// With other times, proofs need small instances.
const TIMED_SIZE: Size = Size { count: 2000, jobs: 3..=5, loops: 1..=3 };

pub const KIND: Setting<Menu<Kind>> = Setting::new(
    "kind",
    "Processing times",
    Menu(&[
        Choice::new("unit", "All 1", Kind::Unit),
        Choice::new("machine", "By machine", Kind::MachineOrdered),
        Choice::new("job", "By job", Kind::Proportionate),
        Choice::new("any", "By job and machine", Kind::Arbitrary),
    ]),
);
pub const COUNT: Setting<Number> =
    Setting::new("count", "Instances", Number::field(UNIT_SIZE.count, 1..=1_000_000));
pub const JOBS: Setting<Range> =
    Setting::new("jobs", "Jobs", Range { usual: PAPERS_GENERATOR.jobs, within: 1..=1000 });
pub const MACHINES: Setting<Range> =
    Setting::new("machines", "Machines", Range { usual: PAPERS_GENERATOR.machines, within: 1..=100 });
pub const LOOPS: Setting<Range> =
    Setting::new("loops", "Loops", Range { usual: PAPERS_GENERATOR.loops, within: 1..=2000 });
pub const WEIGHTS: Setting<Range> =
    Setting::new("weights", "Weights", Range { usual: PAPERS_GENERATOR.weights, within: 1..=1_000_000_000 });
pub const LENGTHS: Setting<Range> =
    Setting::new("lengths", "Times, unless all 1", Range { usual: 1..=10, within: 1..=1000 });

pub const ABOUT: About = About {
    name: "study",
    title: "The WLRL study",
    description: "How far from the optimum is a rule on ordinary instances? The paper drew 20,000 at random \
                  and divided WLRL’s $Σ w_j C_j$ by the optimum’s. Run that study again, or one with settings of \
                  your own.",
    settings: &[&RULE, &KIND, &COUNT, &SEED, &JOBS, &MACHINES, &LOOPS, &WEIGHTS, &LENGTHS],
    takes_instance: false,
    follow: Some(follow),
};

/// How many instances a study draws, and how large they are.
struct Size {
    count: u32,
    jobs: RangeInclusive<u32>,
    loops: RangeInclusive<u32>,
}

/// A change of kind brings the size that suits it, but spares the values that the user chose.
fn follow(values: &mut Values, changed: &Setting) -> Result<(), Error> {
    if !changed.is(&KIND) {
        return Ok(());
    }
    match values.get(&KIND)? {
        Kind::Unit => replace_size(values, TIMED_SIZE, UNIT_SIZE),
        _ => replace_size(values, UNIT_SIZE, TIMED_SIZE),
    }
}

fn replace_size(values: &mut Values, old: Size, new: Size) -> Result<(), Error> {
    if values.get(&COUNT)? == old.count {
        values.set_number(&COUNT, new.count)?;
    }
    if values.get(&JOBS)? == old.jobs {
        values.set_range(&JOBS, new.jobs)?;
    }
    if values.get(&LOOPS)? == old.loops {
        values.set_range(&LOOPS, new.loops)?;
    }
    Ok(())
}

pub struct Study {
    rule: Solver,
    kind: Kind,
    count: u32,
    seed: u32,
    generator: Generator,
    times: RangeInclusive<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    pub jobs: u32,
    pub machines: u32,
    /// Known only if the optimum was proved.
    pub ratio: Option<f64>,
}

impl Plan for Study {
    type Measurement = Measurement;

    const COLUMNS: &[Column<Measurement>] = &[
        Column { name: "jobs", value: |measured| Some(measured.jobs.into()) },
        Column { name: "machines", value: |measured| Some(measured.machines.into()) },
        Column { name: "ratio", value: |measured| measured.ratio },
    ];

    fn new(values: &Values, _: Option<&Instance>) -> Result<Self, Error> {
        Ok(Self {
            rule: values.get(&RULE)?,
            kind: values.get(&KIND)?,
            count: values.get(&COUNT)?,
            seed: values.get(&SEED)?,
            generator: Generator {
                machines: values.get(&MACHINES)?,
                jobs: values.get(&JOBS)?,
                loops: values.get(&LOOPS)?,
                weights: values.get(&WEIGHTS)?,
            },
            times: values.get(&LENGTHS)?,
        })
    }

    fn trial_count(&self) -> u32 {
        self.count
    }

    fn batch_size(&self) -> u32 {
        let is_quick = self.kind == Kind::Unit && *self.generator.jobs.end() <= MOST_JOBS_OF_QUICK_TRIALS;
        if is_quick { QUICK_BATCH } else { SLOW_BATCH }
    }

    fn measure(&self, number: u32) -> Result<Measurement, Error> {
        let instance = self.instance(number)?;
        Ok(Measurement {
            jobs: instance.jobs().len() as u32,
            machines: instance.machines(),
            ratio: ratio_to_optimum(&instance, self.rule, SECONDS_FOR_A_PROOF)?,
        })
    }

    fn report(&self, trials: &[Trial<Measurement>]) -> Report {
        let ratios = proved_ratios(trials);
        let instances = instances_finding(ratios.len(), trials.len(), self.kind);
        let Some(Statistics { mean, worst, optimal_share, .. }) = Statistics::of_ratios(&ratios) else {
            return Report { findings: vec![instances], plots: Vec::new() };
        };
        let papers = self.papers_figures();
        let scope = scope_of_proofs(self.kind);
        let findings = vec![
            Finding::new("Mean ratio", ratio_text(mean), papers.on_mean),
            Finding::new("Worst ratio", ratio_text(worst.ratio), papers.on_worst).in_trial(worst.trial),
            Finding::new("Rule is optimal", percent(optimal_share), format!("Of the instances{scope}")),
            instances,
        ];
        let plots = vec![
            histogram(&ratios, worst.ratio),
            ratio_by_size(trials, "jobs", |measured| measured.jobs),
            ratio_by_size(trials, "machines", |measured| measured.machines),
        ];
        Report { findings, plots }
    }

    fn scene(&self, trial: &Trial<Measurement>) -> Result<Scene, Error> {
        Ok(beside_optimum(self.instance(trial.number)?, self.rule))
    }
}

impl Study {
    fn instance(&self, number: u32) -> Result<Instance, Error> {
        let mut random = Random::part(self.seed.into(), number.into());
        let instance = self.generator.draw(&mut random)?;
        with_times(&instance, self.kind, &self.times, &mut random)
    }

    /// What the paper reports for the same rule and kind of times, if anything.
    fn papers_figures(&self) -> Remarks {
        match (self.rule, self.kind) {
            (Solver::Wlrl, Kind::Unit) => {
                let is_the_papers = self.generator == PAPERS_GENERATOR;
                let source = if is_the_papers { "The paper" } else { "The paper, on its own ranges" };
                Remarks { on_mean: format!("{source}: 1.01"), on_worst: format!("{source}: 1.11") }
            }
            (Solver::Wlrl, Kind::Proportionate) => {
                let source = "The paper, on a distribution that it does not state";
                Remarks { on_mean: format!("{source}: 1.15"), on_worst: format!("{source}: 2.09") }
            }
            _ => Remarks::default(),
        }
    }
}

#[derive(Default)]
struct Remarks {
    on_mean: String,
    on_worst: String,
}

/// Of the instances with a proved optimum.
#[derive(Clone, Copy, Debug)]
pub struct Statistics {
    pub proved: usize,
    pub mean: f64,
    pub worst: TrialRatio,
    pub optimal_share: f64,
}

impl Statistics {
    /// There are none unless some optimum was proved.
    pub fn of(trials: &[Trial<Measurement>]) -> Option<Self> {
        Self::of_ratios(&proved_ratios(trials))
    }

    fn of_ratios(ratios: &[TrialRatio]) -> Option<Self> {
        let worst = worst_of(ratios)?;
        let proved = ratios.len();
        let sum: f64 = ratios.iter().map(|found| found.ratio).sum();
        let optimal = ratios.iter().filter(|found| found.ratio == 1.0).count();
        Some(Self { proved, mean: sum / proved as f64, worst, optimal_share: optimal as f64 / proved as f64 })
    }
}

fn proved_ratio(trial: &Trial<Measurement>) -> Option<TrialRatio> {
    Some(TrialRatio { trial: trial.number, ratio: trial.measurement.ratio? })
}

fn proved_ratios(trials: &[Trial<Measurement>]) -> Vec<TrialRatio> {
    trials.iter().filter_map(proved_ratio).collect()
}

/// To follow a claim of optimality.
fn scope_of_proofs(kind: Kind) -> &'static str {
    if kind == Kind::Unit { "" } else { ", among permutation schedules" }
}

fn instances_finding(proved: usize, tried: usize, kind: Kind) -> Finding {
    let scope = scope_of_proofs(kind);
    let remark = match tried - proved {
        0 => format!("Each with a proved optimum{scope}"),
        unproved => format!("And {} without a proved optimum{scope}, left out", grouped(unproved)),
    };
    Finding::new("Instances", grouped(proved), remark)
}

fn histogram(ratios: &[TrialRatio], worst: f64) -> Plot {
    let width = bar_width(worst);
    let mut bars: BTreeMap<u32, Point> = BTreeMap::new();
    for found in ratios {
        let index = ((found.ratio - 1.0) / width) as u32;
        if let Some(bar) = bars.get_mut(&index) {
            bar.y += 1.0;
            // Only a bar of one instance can open it.
            bar.trial = None;
        } else {
            let middle = 1.0 + (f64::from(index) + 0.5) * width;
            bars.insert(index, Point { x: middle, y: 1.0, trial: Some(found.trial) });
        }
    }
    let points = bars.into_values().collect();
    Plot {
        title: "How the ratios are spread".into(),
        x: ratio_axis(),
        y: Axis::new("Instances", Scale::Whole),
        series: vec![Series { name: "Instances".into(), shape: Shape::Bars(width), points }],
    }
}

/// The least round width at which few enough bars reach from 1 to the worst ratio.
fn bar_width(worst: f64) -> f64 {
    BAR_WIDTH_POWERS
        .flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10f64.powi(power)))
        .find(|width| (worst - 1.0) / width < MOST_BARS)
        .unwrap_or(worst)
}

/// The mean and the worst ratio at each size. `noun` says what the size counts.
fn ratio_by_size(trials: &[Trial<Measurement>], noun: &str, size_of: fn(&Measurement) -> u32) -> Plot {
    let mut groups: BTreeMap<u32, Vec<TrialRatio>> = BTreeMap::new();
    for trial in trials {
        if let Some(found) = proved_ratio(trial) {
            groups.entry(size_of(&trial.measurement)).or_default().push(found);
        }
    }
    let mut means = Vec::new();
    let mut worsts = Vec::new();
    for (size, ratios) in groups {
        if let Some(Statistics { mean, worst, .. }) = Statistics::of_ratios(&ratios) {
            means.push([size.into(), mean]);
            worsts.push(Point { x: size.into(), y: worst.ratio, trial: Some(worst.trial) });
        }
    }
    Plot {
        title: format!("The ratio by number of {noun}"),
        x: Axis::new(&format!("Number of {noun}"), Scale::Whole),
        y: ratio_axis(),
        series: vec![
            Series::new("Mean", Shape::Marked, means),
            Series { name: "Worst".into(), shape: Shape::Marked, points: worsts },
        ],
    }
}
