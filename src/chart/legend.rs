//! A chart's legend: which entries it needs, and how they are set in lines.

use super::emphasis::Preview;
use super::figure::{Anchor, Area, Bar, Figure, Ink, Mark, Stroke, Tone};
use super::gantt::Chart;
use super::names::Names;
use super::symbols::Lag;
use super::view::View;
use super::words::Words;
use super::{palette, symbols};
use crate::model::Job;
use crate::text::words::grouped;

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
const SHADE_TEXT_SIZE: f64 = 11.0;
const SHADE_HEIGHT: f64 = 17.0;
/// The room that a shade's label leaves, on its two sides together.
const SHADE_MARGINS: f64 = 8.0;
/// Between a scale's title and its shades.
const SHADE_INDENT: f64 = 4.0;

pub struct Entry {
    symbol: Option<Symbol>,
    words: Words,
    /// They follow the words, each with its label on it.
    shades: Vec<(Ink, Words)>,
}

impl Entry {
    fn new(symbol: Symbol, words: Words) -> Self {
        Self { symbol: Some(symbol), ..Self::note(words) }
    }

    fn note(words: Words) -> Self {
        Self { symbol: None, words, shades: Vec::new() }
    }
}

#[derive(Clone, Copy)]
enum Symbol {
    Filled(Ink),
    Tint(Ink),
    Outline(Stroke),
    Waiting,
    Interruption,
    Completion,
    Shifted(Lag),
}

impl Symbol {
    fn marks(self, area: Area) -> Vec<Mark> {
        match self {
            Self::Filled(ink) => vec![Mark::filled(area, ink)],
            Self::Tint(fill) => vec![Mark::Cells { areas: vec![area], fill, tone: Tone::Pale }],
            Self::Outline(stroke) => vec![Mark::outline(area, stroke)],
            Self::Waiting => vec![symbols::waiting(area)],
            Self::Interruption => {
                vec![Mark::filled(area, Ink::Job(0)), symbols::interruption(area, Ink::Job(0))]
            }
            Self::Completion => vec![symbols::completion(area.middle(), Ink::Idle)],
            Self::Shifted(lag) => {
                let tip = if lag == Lag::Later { area.right() } else { area.x };
                lag.arrow([tip, area.middle()[1]], Ink::Idle).into()
            }
        }
    }
}

/// A file stands alone, so its legend names the jobs and the highlighted progressions as well as the marks.
pub fn for_file(chart: &Chart<'_>, drawn: &[Figure]) -> Figure {
    let mut entries = scale_entry(chart).map_or_else(|| job_entries(chart), |scale| vec![scale]);
    entries.extend(mark_entries(chart, drawn));
    entries.extend(progression_entries(chart));
    set_in_lines(entries, chart.width)
}

/// What the shades mean, if colour shows an amount. The darkest is first, as it is in a good schedule.
pub fn scale_entry(chart: &Chart<'_>) -> Option<Entry> {
    let steps = chart.colours.scale.as_ref()?.steps();
    let title = chart.colours.colouring.title(chart.timeline.instance());
    let shades = steps.iter().rev().map(|step| (step.ink, Words::plain(step.label()))).collect();
    Some(Entry { shades, ..Entry::note(Words::plain(title)) })
}

fn job_entries(chart: &Chart<'_>) -> Vec<Entry> {
    let jobs = chart.timeline.instance().jobs();
    if jobs.len() > MOST_JOBS {
        let note = format!("{} jobs share {} colours", grouped(jobs.len()), palette::JOBS.len());
        return vec![Entry::note(Words::plain(note))];
    }
    let names = Names::among(jobs.iter().filter_map(Job::name), LONGEST_NAME);
    let mut entries = Vec::new();
    for (index, job) in jobs.iter().enumerate() {
        let name = match job.name() {
            Some(name) => format!("{}: {}", index + 1, names.short(name)),
            None => format!("Job {}", index + 1),
        };
        entries.push(Entry::new(Symbol::Filled(chart.ink_of(index)), Words::plain(name)));
    }
    entries
}

