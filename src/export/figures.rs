//! The scene's charts as they are shown, with their titles and a legend.

use super::subject::Subject;
use crate::chart::stack::{self, NamedChart};
use crate::chart::{Chart, Emphasis, Figure};
use crate::error::Error;
use crate::scene::selection::Selection;

pub fn figures(subject: &Subject<'_>) -> Result<Vec<Figure>, Error> {
    let scene = subject.scene;
    let shown = subject.shown()?;
    // Charts that are compared share their time axis, which also has room for an interchange.
    let mut horizon = subject.timelines.iter().map(|(_, timeline)| timeline.makespan()).max().unwrap_or(1);
    let selection = Selection::of(shown, &scene.pins, None);
    if let Selection::Pair { interchange, .. } = &selection {
        horizon = horizon.max(interchange.earlier.end + interchange.delta());
    }
    let main = Chart {
        timeline: shown,
        view: scene.view,
        keys: &scene.colour_keys,
        window: scene.window,
        horizon,
        width: stack::WIDTH,
        most_height: None,
        emphasis: &selection.emphasis(),
    };

    let plain = Emphasis::default();
    let mut charts = Vec::new();
    for &(source, timeline) in &subject.timelines {
        let chart = if source == scene.shown { main } else { Chart { timeline, emphasis: &plain, ..main } };
        charts.push(NamedChart { name: source.title(), chart });
    }
    Ok(stack::figures(&charts, &main))
}
