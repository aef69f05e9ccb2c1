//! What the FPTAS (Theorem 5.5) gives for its states, as ε varies.

use serde::{Deserialize, Serialize};

use crate::chart::plot::{Axis, Plot, Point, Scale, Series, Shape};
use crate::error::{Error, ErrorKind};
use crate::instances::examples;
use crate::lab::about::About;
use crate::lab::plan::{Column, Plan, Trial};
use crate::lab::ratio::beside_optimum;
use crate::lab::report::{Finding, Report, UNKNOWN};
use crate::lab::setting::{Number, Setting};
use crate::lab::values::Values;
use crate::model::Instance;
use crate::scene::Scene;
use crate::solve::{Options, Outcome, Solver, WorkClock, solve_monitored};
use crate::text::words::{counted, grouped, percent};

const COARSEST: f64 = 2.0;
const FINEST: f64 = 0.01;
/// One for each trial of the FPTAS. They are about evenly spaced on the plots' logarithmic axis.
const EPSILONS: [f64; 8] = [COARSEST, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, FINEST];

const LIMIT: Setting<Number> =
    Setting::new("limit", "Seconds of work for each run", Number::field(3, 1..=600));

pub const ABOUT: About = About {
    name: "accuracy",
    title: "The price of accuracy",
    description: "The FPTAS promises at most $(1 + ε)$ times the optimum, and pays for a smaller $ε$ with \
                  more states. This runs it on the instance that is open in the workbench. Trimming shows \
                  best on jobs with many loops, as in the example “Long jobs, for the FPTAS”.",
    settings: &[&LIMIT],
    takes_instance: true,
    follow: None,
};

pub struct Accuracy {
    instance: Instance,
    seconds: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    pub method: Method,
    /// The share by which the schedule is above the optimum, if the run finished and the optimum was proved.
    pub true_error: Option<f64>,
    /// Known only if the run finished within its budget.
    pub states: Option<u64>,
}

/// What a trial runs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    Fptas { epsilon: f64 },
    Dp,
}

impl Method {
    /// The DP comes after the last ε.
    fn of_trial(number: u32) -> Self {
        match EPSILONS.get(number as usize) {
            Some(&epsilon) => Self::Fptas { epsilon },
            None => Self::Dp,
        }
    }

    pub fn epsilon(self) -> Option<f64> {
        match self {
            Self::Fptas { epsilon } => Some(epsilon),
            Self::Dp => None,
        }
    }

    fn solver(self) -> Solver {
        match self {
            Self::Fptas { .. } => Solver::Fptas,
            Self::Dp => Solver::Dp,
        }
    }

    fn options(self) -> Result<Options, Error> {
        match self {
            Self::Fptas { epsilon } => Options::default().with_epsilon(epsilon),
            Self::Dp => Ok(Options::default()),
        }
    }
}

impl Plan for Accuracy {
    type Measurement = Measurement;

    const COLUMNS: &[Column<Measurement>] = &[
        Column { name: "epsilon_or_0_for_dp", value: |run| Some(run.method.epsilon().unwrap_or(0.0)) },
        Column { name: "true_error", value: |run| run.true_error },
        Column { name: "states", value: |run| run.states.map(|states| states as f64) },
    ];

    fn new(values: &Values, instance: Option<&Instance>) -> Result<Self, Error> {
        let Some(instance) = instance.filter(|instance| instance.is_unit() && !instance.is_random()) else {
            let cause =
                "the FPTAS needs an instance with unit times and no rework; open one in the workbench";
            return Err(Error::new(ErrorKind::Unsupported, cause));
        };
        if Solver::Fptas.admit(instance, &Options::default().with_epsilon(COARSEST)?).is_err() {
            let cause = format!(
                "the workbench’s instance is too large for the FPTAS at any of these ε; try the example “{}”",
                examples::LONG_JOBS
            );
            return Err(Error::new(ErrorKind::Unsupported, cause));
        }
        Ok(Self { instance: instance.clone(), seconds: values.get(&LIMIT)?.into() })
    }

    fn trial_count(&self) -> u32 {
        EPSILONS.len() as u32 + 1
    }

    fn measure(&self, number: u32) -> Result<Measurement, Error> {
        let method = Method::of_trial(number);
        let options = method.options()?.limited_to(self.seconds);
        let Ok(outcome) = self.solve(method.solver(), &options) else {
            return Ok(Measurement { method, true_error: None, states: None });
        };
        let best = self.solve(Solver::Exact, &options)?;
        let excess = outcome.schedule().objective().excess_over(best.schedule().objective());
        Ok(Measurement {
            method,
            true_error: best.is_optimal().then_some(excess),
            states: Some(outcome.states),
        })
    }