/// Explains only the marks that are in the figures.
pub fn mark_entries(chart: &Chart<'_>, drawn: &[Figure]) -> Vec<Entry> {
    let view = chart.view;
    let bars = || drawn.iter().flat_map(|figure| &figure.bars);
    let below_bars = || drawn.iter().flat_map(|figure| &figure.below);
    let is_box = |mark: &Mark| matches!(mark, Mark::Box { .. });
    let is_triangle = |mark: &Mark| matches!(mark, Mark::Triangle { .. });
    let is_waiting = |mark: &Mark| matches!(mark, Mark::Line { stroke: symbols::WAITING, .. });

    let mut entries = Vec::new();
    if view == View::Area {
        entries.extend(area_entries(chart));
    }
    if drawn.iter().any(Figure::is_merged) {
        entries.push(Entry::note(Words::plain(match view {
            View::Lanes => "Merged: a block is one job, until it ends or waits",
            View::Machines | View::Jobs | View::Area => "Merged: each cell shows one of its loops",
        })));
    } else if view != View::Area
        && let Some(bar) = bars().find(|bar| is_clear_example(bar))
    {
        entries.push(how_to_read(bar));
    } else if view == View::Lanes {
        entries.push(Entry::note(Words::plain("A block is one job, until it ends or waits")));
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
    // While a preview is open these come and go with the pointer, and the legend should not.
    if chart.emphasis.preview == Preview::Closed && below_bars().any(is_triangle) {
        entries.push(Entry::new(Symbol::Completion, Words::plain("job completes")));
        for (lag, words) in [(Lag::Later, "later than below"), (Lag::Earlier, "earlier than below")] {
            if below_bars().any(|mark| Lag::shown_by(mark) == Some(lag)) {
                entries.push(Entry::new(Symbol::Shifted(lag), Words::plain(words)));
            }
        }
    }
    entries
}

fn area_entries(chart: &Chart<'_>) -> Vec<Entry> {
    // It is no job's colour, and has a tint in print too.
    let ink = Ink::Idle;
    let mut entries = vec![
        Entry::note(Words::plain("Height is weight w, width is completion C, area is w·C")),
        Entry::new(Symbol::Filled(ink), Words::plain("in work")),
        Entry::new(Symbol::Tint(ink), Words::plain("waiting")),
    ];
    if chart.emphasis.compared.is_some() && !chart.emphasis.hides_completions {
        entries.push(Entry::note(Words::plain("(+/−) area against below")));
    }
    entries
}

/// With two equal numbers, an example would not show which is the job and which the loop.
fn is_clear_example(bar: &Bar) -> bool {
    let names_loop = |mark: &Mark| matches!(mark, Mark::Text(text) if !text.words.subscript.is_empty());
    let has_two_lines = bar.marks.iter().filter(|mark| matches!(mark, Mark::Text(_))).count() > 1;
    (has_two_lines || bar.marks.iter().any(names_loop)) && bar.id.index() != bar.id.job()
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
    let mut lines = Lines { figure: Figure::new(width, LINE_HEIGHT), x: LEFT_MARGIN };
    for Entry { symbol, words, shades } in entries {
        let indent = if symbol.is_some() { SYMBOL_INDENT } else { 0.0 };
        let [x, y] = lines.take(indent + words.width(TEXT_SIZE));
        if let Some(symbol) = symbol {
            let area = Area { x, y: y - SYMBOL_SIZE / 2.0, width: SYMBOL_SIZE, height: SYMBOL_SIZE };
            lines.figure.above.extend(symbol.marks(area));
        }
        lines.figure.above.push(Mark::text([x + indent, y], words, TEXT_SIZE, Anchor::Start, Ink::Muted));
        if !shades.is_empty() {
            lines.set_shades(shades);
        }
        lines.x += ENTRY_GAP;
    }
    lines.figure
}

struct Lines {
    figure: Figure,
    /// From here on, the last line is free.
    x: f64,
}

impl Lines {
    /// Begins a new line unless the last has room for this length.
    fn make_room(&mut self, length: f64) {
        if self.x > LEFT_MARGIN && self.x + length > self.figure.width {
            self.x = LEFT_MARGIN;
            self.figure.height += LINE_HEIGHT;
        }
    }

    /// Gives the left end of the room, halfway up its line.
    fn take(&mut self, length: f64) -> [f64; 2] {
        self.make_room(length);
        self.x += length;
        [self.x - length, self.figure.height - LINE_HEIGHT / 2.0]
    }

    /// They stay on one line if they can.
    fn set_shades(&mut self, shades: Vec<(Ink, Words)>) {
        let width_of = |label: &Words| label.width(SHADE_TEXT_SIZE) + SHADE_MARGINS;
        self.x += SHADE_INDENT;
        self.make_room(shades.iter().map(|(_, label)| width_of(label)).sum());
        for (ink, label) in shades {
            let width = width_of(&label);
            let [x, y] = self.take(width);
            let area = Area { x, y: y - SHADE_HEIGHT / 2.0, width, height: SHADE_HEIGHT };
            self.figure.above.push(Mark::filled(area, ink));
            let text = Mark::text(area.middle(), label, SHADE_TEXT_SIZE, Anchor::Middle, ink.for_text());
            self.figure.above.push(text);
        }
    }
}
