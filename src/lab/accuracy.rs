//! What the FPTAS gives for its states, as ε varies.

use super::{Control, Experiment, Finding, Plan, Report, Row, Setting, Solve, beside_optimum};
use crate::chart::plot::{Axis, Plot, Point, Scale, Series, Shape};
use crate::error::Error;
use crate::instances::examples;
use crate::model::Instance;
use crate::scene::Scene;
use crate::solve::{Options, Solver, WorkClock};
use crate::text::words::{counted, grouped, percent};

const EPSILONS: [f64; 8] = [2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01];
const EPSILON: usize = 0;
const ERROR: usize = 1;
const STATES: usize = 2;

pub const EXPERIMENT: Experiment = Experiment {
    name: "accuracy",
    title: "The price of accuracy",
    about: "The FPTAS promises at most $(1 + ε)$ times the optimum, and pays for a smaller $ε$ with more states. \
            This runs it on the instance that is open in the workbench. Trimming shows best on jobs with many loops, \
            as in the example “Long jobs, for the FPTAS”.",
    settings: &[Setting::new("limit", "Seconds of work for each run", "3", Control::Number(1, 600))],
    takes_instance: true,
    follow: |_, _| {},
    columns: &["epsilon_or_0_for_dp", "true_error", "states"],
    prepare: |settings| {
        let instance =
            settings.instance.clone().filter(|instance| instance.is_unit() && !instance.is_random());
        let instance = instance.ok_or_else(|| {
            Error::invalid(
                "the FPTAS needs an instance with unit times and no rework; open one in the workbench",
            )
        })?;
        if Solver::Fptas.admit(&instance, &solver_of(0)?.1).is_err() {
            return Err(Error::invalid(format!(
                "the workbench’s instance is too large for the FPTAS at any of these ε; try the example “{}”",
                examples::LONG_JOBS
            )));
        }
        Ok(Box::new(Accuracy { instance, seconds: settings.number("limit")?.into() }))
    },
};

struct Accuracy {
    instance: Instance,
    seconds: f64,
}

/// The last trial is the DP's.
fn solver_of(trial: u32) -> Result<(Solver, Options), Error> {
    match EPSILONS.get(trial as usize) {
        Some(&epsilon) => Ok((Solver::Fptas, Options::default().with_epsilon(epsilon)?)),
        None => Ok((Solver::Dp, Options::default())),
    }
}

impl Plan for Accuracy {
    fn trials(&self) -> u32 {
        EPSILONS.len() as u32 + 1
    }

    fn run(&self, trial: u32, solve: Solve) -> Result<Row, Error> {
        let ((solver, options), epsilon) =
            (solver_of(trial)?, EPSILONS.get(trial as usize).copied().unwrap_or(0.0));
        let solved = |solver: Solver| {
            solve(&self.instance, solver, &options.limited_to(self.seconds), &mut WorkClock::default())
        };
        let Ok(outcome) = solved(solver) else {
            return Ok(vec![epsilon, f64::NAN, f64::NAN]);
        };
        let best = solved(Solver::Exact)?;
        let error = best
            .is_optimal()
            .then(|| outcome.schedule().objective().excess_over(best.schedule().objective()));
        Ok(vec![epsilon, error.unwrap_or(f64::NAN), outcome.states as f64])
    }

    fn report(&self, rows: &[(u32, Row)]) -> Report {
        let runs = || rows.iter().filter(|(_, row)| row[EPSILON] > 0.0);
        let points = |column: usize, factor: f64| -> Vec<Point> {
            let known = runs().filter(|(_, row)| !row[column].is_nan());
            known
                .map(|(trial, row)| Point { x: row[EPSILON], y: row[column] * factor, trial: Some(*trial) })
                .collect()
        };
        let (errors, states) = (points(ERROR, 100.0), points(STATES, 1.0));
        let dp = rows.iter().find(|(_, row)| row[EPSILON] == 0.0).map(|(_, row)| row[STATES]);
        let size = format!(
            "{}, {}",
            counted(self.instance.machines(), "machine"),
            counted(self.instance.total_loops(), "loop")
        );
        let worst = errors.iter().map(|point| point.y / 100.0).reduce(f64::max);
        let findings = vec![
            Finding::new("Instance", counted(self.instance.jobs().len(), "job"), size),
            Finding::new(
                "Largest true error",
                worst.map_or("–".into(), percent),
                if worst.is_some() || states.is_empty() {
                    "Against the proved optimum"
                } else {
                    "No optimum was proved"
                },
            ),
            Finding::new(
                "States of the DP",
                dp.filter(|states| !states.is_nan()).map_or("–".into(), grouped),
                if dp.is_some_and(f64::is_nan) { "Past its budget" } else { "It trims nothing" },
            ),
            Finding::new(
                "Runs past their budget",
                (runs().count() - states.len()).to_string(),
                "Left out of the plots",
            ),
        ];
        let x = Axis::new("ε", Scale::Log);
        let across = |y: f64| [EPSILONS[0], EPSILONS[EPSILONS.len() - 1]].map(|x| [x, y]);
        let promised =
            Series::new("Promised", Shape::Guide, EPSILONS.map(|epsilon| [epsilon, 100.0 * epsilon]));
        let plots = vec![
            Plot {
                title: "True and promised error".into(),
                x: x.clone(),
                y: Axis::new("Above the optimum, %", Scale::Linear),
                series: vec![Series { name: "True".into(), shape: Shape::Marked, points: errors }, promised],
            },
            Plot {
                title: "States kept".into(),
                x,
                y: Axis::new("States", Scale::Log),
                series: vec![
                    Series { name: "FPTAS".into(), shape: Shape::Marked, points: states },
                    Series::new(
                        "DP",
                        Shape::Guide,
                        dp.filter(|states| !states.is_nan()).into_iter().flat_map(across),
                    ),
                ],
            },
        ];
        Report { findings, plots }
    }

    fn scene(&self, trial: u32, _: &[f64]) -> Result<Scene, Error> {
        let (solver, options) = solver_of(trial)?;
        Ok(Scene { options, ..beside_optimum(self.instance.clone(), solver) })
    }
}
