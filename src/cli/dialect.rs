//! The flag of the subcommands that write CSV.

use crate::format::csv::Dialect;

#[derive(clap::Args)]
pub struct DialectFlag {
    /// Writes CSV with semicolons and decimal commas, as Excel expects in much of Europe
    #[arg(long)]
    semicolons: bool,
}

impl DialectFlag {
    pub fn chosen(&self) -> Dialect {
        if self.semicolons { Dialect::Semicolons } else { Dialect::Commas }
    }
}
