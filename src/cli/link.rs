//! `loopshop link`.

use super::solve::Solving;
use crate::error::Error;
use crate::format::link;

/// Prints a link that opens the instance in the page
#[derive(clap::Args)]
pub struct Link {
    /// Where the page is published
    #[arg(long, value_name = "URL")]
    base: String,
    #[command(flatten)]
    solving: Solving,
}

impl Link {
    pub fn run(&self) -> Result<String, Error> {
        let base = self.base.split('#').next().unwrap_or_default();
        Ok(format!("{base}#{}", link::write(&self.solving.scene()?.fields())))
    }
}
