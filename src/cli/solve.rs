//! `loopshop solve`.

use super::input::Input;
use super::progress::Bar;
use crate::format::result;
use crate::model::words::{counted, joined};
use crate::model::{Error, Instance};
use crate::solve::{Options, Outcome, Progress, Solver, Stopwatch, solve_watched};

/// Schedules an instance
#[derive(clap::Args)]
pub struct Solve {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    solving: Solving,
    /// Prints the result as JSON
    #[arg(long)]
    json: bool,
}

/// The flags that choose a solver and set it up.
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
}

fn solver_help() -> String {
    format!("One of {} [default: exact]", joined(Solver::ALL.iter().map(|solver| solver.name()), ", "))
}

impl Solve {
    pub fn run(&self) -> Result<String, Error> {
        let (solver, options) = (self.solving.solver()?, self.solving.options(Options::default())?);
        let outcome = with_progress(&self.input.read()?, solver.unwrap_or(Solver::Exact), &options)?;
        Ok(if self.json { result::json(&outcome) } else { result::text(&outcome) })
    }
}

impl Solving {
    pub fn solver(&self) -> Result<Option<Solver>, Error> {
        self.solver.as_deref().map(str::parse).transpose().map_err(|error: Error| error.at("--solver"))
    }

    pub fn options(&self, mut options: Options) -> Result<Options, Error> {
        if let Some(text) = &self.epsilon {
            options = options.read_epsilon(text).map_err(|error| error.at("--epsilon"))?;
        }
        if let Some(text) = &self.time_limit {
            options = options.read_time_limit(text).map_err(|error| error.at("--time-limit"))?;
        }
        Ok(options)
    }
}

pub fn with_progress(instance: &Instance, solver: Solver, options: &Options) -> Result<Outcome, Error> {
    let (bar, mut best) = (Bar::new(), None);
    let mut stopwatch = Stopwatch::start(|progress: Progress| {
        best = progress.better.map(|schedule| schedule.objective()).or(best);
        bar.show(progress.done, || match (best, progress.lower_bound) {
            (Some(best), Some(bound)) => format!("best {best}, lower bound {bound}"),
            _ => counted(progress.states, "state"),
        });
    });
    solve_watched(instance, solver, options, &mut stopwatch)
}
