//! `loopshop solve`.

use super::progress::solve_with_bar;
use super::solver_flags::SolverFlags;
use super::stderr::Notes;
use crate::error::Error;
use crate::format::result;
use crate::solve::Solver;

/// Schedules an instance
#[derive(clap::Args)]
pub struct Solve {
    #[command(flatten)]
    solver_flags: SolverFlags,
    /// Prints the result as JSON
    #[arg(long)]
    json: bool,
}

impl Solve {
    pub fn run(&self, notes: &mut Notes) -> Result<String, Error> {
        let scene = self.solver_flags.scene(notes)?;
        // A link's choice of schedule is for the page. Here the default solver is always the same.
        let solver = self.solver_flags.solver()?.unwrap_or(Solver::Exact);
        let outcome = solve_with_bar(&scene, solver)?;
        Ok(if self.json { result::json(&outcome, notes.all()) } else { result::text(&outcome) })
    }
}
