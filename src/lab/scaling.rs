//! Time and states of the three searches, as instances grow.

use super::{Control, Experiment, Finding, Plan, Report, Row, Setting, Settings, Solve};
use crate::chart::plot::{Axis, Plot, Point, Scale, Series, Shape};
use crate::error::Error;
use crate::instances::generator::Generator;
use crate::model::Instance;
use crate::numeric::Random;
use crate::scene::{Scene, Source};
use crate::solve::{Options, Solver, Stopwatch};

const SOLVERS: [Solver; 3] = [Solver::Dp, Solver::Fptas, Solver::Exact];
const MOST_SIZES: u32 = 12;
/// A quicker run is repeated for this long, since a browser's clock is coarse.
const LEAST_SECONDS: f64 = 0.01;
/// A first run of fewer seconds is not counted, since the browser compiles the solver during it.
const WARM_UP: f64 = 0.2;

pub const EXPERIMENT: Experiment = Experiment {
    name: "scaling",
    title: "How solvers scale",
    about: "One random instance of each size, solved by the paper’s DP, by its FPTAS with $ε = 0.1$, and by the exact solver. \
            A line ends where its solver passes the time limit or its memory budget. Times are measured on this device.",
    settings: &[
        Setting::new(
            "axis",
            "Let grow",
            "jobs",
            Control::Choice(&[("jobs", "Jobs"), ("machines", "Machines")]),
        ),
        Setting::new("sizes", "From–to", "4-60", Control::Range(1, 1000)),
        Setting::new("other", "The other stays at", "3", Control::Number(1, 1000)),
        Setting::new("loops", "Loops", "1-20", Control::Range(1, 2000)),
        Setting::new("limit", "Seconds for each run", "1", Control::Number(1, 600)),
        Setting::SEED,
    ],
    takes_instance: false,
    follow,
    columns: &["jobs", "machines", "solver_0_dp_1_fptas_2_exact", "seconds", "states"],
    prepare: |settings| {
        let (range, grows_jobs) = (settings.range("sizes")?, settings.text("axis") == "jobs");
        let step = range.end().abs_diff(*range.start()).div_ceil(MOST_SIZES - 1).max(1);
        let mut sizes: Vec<u32> = range.clone().step_by(step as usize).chain([*range.end()]).collect();
        sizes.dedup();
        let options = Options::default().with_time_limit(settings.number("limit")?.into())?;
        let (other, loops, seed) =
            (settings.number("other")?, settings.range("loops")?, settings.number("seed")?);
        Ok(Box::new(Scaling { sizes, grows_jobs, other, loops, seed, options }))
    },
};

fn follow(settings: &mut Settings, key: &str) {
    if key == "axis" {
        let (sizes, other) = if settings.text("axis") == "jobs" { ("4-60", 3) } else { ("1-8", 12) };
        settings.set("sizes", sizes);
        settings.set("other", other);
    }
}

struct Scaling {
    sizes: Vec<u32>,
    grows_jobs: bool,
    other: u32,
    loops: std::ops::RangeInclusive<u32>,
    seed: u32,
    options: Options,
}

impl Scaling {
    /// One seed serves all sizes, so a larger instance begins with the jobs of a smaller one.
    fn instance(&self, trial: u32) -> Result<(Instance, Solver), Error> {
        let size = self.sizes[(trial as usize / SOLVERS.len()).min(self.sizes.len() - 1)];
        let (jobs, machines) = if self.grows_jobs { (size, self.other) } else { (self.other, size) };
        let generator = Generator {
            machines: machines..=machines,
            jobs: jobs..=jobs,
            loops: self.loops.clone(),
            weights: 1..=20,
        };
        Ok((generator.draw(&mut Random::new(self.seed.into()))?, SOLVERS[trial as usize % SOLVERS.len()]))
    }
}

impl Plan for Scaling {
    fn trials(&self) -> u32 {
        (self.sizes.len() * SOLVERS.len()) as u32
    }

    fn run(&self, trial: u32, solve: Solve) -> Result<Row, Error> {
        let (instance, solver) = self.instance(trial)?;
        let (mut seconds, mut runs, mut states, mut is_first) = (0.0, 0.0, f64::NAN, true);
        while seconds < LEAST_SECONDS
            && let Some(outcome) = solve(&instance, solver, &self.options, &mut Stopwatch::start(|_| {}))
                .ok()
                .filter(|outcome| outcome.found.complete)
        {
            if std::mem::take(&mut is_first) && outcome.seconds() < WARM_UP {
                continue;
            }
            (seconds, runs, states) = (seconds + outcome.seconds(), runs + 1.0, outcome.states as f64);
        }
        Ok(vec![
            instance.jobs().len() as f64,
            instance.machines().into(),
            (trial as usize % SOLVERS.len()) as f64,
            seconds / runs,
            states,
        ])
    }

    fn report(&self, rows: &[(u32, Row)]) -> Report {
        let (axis, what) = if self.grows_jobs { (0, "jobs") } else { (1, "machines") };
        let of = |solver: usize| rows.iter().filter(move |(_, row)| row[2] == solver as f64);
        let finding = |(index, solver): (usize, &Solver)| {
            let largest =
                of(index).filter(|(_, row)| !row[3].is_nan()).map(|(_, row)| row[axis]).reduce(f64::max);
            let remark = format!(
                "{} of {} sizes past its budget",
                of(index).filter(|(_, row)| row[3].is_nan()).count(),
                of(index).count()
            );
            Finding::new(
                &format!("{} finished", solver.about().title),
                largest.map_or("–".into(), |size| format!("{size} {what}")),
                remark,
            )
        };
        let plot = |(column, title, label): (usize, &str, &str)| {
            let series = SOLVERS.iter().enumerate().map(|(index, solver)| {
                let points = of(index).filter(|(_, row)| row[column] > 0.0).map(|(trial, row)| Point {
                    x: row[axis],
                    y: row[column],
                    trial: Some(*trial),
                });
                Series { name: solver.about().title.into(), shape: Shape::Marked, points: points.collect() }
            });
            let x = Axis::new(&format!("Number of {what}"), Scale::Whole);
            Plot { title: title.into(), x, y: Axis::new(label, Scale::Log), series: series.collect() }
        };
        let plots =
            [(3, "Time", "Seconds"), (4, "States, where the solver needed any", "States")].map(plot).into();
        Report { findings: SOLVERS.iter().enumerate().map(finding).collect(), plots }
    }

    fn scene(&self, trial: u32, _: &[f64]) -> Result<Scene, Error> {
        let (instance, solver) = self.instance(trial)?;
        Ok(Scene::new(instance).showing(Source::Solver(solver)))
    }
}
