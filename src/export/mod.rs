//! The files that the page and the command line write from a scene.

mod figures;

use crate::chart::palette::Style;
use crate::error::Error;
use crate::model::Timeline;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::text::names;

pub use figures::figures;

names::register! {
    /// In the order that the page offers them.
    FORMATS: Format = FORMAT of
    svg,
    tikz,
    json,
    csv,
    lp,
    schedule,
    solvers,
}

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
    pub statuses: Vec<(Source, Status)>,
    pub style: Style,
}

impl Subject<'_> {
    fn shown(&self) -> Result<&Timeline, Error> {
        let shown = self.timelines.iter().find(|(source, _)| *source == self.scene.shown);
        shown
            .map(|&(_, timeline)| timeline)
            .ok_or_else(|| Error::invalid("there is no schedule to export yet"))
    }
}

impl Format {
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        names::find("format", name, FORMATS, |format| format.name)
    }
}
