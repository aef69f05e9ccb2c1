//! `loopshop solve`.

use super::input::{Input, flag};
use super::progress::Bar;
use crate::error::Error;
use crate::format::result;
use crate::scene::{Scene, Source};
use crate::solve::{Outcome, Progress, Solver, Stopwatch, solve_monitored};
use crate::text::words::{counted, joined};

/// Schedules an instance
#[derive(clap::Args)]
pub struct Solve {
    #[command(flatten)]
    solving: Solving,
    /// Prints the result as JSON
    #[arg(long)]
    json: bool,
}

/// An input, with the flags that choose a solver and set it up.
#[derive(clap::Args)]
pub struct Solving {
    #[arg(long, value_name = "NAME", help = solver_help())]
    solver: Option<String>,
    /// The error that fptas may make [default: 0.1]
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    epsilon: Option<String>,
    /// When to stop and give the best schedule so far [default: 10]
    #[arg(long, value_name = "SECONDS", allow_hyphen_values = true)]
    time_limit: Option<String>,
    #[command(flatten)]
    input: Input,
}

fn solver_help() -> String {
    format!("One of {} [default: exact]", joined(Solver::ALL.iter().map(|solver| solver.name()), ", "))
}

impl Solve {
    pub fn run(&self) -> Result<String, Error> {
        // A link's choice of schedule is for the page. Here the default solver is always the same.
        let outcome = with_progress(&self.solving.scene()?, self.solving.solver()?.unwrap_or(Solver::Exact))?;
        Ok(if self.json { result::json(&outcome) } else { result::text(&outcome) })
    }
}

impl Solving {
    fn solver(&self) -> Result<Option<Solver>, Error> {
        flag("--solver", self.solver.as_deref(), str::parse)
    }

    /// The input as the flags change it.
    pub fn scene(&self) -> Result<Scene, Error> {
        let (solver, mut scene) = (self.solver()?, self.input.read()?);
        scene.options = flag("--epsilon", self.epsilon.as_deref(), |text| scene.options.read_epsilon(text))?
            .unwrap_or(scene.options);
        scene.options =
            flag("--time-limit", self.time_limit.as_deref(), |text| scene.options.read_time_limit(text))?
                .unwrap_or(scene.options);
        if let Some(solver) = solver {
            solver.admit(&scene.instance, &scene.options)?;
            scene = scene.showing(Source::Solver(solver));
        }
        Ok(scene)
    }
}

pub fn with_progress(scene: &Scene, solver: Solver) -> Result<Outcome, Error> {
    let (bar, mut best) = (Bar::new(), None);
    let mut stopwatch = Stopwatch::start(|progress: Progress| {
        best = progress.better.map(|schedule| schedule.objective()).or(best);
        bar.show(progress.done, || match (best, progress.lower_bound) {
            (Some(best), Some(bound)) => format!("best {best}, lower bound {bound}"),
            _ => counted(progress.states, "state"),
        });
    });
    solve_monitored(&scene.instance, solver, &scene.options, &mut stopwatch)
}
