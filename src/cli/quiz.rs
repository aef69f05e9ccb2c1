//! `loopshop quiz`.

use super::input::flag;
use crate::error::Error;
use crate::teach::exercise::{Kind, Size};
use crate::teach::homework::{self, MOST_VARIANTS};
use crate::text::number;
use crate::text::words::listed;

/// Prints exercises as Moodle XML, with a category for each kind
#[derive(clap::Args)]
pub struct Quiz {
    /// How many variants of each kind
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    count: String,
    /// The same seed gives the same variants
    #[arg(long, value_name = "S", default_value = "1", allow_hyphen_values = true)]
    seed: String,
    #[arg(long, value_name = "NAME", value_delimiter = ',', help = kind_help())]
    kind: Vec<String>,
    /// small, medium or large [default: medium]
    #[arg(long, value_name = "NAME")]
    size: Option<String>,
}

fn kind_help() -> String {
    format!("One or more of {} [default: all]", listed(&Kind::ALL.map(Kind::name), "and"))
}

impl Quiz {
    pub fn run(&self) -> Result<String, Error> {
        let kinds: Result<Vec<Kind>, Error> = self.kind.iter().map(|name| Kind::named(name)).collect();
        let kinds = kinds.map_err(|error| error.within("--kind"))?;
        let variants = number::count(&self.count, "the number of variants", MOST_VARIANTS);
        let quiz = homework::Quiz {
            kinds: if kinds.is_empty() { Kind::ALL.into() } else { kinds },
            size: flag("--size", self.size.as_deref(), Size::named)?.unwrap_or_default(),
            variants: variants.map_err(|error| error.within("--count"))?,
            seed: number::seed(&self.seed).map_err(|error| error.within("--seed"))?,
        };
        quiz.moodle_xml()
    }
}
