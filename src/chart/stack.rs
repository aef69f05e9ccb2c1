//! What a file shows, from top to bottom: each chart under its title, and then one legend.

use super::figure::{Anchor, Figure, Ink, Mark};
use super::gantt::Chart;
use super::legend;
use super::words::Words;

/// Of a chart in a file. At the scale of the TikZ writer, it is as wide as a paper's text.
pub const WIDTH: f64 = 880.0;
/// The blank space around all of a file's figures.
pub(super) const MARGIN: f64 = 12.0;

const TITLE_HEIGHT: f64 = 24.0;
const TITLE_SIZE: f64 = 15.0;
const TITLE_AT: [f64; 2] = [2.0, 14.0];

pub struct NamedChart<'a> {
    /// What the title calls the schedule.
    pub name: String,
    pub chart: Chart<'a>,
}

/// The figures of a file. The legend takes its jobs and its highlights from `main`.
pub fn figures(charts: &[NamedChart<'_>], main: &Chart<'_>) -> Vec<Figure> {
    let mut figures = Vec::new();
    for named in charts {
        figures.push(title(named));
        figures.push(named.chart.figure());
    }
    figures.push(legend::for_file(main, &figures));
    figures
}

/// One chart and its legend, without the title that would tell its cost.
pub fn untitled(chart: &Chart<'_>) -> Vec<Figure> {
    let mut figures = vec![chart.figure()];
    figures.push(legend::for_file(chart, &figures));
    figures
}

fn title(NamedChart { name, chart }: &NamedChart<'_>) -> Figure {
    let words = Words::plain(format!("{name}: ΣwC = {}", chart.timeline.schedule().objective()));
    let mut figure = Figure::new(chart.width, TITLE_HEIGHT);
    figure.above.push(Mark::text(TITLE_AT, words, TITLE_SIZE, Anchor::Start, Ink::Text));
    figure
}

/// Of a file, with its margins.
pub(super) struct Size {
    pub width: f64,
    pub height: f64,
}

impl Size {
    pub fn of(figures: &[Figure]) -> Self {
        let width = figures.iter().map(|figure| figure.width).fold(0.0, f64::max);
        let height: f64 = figures.iter().map(|figure| figure.height).sum();
        Self { width: width.ceil() + 2.0 * MARGIN, height: height.ceil() + 2.0 * MARGIN }
    }
}
