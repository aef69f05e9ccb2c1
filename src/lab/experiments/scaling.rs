//! Time and states of the three searches, as instances grow.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::chart::plot::{Axis, Plot, Point, Scale, Series, Shape};
use crate::error::Error;
use crate::instances::generator::Generator;
use crate::lab::about::About;
use crate::lab::plan::{Column, Plan, Trial};
use crate::lab::report::{Finding, Report, UNKNOWN};
use crate::lab::setting::{Choice, Menu, Number, Range, SEED, Setting};
use crate::lab::values::Values;
use crate::model::Instance;
use crate::numeric::Random;
use crate::scene::{Scene, Source};
use crate::solve::{Options, Outcome, Solver, solve};

/// Enough sizes to show a curve. Each more can cost the time limit once for every solver.
const MOST_SIZES: u32 = 12;
/// A quicker run is repeated for this long, since a browser's clock is coarse.
const LEAST_SECONDS: f64 = 0.01;
/// A first run of fewer seconds is not counted, since the browser compiles the solver during it.
const WARM_UP_SECONDS: f64 = 0.2;
/// As in the paper's study.
const WEIGHTS: RangeInclusive<u32> = 1..=20;

/// The usual sizes when the jobs grow.
const JOB_SWEEP: Sweep = Sweep { sizes: 4..=60, other: 3 };
/// The usual sizes when the machines grow. They are fewer, because the DP is exponential in them.
const MACHINE_SWEEP: Sweep = Sweep { sizes: 1..=8, other: 12 };

const GROWING: Setting<Menu<Dimension>> = Setting::new(
    "axis",
    "Let grow",
    Menu(&[
        Choice::new("jobs", "Jobs", Dimension::Jobs),
        Choice::new("machines", "Machines", Dimension::Machines),
    ]),
);
const SIZES: Setting<Range> =
    Setting::new("sizes", "From–to", Range { usual: JOB_SWEEP.sizes, within: 1..=1000 });
const OTHER: Setting<Number> =
    Setting::new("other", "The other stays at", Number::field(JOB_SWEEP.other, 1..=1000));
const LOOPS: Setting<Range> = Setting::new("loops", "Loops", Range { usual: 1..=20, within: 1..=2000 });
const LIMIT: Setting<Number> = Setting::new("limit", "Seconds for each run", Number::field(1, 1..=600));

pub const ABOUT: About = About {
    name: "scaling",
    title: "How solvers scale",
    description: "One random instance of each size, solved by the paper’s DP, by its FPTAS with $ε = 0.1$, \
                  and by the exact solver. A line ends where its solver passes the time limit or its memory \
                  budget. Times are measured on this device.",
    settings: &[&GROWING, &SIZES, &OTHER, &LOOPS, &LIMIT, &SEED],
    takes_instance: false,
    follow: Some(follow),
};

/// The sizes that one dimension goes through, and the size at which the other stays.
struct Sweep {
    sizes: RangeInclusive<u32>,
    other: u32,
}

/// Each dimension brings its own usual sizes.
fn follow(values: &mut Values, changed: &Setting) -> Result<(), Error> {
    if !changed.is(&GROWING) {
        return Ok(());
    }
    let sweep = match values.get(&GROWING)? {
        Dimension::Jobs => JOB_SWEEP,
        Dimension::Machines => MACHINE_SWEEP,
    };
    values.set_range(&SIZES, sweep.sizes)?;
    values.set_number(&OTHER, sweep.other)
}

#[derive(Clone, Copy)]
enum Dimension {
    Jobs,
    Machines,
}

impl Dimension {
    fn noun(self) -> &'static str {
        match self {
            Self::Jobs => "jobs",
            Self::Machines => "machines",
        }
    }

    fn size_in(self, measured: &Measurement) -> u32 {
        match self {
            Self::Jobs => measured.jobs,
            Self::Machines => measured.machines,
        }
    }
}

/// A solver that is compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Contender {
    Dp,
    Fptas,
    Exact,
}

impl Contender {
    const ALL: [Self; 3] = [Self::Dp, Self::Fptas, Self::Exact];

    /// All take their turn on one size before the next size begins.
    fn of_trial(number: u32) -> Self {
        Self::ALL[number as usize % Self::ALL.len()]
    }

    fn solver(self) -> Solver {
        match self {
            Self::Dp => Solver::Dp,
            Self::Fptas => Solver::Fptas,
            Self::Exact => Solver::Exact,
        }
    }

    fn title(self) -> &'static str {
        self.solver().about().title
    }

    fn csv_code(self) -> f64 {
        match self {
            Self::Dp => 0.0,
            Self::Fptas => 1.0,
            Self::Exact => 2.0,
        }
    }
}

pub struct Scaling {
    growing: Dimension,
    sizes: Vec<u32>,
    /// The size of the dimension that does not grow.
    other: u32,
    loops: RangeInclusive<u32>,
    seed: u32,
    options: Options,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    pub jobs: u32,
    pub machines: u32,
    pub contender: Contender,
    /// Known only if the solver finished within its budget.
    effort: Option<Effort>,
}

/// What one run took.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Effort {
    seconds: f64,
    states: u64,
}

impl Plan for Scaling {
    type Measurement = Measurement;

    const COLUMNS: &[Column<Measurement>] = &[
        Column { name: "jobs", value: |run| Some(run.jobs.into()) },
        Column { name: "machines", value: |run| Some(run.machines.into()) },
        Column { name: "solver_0_dp_1_fptas_2_exact", value: |run| Some(run.contender.csv_code()) },
        Column { name: "seconds", value: |run| Some(run.effort?.seconds) },
        Column { name: "states", value: |run| Some(run.effort?.states as f64) },
    ];

