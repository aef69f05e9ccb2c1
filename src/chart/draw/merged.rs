//! Too many bars to draw: a grid of cells instead, each in the colour of a loop that runs there.
//! The cost depends on the grid, not on the schedule.

use std::collections::BTreeMap;
use std::ops::Range;

use super::labels;
use crate::analysis::progression::Progression;
use crate::chart::figure::{Area, Figure, Ink, Mark, Tone};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::view::View;
use crate::model::{LoopId, Time};

/// The page samples and draws every cell in every frame of a pan.
const MOST_CELLS: f64 = 4_000.0;
/// A job's row is mostly empty, so there is room for finer cells.
const MOST_CELLS_BY_JOB: f64 = 5.0 * MOST_CELLS;
/// In points. The colours of smaller cells would blur into one.
const SMALLEST_CELL: f64 = 2.0;
/// Rows no higher than this have no space to spare between them.
const TOO_LOW_FOR_PADDING: f64 = 6.0;
/// In a lane, this hair of space parts two jobs of one colour.
const LANE_GAP: f64 = 1.0;
/// A run no wider than this cannot spare that space.
const TOO_NARROW_FOR_GAP: f64 = 5.0;
/// Text is slow to lay out in a browser, so with more labels than this there are none.
const MOST_LABELS: usize = 200;

/// Picks the loop that stands for some times in a row, if any does.
type Sampler<'a> = &'a dyn Fn(usize, Range<Time>) -> Option<LoopId>;

/// Neighbouring cells that show the same job.
struct Run {
    job: usize,
    area: Area,
}

/// One layer shows the whole schedule, and one more lies over it for each highlighted progression.
pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let grid = Grid::new(chart.view, frame);
    let progressions = &chart.emphasis.progressions;

    let tone = if chart.emphasis.singles_out() { Tone::Faded } else { Tone::Plain };
    let runs = grid.runs(&|row, times| shown_loop(chart, row, times));
    draw_runs(chart, &runs, tone, figure);

    for progression in progressions {
        let runs = grid.runs(&|row, times| loop_of_progression(chart, progression, row, times));
        draw_runs(chart, &runs, Tone::Highlighted, figure);
    }
}

/// What the cursor or a faded job would fade as a bar is left out here.
fn shown_loop(chart: &Chart<'_>, row: usize, times: Range<Time>) -> Option<LoopId> {
    let emphasis = chart.emphasis;
    let is_shown = |id: &LoopId| {
        let start = chart.timeline.schedule().start(*id);
        !emphasis.fades_job(id.job()) && !emphasis.is_after_cursor(start) && !emphasis.veils(start)
    };
    chart.rows().first_within(row, times).filter(is_shown)
}

fn loop_of_progression(
    chart: &Chart<'_>,
    progression: &Progression,
    row: usize,
    times: Range<Time>,
) -> Option<LoopId> {
    let timeline = chart.timeline;
    match chart.view {
        View::Machines => {
            // With unit times, a loop reaches each machine one unit later than the one before.
            let delay = row as Time;
            let start = progression.starts_from(times.start.saturating_sub(delay)).next()?;
            if start + delay < times.end { timeline.at(start) } else { None }
        }
        View::Lanes if progression.start % timeline.instance().loop_time() != row as Time => None,
        View::Lanes | View::Jobs | View::Area => {
            let first = chart.rows().first_within(row, times);
            first.filter(|&id| progression.holds(timeline.schedule().start(id)))
        }
    }
}

/// One mark for each colour, and then the labels.
fn draw_runs(chart: &Chart<'_>, runs: &[Run], tone: Tone, figure: &mut Figure) {
    let mut by_ink: BTreeMap<Ink, Vec<Area>> = BTreeMap::new();
    for run in runs {
        by_ink.entry(chart.ink_of(run.job)).or_default().push(run.area);
    }
    figure.below.extend(by_ink.into_iter().map(|(fill, areas)| Mark::Cells { areas, fill, tone }));

    if tone == Tone::Faded {
        return;
    }
    let labels: Vec<Mark> =
        runs.iter().filter_map(|run| labels::of_job(run.job, run.area, chart.ink_of(run.job))).collect();
    if labels.len() <= MOST_LABELS {
        figure.below.extend(labels);
    }
}

/// The frame, cut into bands of one or more rows, and each band into cells.
struct Grid<'a> {
    view: View,
    frame: &'a Frame,
    bands: Vec<Range<usize>>,
    /// In time units.
    cell_length: Time,
}

impl<'a> Grid<'a> {
    fn new(view: View, frame: &'a Frame) -> Self {
        let bands = frame.bands(SMALLEST_CELL);
        let most_cells = if view.has_job_rows() { MOST_CELLS_BY_JOB } else { MOST_CELLS };
        let cell_width = (frame.area.width * bands.len() as f64 / most_cells).max(SMALLEST_CELL);
        let cell_length = (cell_width / frame.unit()).ceil() as Time;
        Self { view, frame, bands, cell_length }
    }

    fn runs(&self, sampler: Sampler<'_>) -> Vec<Run> {
        let mut runs = Vec::new();
        for band in &self.bands {
            self.add_band(band, sampler, &mut runs);
        }
        if self.view == View::Lanes {
            for run in runs.iter_mut().filter(|run| run.area.width > TOO_NARROW_FOR_GAP) {
                run.area.width -= LANE_GAP;
            }
        }
        runs
    }

    fn add_band(&self, band: &Range<usize>, sampler: Sampler<'_>, runs: &mut Vec<Run>) {
        let frame = self.frame;
        let padding = if frame.row_height() > TOO_LOW_FOR_PADDING { frame.row_padding() } else { 0.0 };
        let row = frame.sample_of(band);
        let y = frame.y(band.start) + padding;
        let height = frame.height_of(band.clone()) - 2.0 * padding;

        let mut previous_job = None;
        for cell in self.cells() {
            let Some(id) = self.sample(row, &cell, sampler) else {
                previous_job = None;
                continue;
            };
            let right = frame.x(cell.end);
            if previous_job == Some(id.job())
                && let Some(run) = runs.last_mut()
            {
                run.area.width = right - run.area.x;
            } else {
                let x = frame.x(cell.start);
                runs.push(Run { job: id.job(), area: Area { x, y, width: right - x, height } });
            }
            previous_job = Some(id.job());
        }
    }

    /// Cells keep to multiples of their length, so that they do not flicker while the user pans.
    fn cells(&self) -> impl Iterator<Item = Range<Time>> {
        let length = self.cell_length;
        let times = self.frame.times();
        (times.start / length..times.end.div_ceil(length))
            .map(move |index| index * length..(index + 1) * length)
    }

    fn sample(&self, row: usize, cell: &Range<Time>, sampler: Sampler<'_>) -> Option<LoopId> {
        // A machine takes the lanes in turn, so a fixed offset in each cell could always miss some of them.
        if self.view == View::Machines {
            let offset = scattered(row, cell.start) % self.cell_length;
            if let Some(id) = sampler(row, cell.start + offset..cell.end) {
                return Some(id);
            }
        }
        sampler(row, cell.clone())
    }
}

/// A hash, which looks random but is the same in every frame and on every device.
fn scattered(row: usize, time: Time) -> Time {
    /// 2⁶⁴ divided by the golden ratio, as in Fibonacci hashing.
    const MULTIPLIER: Time = 0x9E37_79B9_7F4A_7C15;
    let mixed = (time ^ ((row as Time) << 40)).wrapping_mul(MULTIPLIER);
    (mixed ^ (mixed >> 32)).wrapping_mul(MULTIPLIER) >> 32
}
