//! The chart as it is shown, with a title and a legend.

use super::Subject;
use crate::chart::{Chart, Emphasis, Figure, legend};
use crate::error::Error;
use crate::scene::selection::Selection;

const WIDTH: f64 = 880.0;

pub fn figures(subject: &Subject<'_>) -> Result<Vec<Figure>, Error> {
    let (scene, shown, plain) = (subject.scene, subject.shown()?, Emphasis::default());
    let emphasis = Selection::of(shown, &scene.pins, None).emphasis(shown);
    let horizon = subject.timelines.iter().map(|(_, timeline)| timeline.makespan()).max().unwrap_or(1);
    let main = Chart {
        timeline: shown,
        view: scene.view,
        keys: &scene.keys,
        window: scene.window,
        horizon,
        width: WIDTH,
        emphasis: &emphasis,
    };
    let mut figures = Vec::new();
    for &(source, timeline) in &subject.timelines {
        let chart = if source == scene.shown { main } else { Chart { timeline, emphasis: &plain, ..main } };
        figures
            .extend([legend::title(&source.title(), timeline.schedule().objective(), WIDTH), chart.figure()]);
    }
    figures.push(legend::legend(&main, &figures.iter().collect::<Vec<_>>(), true));
    Ok(figures)
}