    fn new(values: &Values, _: Option<&Instance>) -> Result<Self, Error> {
        Ok(Self {
            growing: values.get(&GROWING)?,
            sizes: spread_over(values.get(&SIZES)?),
            other: values.get(&OTHER)?,
            loops: values.get(&LOOPS)?,
            seed: values.get(&SEED)?,
            options: Options::default().with_time_limit(values.get(&LIMIT)?.into())?,
        })
    }

    fn trial_count(&self) -> u32 {
        (self.sizes.len() * Contender::ALL.len()) as u32
    }

    fn measure(&self, number: u32) -> Result<Measurement, Error> {
        let instance = self.instance(number)?;
        let contender = Contender::of_trial(number);
        Ok(Measurement {
            jobs: instance.jobs().len() as u32,
            machines: instance.machines(),
            contender,
            effort: self.mean_effort(&instance, contender.solver()),
        })
    }

    fn report(&self, trials: &[Trial<Measurement>]) -> Report {
        let findings = Contender::ALL.iter().map(|&contender| self.finding(trials, contender)).collect();
        let plots = vec![
            self.plot(trials, "Time", "Seconds", |effort| effort.seconds),
            self.plot(trials, "States, where the solver needed any", "States", |effort| effort.states as f64),
        ];
        Report { findings, plots }
    }

    fn scene(&self, trial: &Trial<Measurement>) -> Result<Scene, Error> {
        let solver = trial.measurement.contender.solver();
        Ok(Scene::new(self.instance(trial.number)?).showing(Source::Solver(solver)))
    }
}

impl Scaling {
    /// One seed serves all sizes, so a larger instance begins with the jobs of a smaller one.
    fn instance(&self, number: u32) -> Result<Instance, Error> {
        let size = self.sizes[number as usize / Contender::ALL.len()];
        let mut generator = Generator {
            machines: self.other..=self.other,
            jobs: self.other..=self.other,
            loops: self.loops.clone(),
            weights: WEIGHTS,
        };
        match self.growing {
            Dimension::Jobs => generator.jobs = size..=size,
            Dimension::Machines => generator.machines = size..=size,
        }
        generator.draw(&mut Random::new(self.seed.into()))
    }

    /// The mean over as many runs as the clock needs.
    fn mean_effort(&self, instance: &Instance, solver: Solver) -> Option<Effort> {
        let mut first = self.finished_run(instance, solver)?;
        if first.seconds() < WARM_UP_SECONDS {
            first = self.finished_run(instance, solver)?;
        }
        let mut seconds = first.seconds();
        let mut runs: u32 = 1;
        while seconds < LEAST_SECONDS
            && let Some(again) = self.finished_run(instance, solver)
        {
            seconds += again.seconds();
            runs += 1;
        }
        // Every finished run keeps the same states.
        Some(Effort { seconds: seconds / f64::from(runs), states: first.states })
    }

    fn finished_run(&self, instance: &Instance, solver: Solver) -> Option<Outcome> {
        solve(instance, solver, &self.options).ok().filter(|outcome| outcome.found.complete)
    }

    /// The largest size that a solver finished.
    fn finding(&self, trials: &[Trial<Measurement>], contender: Contender) -> Finding {
        let mut largest = None;
        let mut tried = 0;
        let mut past_budget = 0;
        for Trial { measurement, .. } in trials_of(trials, contender) {
            tried += 1;
            if measurement.effort.is_some() {
                largest = largest.max(Some(self.growing.size_in(measurement)));
            } else {
                past_budget += 1;
            }
        }
        Finding::new(
            &format!("{} finished", contender.title()),
            largest.map_or(UNKNOWN.into(), |size| format!("{size} {}", self.growing.noun())),
            format!("{past_budget} of {tried} sizes past its budget"),
        )
    }

    fn plot(&self, trials: &[Trial<Measurement>], title: &str, y_label: &str, y: fn(Effort) -> f64) -> Plot {
        Plot {
            title: title.into(),
            x: Axis::new(&format!("Number of {}", self.growing.noun()), Scale::Whole),
            y: Axis::new(y_label, Scale::Log),
            series: Contender::ALL.iter().map(|&contender| self.series(trials, contender, y)).collect(),
        }
    }

    fn series(&self, trials: &[Trial<Measurement>], contender: Contender, y: fn(Effort) -> f64) -> Series {
        let mut points = Vec::new();
        for Trial { number, measurement } in trials_of(trials, contender) {
            // A logarithmic axis has no place for 0.
            if let Some(y) = measurement.effort.map(y).filter(|&y| y > 0.0) {
                points.push(Point { x: self.growing.size_in(measurement).into(), y, trial: Some(*number) });
            }
        }
        Series { name: contender.title().into(), shape: Shape::Marked, points }
    }
}

/// Evenly spaced sizes from the start of the range, and its end.
fn spread_over(range: RangeInclusive<u32>) -> Vec<u32> {
    let (first, last) = range.into_inner();
    let step = (last - first).div_ceil(MOST_SIZES - 1).max(1);
    (first..last).step_by(step as usize).chain([last]).collect()
}

fn trials_of(
    trials: &[Trial<Measurement>],
    contender: Contender,
) -> impl Iterator<Item = &Trial<Measurement>> {
    trials.iter().filter(move |trial| trial.measurement.contender == contender)
}
