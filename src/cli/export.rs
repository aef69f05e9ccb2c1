//! `loopshop export`.

use super::input::flag;
use super::solve::{Solving, with_progress};
use crate::chart::palette::Style;
use crate::error::Error;
use crate::export::{FORMATS, Format, Subject, Topic};
use crate::model::Timeline;
use crate::scene::link::read_loop;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::text::number;
use crate::text::words::joined;

/// Prints a chart, the instance or a table. A link gives its view, zoom and highlights too
#[derive(clap::Args)]
pub struct Export {
    #[arg(long, value_name = "NAME", help = format!("One of {}", joined(FORMATS.iter().map(|format| format.name), ", ")))]
    format: String,
    /// A chart's rows: machines, progressions or jobs
    #[arg(long, value_name = "ROWS")]
    view: Option<String>,
    /// Highlights the progression of a loop, such as 4.1 for loop 1 of job 4
    #[arg(long, value_name = "LOOPS")]
    highlight: Option<String>,
    /// Draws a chart in greys and hatching, for print
    #[arg(long)]
    patterns: bool,
    #[command(flatten)]
    solving: Solving,
}

impl Export {
    pub fn run(&self) -> Result<String, Error> {
        let format = Format::named(&self.format).map_err(|error| error.within("--format"))?;
        let scene = self.scene()?;
        let charted: Vec<Source> = [scene.shown].into_iter().chain(scene.compared).collect();
        let needed = match format.topic {
            Topic::Instance => Vec::new(),
            Topic::Schedule => vec![scene.shown],
            Topic::Chart => charted,
            Topic::Solvers => scene.sources(),
        };
        let solved = |source: Source| (source, scene.status(source, |solver| with_progress(&scene, solver)));
        let statuses: Vec<(Source, Status)> = needed.into_iter().map(solved).collect();
        let mut timelines = Vec::new();
        for (source, status) in statuses.iter().filter(|_| format.topic != Topic::Solvers) {
            if let Some(reason) = status.failure() {
                return Err(Error::invalid(reason));
            }
            timelines.extend(status.schedule().map(|schedule| (*source, Timeline::new(schedule.clone()))));
        }
        let timelines = timelines.iter().map(|(source, timeline)| (*source, timeline)).collect();
        let style = if self.patterns { Style::Patterns } else { Style::Colour };
        (format.write)(&Subject { scene: &scene, timelines, statuses, style })
    }

    fn scene(&self) -> Result<Scene, Error> {
        let mut scene = self.solving.scene()?;
        scene.view = flag("--view", self.view.as_deref(), str::parse)?.unwrap_or(scene.view);
        let pin = |text: &str| {
            let id = read_loop(text)?;
            let is_there = id.is_in(&scene.instance) && scene.instance.is_unit();
            is_there.then_some(id).ok_or_else(|| Error::invalid(format!("there is no progression of {id}")))
        };
        let pins = flag("--highlight", self.highlight.as_deref(), |text| {
            number::list(text).take(2).map(pin).collect()
        })?;
        scene.pins = pins.unwrap_or(scene.pins);
        Ok(scene.settled())
    }
}
