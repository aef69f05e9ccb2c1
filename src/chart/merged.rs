//! Too many bars to draw: a grid of cells instead, each in the colour of a loop that runs there.
//! The cost depends on the grid, not on the schedule.

use std::ops::Range;

use super::figure::{Area, Figure, Ink, Mark, Tone};
use super::{Chart, Frame, View, bars, palette};
use crate::model::{LoopId, Time};

const MOST_CELLS: f64 = 4_000.0;
const SMALLEST_CELL: f64 = 2.0;
const MOST_LABELS: usize = 200;

pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let rows = chart.rows();
    let dims = !chart.emphasis.progressions.is_empty();
    let tone = if dims { Tone::Faded } else { Tone::Plain };
    let is_shown = |id: &LoopId| {
        chart.emphasis.faded_jobs.get(id.job()) != Some(&true)
            && chart.emphasis.cursor.is_none_or(|cursor| chart.timeline.schedule().start(*id) <= cursor)
    };
    layer(chart, frame, figure, tone, &|row, times| rows.first_within(row, times).filter(is_shown));

    let m = chart.timeline.instance().loop_time();
    for progression in &chart.emphasis.progressions {
        let lit = |row: usize, times: Range<Time>| match chart.view {
            View::Machines => {
                let start = progression.starts_from(times.start.saturating_sub(row as Time)).next()?;
                chart.timeline.at(start).filter(|_| start + (row as Time) < times.end)
            }
            View::Progressions if progression.start % m != row as Time => None,
            _ => rows
                .first_within(row, times)
                .filter(|&id| progression.holds(chart.timeline.schedule().start(id))),
        };
        layer(chart, frame, figure, Tone::Highlighted, &lit);
    }
}

/// Looks random, but is the same in every frame and on every device.
fn scattered(row: usize, time: Time) -> Time {
    const ODD: Time = 0x9E37_79B9_7F4A_7C15;
    let mixed = (time ^ (row as Time) << 40).wrapping_mul(ODD);
    (mixed ^ mixed >> 32).wrapping_mul(ODD) >> 32
}

type Sampler<'a> = &'a dyn Fn(usize, Range<Time>) -> Option<LoopId>;

fn layer(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure, tone: Tone, sample: Sampler<'_>) {
    let rows_per_band = (SMALLEST_CELL / frame.row_height()).ceil() as usize;
    let bands = frame.rows.len().div_ceil(rows_per_band);
    // A job's row is mostly empty, so there is room for finer cells.
    let most_cells = if chart.view == View::Jobs { 5.0 * MOST_CELLS } else { MOST_CELLS };
    let width = (frame.area.width * bands as f64 / most_cells).max(SMALLEST_CELL);
    // Cells keep to multiples of their length, so that they do not flicker while the user pans.
    let (step, times) = ((width / frame.unit()).ceil() as Time, frame.times());
    let gap = if frame.row_height() > 6.0 { (frame.row_height() / 12.0).min(4.0) } else { 0.0 };
    let mut runs: Vec<(usize, Area)> = Vec::new();
    for row in frame.rows.clone().step_by(rows_per_band) {
        let height = frame.row_height() * rows_per_band.min(frame.rows.end - row) as f64 - 2.0 * gap;
        let mut last = None;
        for from in (times.start / step..times.end.div_ceil(step)).map(|cell| cell * step) {
            // A machine takes the lanes in turn, so a fixed place in each cell could always miss some of them.
            let skip = if chart.view == View::Machines { scattered(row, from) % step } else { 0 };
            let id = sample(row, from + skip..from + step).or_else(|| sample(row, from..from + step));
            let (job, x, right) = (id.map(|id| id.job()), frame.x(from), frame.x(from + step));
            match runs.last_mut() {
                Some((_, area)) if job.is_some() && job == last => area.width = right - area.x,
                _ => runs.extend(
                    job.map(|job| (job, Area { x, y: frame.y(row) + gap, width: right - x, height })),
                ),
            }
            last = job;
        }
    }
    let mut by_colour: Vec<Vec<Area>> = vec![Vec::new(); palette::JOBS.len()];
    for (job, area) in &mut runs {
        // A hair of space parts two jobs of one colour.
        area.width -= if chart.view == View::Progressions && area.width > 5.0 { 1.0 } else { 0.0 };
        if let Ink::Job(colour) = chart.ink(*job) {
            by_colour[colour].push(*area);
        }
    }
    let cells = by_colour.into_iter().enumerate().filter(|(_, areas)| !areas.is_empty());
    figure.below.extend(cells.map(|(colour, areas)| Mark::Cells { areas, fill: Ink::Job(colour), tone }));
    let labels: Vec<Mark> = runs.iter().filter_map(|&(job, area)| bars::job_label(job, area)).collect();
    if tone != Tone::Faded && labels.len() <= MOST_LABELS {
        figure.below.extend(labels);
    }
}
