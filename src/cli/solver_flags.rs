//! The flags that `solve`, `export` and `link` share.

use super::input::{Input, flag};
use super::stderr::Notes;
use crate::error::Error;
use crate::scene::{Scene, Source};
use crate::solve::{Options, Solver};
use crate::text::words::joined;

/// The flags that choose a solver and set it up, with the input that it works on.
#[derive(clap::Args)]
pub struct SolverFlags {
    #[arg(long, value_name = "NAME", help = solver_help())]
    solver: Option<String>,
    /// The error that fptas may make [default: 0.1]
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    epsilon: Option<String>,
    /// When to stop and give the best schedule so far [default: 10]
    #[arg(long, value_name = "SECONDS", allow_hyphen_values = true)]
    time_limit: Option<String>,
    #[command(flatten)]
    pub input: Input,
}

fn solver_help() -> String {
    let names = joined(Solver::ALL.iter().map(|solver| solver.name()), ", ");
    format!("One of {names} [default: exact]")
}

impl SolverFlags {
    pub fn solver(&self) -> Result<Option<Solver>, Error> {
        flag("--solver", self.solver.as_deref(), str::parse)
    }

    /// The input as the flags change it.
    pub fn scene(&self, notes: &mut Notes) -> Result<Scene, Error> {
        // A misspelt solver is told of before a long file is read.
        self.solver()?;
        self.changed(self.input.read(notes)?)
    }

    pub fn are_given(&self) -> bool {
        self.solver.is_some() || self.epsilon.is_some() || self.time_limit.is_some()
    }

    pub fn changed(&self, mut scene: Scene) -> Result<Scene, Error> {
        scene.options = self.applied_to(scene.options)?;
        if let Some(solver) = self.solver()? {
            solver.admit(&scene.instance, &scene.options)?;
            scene = scene.showing(Source::Solver(solver));
        }
        Ok(scene)
    }

    fn applied_to(&self, mut options: Options) -> Result<Options, Error> {
        if let Some(text) = &self.epsilon {
            options = options.read_epsilon(text).map_err(|error| error.within("--epsilon"))?;
        }
        if let Some(text) = &self.time_limit {
            options = options.read_time_limit(text).map_err(|error| error.within("--time-limit"))?;
        }
        Ok(options)
    }
}
