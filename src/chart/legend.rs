//! A chart's legend: which entries it needs, and how they are set in lines.

use super::figure::{Anchor, Area, Bar, Figure, Ink, Mark, Stroke};
use super::gantt::Chart;
use super::view::View;
use super::words::Words;
use super::{palette, symbols};
use crate::text::words::{grouped, shortened};

const TEXT_SIZE: f64 = 12.0;
const LINE_HEIGHT: f64 = 22.0;
const LEFT_MARGIN: f64 = 2.0;
const SYMBOL_SIZE: f64 = 14.0;
/// From the left of a symbol to its words.
const SYMBOL_INDENT: f64 = 19.0;
const ENTRY_GAP: f64 = 16.0;
/// With more jobs, each colour stands for so many that a list would not help.
const MOST_JOBS: usize = 32;
/// In characters, so that an entry fits on a line.
const LONGEST_NAME: usize = 60;
/// A narrower bar shows no loop in its label, and so is no example of how to read one.
const NARROWEST_EXAMPLE: f64 = 14.0;

pub struct Entry {
    symbol: Option<Symbol>,
    words: Words,
}

impl Entry {
    fn new(symbol: Symbol, words: Words) -> Self {
        Self { symbol: Some(symbol), words }
    }

    fn note(words: Words) -> Self {
        Self { symbol: None, words }
    }
}

#[derive(Clone, Copy)]
enum Symbol {
    Filled(Ink),
    Outline(Stroke),
    Waiting,
    Interruption,
    Completion,
}

impl Symbol {
    fn marks(self, area: Area) -> Vec<Mark> {
        match self {
            Self::Filled(ink) => vec![Mark::filled(area, ink)],
            Self::Outline(stroke) => vec![Mark::outline(area, stroke)],
            Self::Waiting => vec![symbols::waiting(area)],
            Self::Interruption => vec![Mark::filled(area, Ink::Job(0)), symbols::interruption(area)],
            Self::Completion => vec![symbols::completion(area.middle(), Ink::Idle)],
        }
    }
}

/// A file stands alone, so its legend names the jobs and the highlighted progressions as well as the marks.
pub fn for_file(chart: &Chart<'_>, drawn: &[Figure]) -> Figure {
    let mut entries = job_entries(chart);
    entries.extend(mark_entries(chart.view, drawn));
    entries.extend(progression_entries(chart));
    set_in_lines(entries, chart.width)
}

fn job_entries(chart: &Chart<'_>) -> Vec<Entry> {
    let jobs = chart.timeline.instance().jobs();
    if jobs.len() > MOST_JOBS {
        let note = format!("{} jobs share {} colours", grouped(jobs.len()), palette::JOBS.len());
        return vec![Entry::note(Words::plain(note))];
    }
    let mut entries = Vec::new();
    for (index, job) in jobs.iter().enumerate() {
        let name = match job.name() {
            Some(name) => format!("{}: {}", index + 1, shortened(name, LONGEST_NAME)),
            None => format!("Job {}", index + 1),
        };
        entries.push(Entry::new(Symbol::Filled(chart.ink_of(index)), Words::plain(name)));
    }
    entries
}

/// Explains only the marks that are in the figures.
pub fn mark_entries(view: View, drawn: &[Figure]) -> Vec<Entry> {
    let bars = || drawn.iter().flat_map(|figure| &figure.bars);
    let below_bars = || drawn.iter().flat_map(|figure| &figure.below);
    let is_box = |mark: &Mark| matches!(mark, Mark::Box { .. });
    let is_triangle = |mark: &Mark| matches!(mark, Mark::Triangle { .. });
    let is_waiting = |mark: &Mark| matches!(mark, Mark::Line { stroke: symbols::WAITING, .. });

    let mut entries = Vec::new();
    if drawn.iter().any(Figure::is_merged) {
        entries.push(Entry::note(Words::plain("Merged: each cell shows one of its loops")));
    } else if let Some(bar) = bars().find(|bar| is_clear_example(bar)) {
        entries.push(how_to_read(bar));
    }
    if below_bars().any(is_box) {
        entries.push(Entry::new(Symbol::Outline(symbols::IDLE), Words::plain("idle")));
    }
    if view == View::Jobs && below_bars().any(is_waiting) {
        entries.push(Entry::new(Symbol::Waiting, Words::plain("job waits")));
    }
    if bars().flat_map(|bar| &bar.marks).any(is_triangle) {
        entries.push(Entry::new(Symbol::Interruption, Words::plain("resumes after waiting")));
    }
    if below_bars().any(is_triangle) {
        entries.push(Entry::new(Symbol::Completion, Words::plain("job completes")));
    }
    entries
}

/// With two equal numbers, an example would not show which is the job and which the loop.
fn is_clear_example(bar: &Bar) -> bool {
    bar.area.width > NARROWEST_EXAMPLE && bar.id.index() != bar.id.job()
}

fn how_to_read(bar: &Bar) -> Entry {
    let job = bar.id.job() + 1;
    let index = bar.id.index() + 1;
    Entry::note(Words::of_loop(bar.id).followed_by(format!(" is job {job}, loop {index}")))
}

fn progression_entries(chart: &Chart<'_>) -> Vec<Entry> {
    let mut entries = Vec::new();
    let progressions = &chart.emphasis.progressions;
    for (index, (progression, stroke)) in progressions.iter().zip(symbols::PROGRESSION_OUTLINES).enumerate() {
        let symbol = Words::subscripted("P(ℓ", progression.first.subscript());
        // The preview of an interchange has given the weights already.
        let words = match progressions.len() {
            1 => symbol.followed_by(format!("), W = {}", progression.weight)),
            _ => Words::subscripted("P", index + 1).followed_by(" = ").then(symbol).followed_by(")"),
        };
        entries.push(Entry::new(Symbol::Outline(stroke), words));
    }
    entries
}

/// Sets entries side by side, line after line.
pub fn set_in_lines(entries: Vec<Entry>, width: f64) -> Figure {
    let mut figure = Figure::new(width, LINE_HEIGHT);
    let mut x = LEFT_MARGIN;
    for Entry { symbol, words } in entries {
        let indent = if symbol.is_some() { SYMBOL_INDENT } else { 0.0 };
        let length = indent + words.width(TEXT_SIZE);
        if x > LEFT_MARGIN && x + length > width {
            x = LEFT_MARGIN;
            figure.height += LINE_HEIGHT;
        }
        let y = figure.height - LINE_HEIGHT / 2.0;
        if let Some(symbol) = symbol {
            let area = Area { x, y: y - SYMBOL_SIZE / 2.0, width: SYMBOL_SIZE, height: SYMBOL_SIZE };
            figure.above.extend(symbol.marks(area));
        }
        figure.above.push(Mark::text([x + indent, y], words, TEXT_SIZE, Anchor::Start, Ink::Muted));
        x += length + ENTRY_GAP;
    }
    figure
}
