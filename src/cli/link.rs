//! `loopshop link`.

use super::solver_flags::SolverFlags;
use super::stderr::Notes;
use crate::error::Error;
use crate::format::link;

/// Prints a link that opens the instance in the page
#[derive(clap::Args)]
pub struct Link {
    /// Where the page is published
    #[arg(long, value_name = "URL")]
    base: String,
    #[command(flatten)]
    solver_flags: SolverFlags,
}

impl Link {
    pub fn run(&self, notes: &mut Notes) -> Result<String, Error> {
        // The base may be a link to another instance, copied from the address bar.
        let page = self.base.split('#').next().unwrap_or_default();
        let fragment = link::write(&self.solver_flags.scene(notes)?.fields());
        Ok(format!("{page}#{fragment}"))
    }
}
