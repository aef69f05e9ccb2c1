//! The files that the page and the command line write from a scene.

mod chart;
mod instance;
mod lp;
mod schedule;
pub mod solvers;

use std::str::FromStr;

use crate::chart::palette::Style;
use crate::model::words::{listed, quoted};
use crate::model::{Error, Timeline};
use crate::scene::standing::Standing;
use crate::scene::{Scene, Source};

pub use chart::figures;

/// In the order that the page offers them.
pub const FORMATS: &[Format] =
    &[chart::SVG, chart::TIKZ, instance::JSON, instance::CSV, lp::LP, schedule::CSV, solvers::CSV];

#[derive(Clone, Copy)]
pub struct Format {
    /// On the command line.
    pub name: &'static str,
    pub topic: Topic,
    pub title: &'static str,
    pub file: &'static str,
    pub media_type: &'static str,
    pub write: fn(&Subject<'_>) -> Result<String, Error>,
}

/// What a format shows, and so what has to be solved for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Chart,
    Instance,
    Schedule,
    Solvers,
}

pub struct Subject<'a> {
    pub scene: &'a Scene,
    /// The schedule that is shown, and then the one that it is compared with.
    pub timelines: Vec<(Source, &'a Timeline)>,
    pub standings: Vec<(Source, Standing)>,
    pub style: Style,
}

impl Subject<'_> {
    fn shown(&self) -> Result<&Timeline, Error> {
        let shown = self.timelines.iter().find(|(source, _)| *source == self.scene.shown);
        shown.map(|&(_, timeline)| timeline).ok_or_else(|| Error::new("there is no schedule to export yet"))
    }
}

impl FromStr for Format {
    type Err = Error;
    fn from_str(name: &str) -> Result<Self, Error> {
        FORMATS.iter().copied().find(|format| format.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let names: Vec<&str> = FORMATS.iter().map(|format| format.name).collect();
            Error::new(format!("there is no format {}; choose {}", quoted(name), listed(&names, "or")))
        })
    }
}
