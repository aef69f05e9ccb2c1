//! What a format is given to write from.

use crate::chart::palette::Style;
use crate::error::Error;
use crate::format::csv::Dialect;
use crate::model::Timeline;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};

/// A scene, with as many of its results as the format's content calls for.
pub struct Subject<'a> {
    pub scene: &'a Scene,
    /// The schedule that is shown, and then the one that it is compared with.
    pub timelines: Vec<(Source, &'a Timeline)>,
    pub statuses: Vec<(Source, Status)>,
    pub style: Style,
    pub dialect: Dialect,
}

impl Subject<'_> {
    pub(super) fn shown(&self) -> Result<&Timeline, Error> {
        match self.timelines.iter().find(|(source, _)| *source == self.scene.shown) {
            Some((_, timeline)) => Ok(timeline),
            None => Err(Error::invalid("there is no schedule to export yet")),
        }
    }
}