    fn report(&self, trials: &[Trial<Measurement>]) -> Report {
        let runs = FptasRuns::of(trials);
        let dp = trials.iter().map(|trial| &trial.measurement).find(|run| run.method == Method::Dp);
        let findings = vec![
            self.instance_finding(),
            error_finding(&runs),
            dp_finding(dp),
            Finding::new("Runs past their budget", runs.past_budget.to_string(), "Left out of the plots"),
        ];
        let plots = vec![error_plot(runs.errors_in_percent), states_plot(runs.states, dp)];
        Report { findings, plots }
    }

    fn scene(&self, trial: &Trial<Measurement>) -> Result<Scene, Error> {
        let method = trial.measurement.method;
        Ok(Scene { options: method.options()?, ..beside_optimum(self.instance.clone(), method.solver()) })
    }
}

impl Accuracy {
    fn solve(&self, solver: Solver, options: &Options) -> Result<Outcome, Error> {
        solve_monitored(&self.instance, solver, options, &mut WorkClock::default())
    }

    fn instance_finding(&self) -> Finding {
        let jobs = counted(self.instance.jobs().len(), "job");
        let machines = counted(self.instance.machines(), "machine");
        let loops = counted(self.instance.total_loops(), "loop");
        Finding::new("Instance", jobs, format!("{machines}, {loops}"))
    }
}

/// The trials of the FPTAS, as points over ε.
#[derive(Default)]
struct FptasRuns {
    errors_in_percent: Vec<Point>,
    states: Vec<Point>,
    past_budget: u32,
}

impl FptasRuns {
    fn of(trials: &[Trial<Measurement>]) -> Self {
        let mut runs = Self::default();
        for Trial { number, measurement } in trials {
            let Some(epsilon) = measurement.method.epsilon() else { continue };
            let point = |y: f64| Point { x: epsilon, y, trial: Some(*number) };
            if let Some(error) = measurement.true_error {
                runs.errors_in_percent.push(point(100.0 * error));
            }
            match measurement.states {
                Some(states) => runs.states.push(point(states as f64)),
                None => runs.past_budget += 1,
            }
        }
        runs
    }
}

fn error_finding(runs: &FptasRuns) -> Finding {
    let largest = runs.errors_in_percent.iter().map(|point| point.y / 100.0).reduce(f64::max);
    let lacks_proof = largest.is_none() && !runs.states.is_empty();
    let remark = if lacks_proof { "No optimum was proved" } else { "Against the proved optimum" };
    Finding::new("Largest true error", largest.map_or(UNKNOWN.into(), percent), remark)
}

/// `dp` is there once the DP's trial has been run.
fn dp_finding(dp: Option<&Measurement>) -> Finding {
    let states = dp.and_then(|run| run.states);
    let is_past_budget = dp.is_some() && states.is_none();
    let remark = if is_past_budget { "Past its budget" } else { "It trims nothing" };
    Finding::new("States of the DP", states.map_or(UNKNOWN.into(), grouped), remark)
}

fn epsilon_axis() -> Axis {
    Axis::new("ε", Scale::Log)
}

fn error_plot(errors_in_percent: Vec<Point>) -> Plot {
    Plot {
        title: "True and promised error".into(),
        x: epsilon_axis(),
        y: Axis::new("Above the optimum, %", Scale::Linear),
        series: vec![
            Series { name: "True".into(), shape: Shape::Marked, points: errors_in_percent },
            Series::new("Promised", Shape::Guide, EPSILONS.map(|epsilon| [epsilon, 100.0 * epsilon])),
        ],
    }
}

fn states_plot(fptas_states: Vec<Point>, dp: Option<&Measurement>) -> Plot {
    let dp_line = match dp.and_then(|run| run.states) {
        Some(states) => vec![[COARSEST, states as f64], [FINEST, states as f64]],
        None => Vec::new(),
    };
    Plot {
        title: "States kept".into(),
        x: epsilon_axis(),
        y: Axis::new("States", Scale::Log),
        series: vec![
            Series { name: "FPTAS".into(), shape: Shape::Marked, points: fptas_states },
            Series::new("DP", Shape::Guide, dp_line),
        ],
    }
}
