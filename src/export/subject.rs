//! What a format is given to write from.

use crate::chart::Emphasis;
use crate::chart::palette::Style;
use crate::error::Error;
use crate::format::csv::Dialect;
use crate::model::Timeline;
use crate::proof::Step;
use crate::scene::moment::Moment;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};

/// A scene, with as many of its results as the format's content calls for.
pub struct Subject<'a> {
    pub scene: &'a Scene,
    pub statuses: Vec<(Source, Status)>,
    pub style: Style,
    pub dialect: Dialect,
}

/// A schedule as its chart has it.
pub(super) struct Charted {
    pub title: String,
    pub timeline: Timeline,
    /// What the open tool adds.
    pub overlay: Emphasis,
}

impl Subject<'_> {
    /// The main chart's schedule, at the open tool's step.
    pub(super) fn shown(&self) -> Result<Charted, Error> {
        let own = self.charted(self.scene.shown);
        let own = own.ok_or_else(|| Error::invalid("there is no schedule to export yet"))?;
        Ok(match self.scene.moment(own.timeline.schedule()) {
            Some(Moment { emphasis, caption }) => {
                Charted { title: format!("{}, {caption}", own.title), overlay: emphasis, ..own }
            }
            None => own,
        })
    }

    /// It is there while a proof runs.
    pub(super) fn proof_step(&self) -> Result<Option<Step>, Error> {
        let Some(proof) = self.scene.proof() else { return Ok(None) };
        let shown = self.shown()?;
        let schedule = shown.timeline.schedule();
        self.scene.current_step(&self.scene.run_proof(proof, schedule)?, schedule).map(Some)
    }

    pub(super) fn compared(&self) -> Option<Charted> {
        self.charted(self.scene.compared?)
    }

    fn charted(&self, source: Source) -> Option<Charted> {
        let (_, status) = self.statuses.iter().find(|(listed, _)| *listed == source)?;
        let timeline = Timeline::new(status.schedule()?.clone());
        Some(Charted { title: self.scene.title_with(source, status), timeline, overlay: Emphasis::default() })
    }
}
