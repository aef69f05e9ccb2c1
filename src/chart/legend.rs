//! A chart's title and legend, as figures to stack with it.

use super::figure::{Anchor, Area, Figure, Ink, Mark, Stroke, Words};
use super::{Chart, View, axes, bars, palette};
use crate::numeric::Decimal;
use crate::text::words::{grouped, shortened};

const SIZE: f64 = 12.0;
const LINE: f64 = 22.0;
const MOST_JOBS: usize = 32;

pub fn title(source: &str, objective: Decimal, width: f64) -> Figure {
    let mut figure = Figure::new(width, 24.0);
    figure.above.push(Mark::text(
        [2.0, 14.0],
        Words::plain(format!("{source}: ΣwC = {objective}")),
        15.0,
        Anchor::Start,
        Ink::Text,
    ));
    figure
}

type Symbol = Box<dyn Fn(Area) -> Vec<Mark>>;

/// What the marks in `drawn` mean. `with_jobs` adds each job's colour and name.
pub fn legend(chart: &Chart<'_>, drawn: &[&Figure], with_jobs: bool) -> Figure {
    let boxed = |fill: Option<Ink>, stroke: Option<Stroke>| -> Symbol {
        Box::new(move |area| vec![Mark::Box { area, fill, stroke }])
    };
    let mut items: Vec<(Option<Symbol>, Words)> = Vec::new();
    let jobs = chart.timeline.instance().jobs();
    for (index, job) in jobs.iter().enumerate().filter(|_| with_jobs && jobs.len() <= MOST_JOBS) {
        let name = job
            .name()
            .map_or(format!("Job {}", index + 1), |name| format!("{}: {}", index + 1, shortened(name, 60)));
        items.push((Some(boxed(Some(chart.ink(index)), None)), Words::plain(name)));
    }
    if with_jobs && jobs.len() > MOST_JOBS {
        let words = format!("{} jobs share {} colours", grouped(jobs.len()), palette::JOBS.len());
        items.push((None, Words::plain(words)));
    }
    let has = |test: &dyn Fn(&Mark) -> bool| drawn.iter().flat_map(|figure| &figure.below).any(test);
    let bars = || drawn.iter().flat_map(|figure| &figure.bars);
    if drawn.iter().any(|figure| figure.is_merged()) {
        items.push((None, Words::plain("Merged: each cell shows one of its loops")));
    } else if let Some(id) =
        bars().filter(|bar| bar.area.width > 14.0).map(|bar| bar.id).find(|id| id.index() != id.job())
    {
        items.push((
            None,
            Words::indexed(
                id.job() + 1,
                id.index() + 1,
                format!(" is job {}, loop {}", id.job() + 1, id.index() + 1),
            ),
        ));
    }
    if has(&|mark| matches!(mark, Mark::Box { .. })) {
        items.push((Some(boxed(None, Some(bars::IDLE))), Words::plain("idle")));
    }
    if chart.view == View::Jobs && has(&|mark| matches!(mark, Mark::Line { stroke: bars::WAITING, .. })) {
        let line = |area: Area| {
            vec![Mark::line([area.x, area.middle()[1]], [area.right(), area.middle()[1]], bars::WAITING)]
        };
        items.push((Some(Box::new(line)), Words::plain("job waits")));
    }
    if bars().flat_map(|bar| &bar.marks).any(|mark| matches!(mark, Mark::Triangle { .. })) {
        let corner = |area: Area| {
            vec![Mark::Box { area, fill: Some(Ink::Job(0)), stroke: None }, bars::interruption_mark(area)]
        };
        items.push((Some(Box::new(corner)), Words::plain("resumes after waiting")));
    }
    if has(&|mark| matches!(mark, Mark::Triangle { .. })) {
        items.push((
            Some(Box::new(|area| vec![axes::completion_mark(area.middle(), Ink::Idle)])),
            Words::plain("job completes"),
        ));
    }
    for (progression, stroke) in chart.emphasis.progressions.iter().zip(bars::OUTLINES).filter(|_| with_jobs)
    {
        let words =
            Words::indexed("P(ℓ", progression.first.subscript(), format!("), W = {}", progression.weight));
        items.push((Some(boxed(None, Some(stroke))), words));
    }
    flow(items, chart.width)
}

/// Sets items side by side, line after line.
fn flow(items: Vec<(Option<Symbol>, Words)>, width: f64) -> Figure {
    let (mut figure, mut x) = (Figure::new(width, LINE), 2.0);
    for (symbol, words) in items {
        let indent = if symbol.is_some() { 19.0 } else { 0.0 };
        let length = indent + words.width(SIZE);
        if x > 2.0 && x + length > width {
            (x, figure.height) = (2.0, figure.height + LINE);
        }
        let y = figure.height - LINE / 2.0;
        figure.above.extend(
            symbol.iter().flat_map(|symbol| symbol(Area { x, y: y - 7.0, width: 14.0, height: 14.0 })),
        );
        figure.above.push(Mark::text([x + indent, y], words, SIZE, Anchor::Start, Ink::Muted));
        x += length + 16.0;
    }
    figure
}
