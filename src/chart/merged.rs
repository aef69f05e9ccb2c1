//! Too many bars to draw: a grid of cells instead, each in the colour of a loop that runs there.
//! The cost depends on the grid, not on the schedule.

use std::ops::Range;

use super::figure::{Area, Figure, Ink, Mark, Tone};
use super::{Chart, Frame, View, palette};
use crate::model::{LoopId, Time};

const MOST_CELLS: f64 = 4_000.0;
const SMALLEST_CELL: f64 = 2.0;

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
    let mut by_colour: Vec<Vec<Area>> = vec![Vec::new(); palette::JOBS.len()];
    for row in frame.rows.clone().step_by(rows_per_band) {
        let height = frame.row_height() * rows_per_band.min(frame.rows.end - row) as f64 - 2.0 * gap;
        let mut last = None;
        for from in (times.start / step..times.end.div_ceil(step)).map(|cell| cell * step) {
            let ink = sample(row, from..from + step).map(|id| chart.ink(id.job()));
            if let Some(Ink::Job(colour)) = ink {
                let (x, right) = (frame.x(from), frame.x(from + step));
                match by_colour[colour].last_mut().filter(|_| last == ink) {
                    Some(area) => area.width = right - area.x,
                    None => {
                        by_colour[colour].push(Area { x, y: frame.y(row) + gap, width: right - x, height })
                    }
                }
            }
            last = ink;
        }
    }
    let cells = by_colour.into_iter().enumerate().filter(|(_, areas)| !areas.is_empty());
    figure.below.extend(cells.map(|(colour, areas)| Mark::Cells { areas, fill: Ink::Job(colour), tone }));
}
