//! Each job's strip, from time 0 to its completion, and the outline of each staircase.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::chart::figure::{Area, Figure, Ink, Mark, Stroke, Tone};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::stairs::Stairs;
use crate::model::{LoopId, Time, Weight};

/// With more rows in view, the low ones are joined.
const MOST_SINGLE_STRIPS: usize = 200;
/// Of the strip that stands for several rows.
const BAND_HEIGHT: f64 = 2.0;
/// Lines between them would cover strips that are lower than this on average.
const LOWEST_TO_RULE: f64 = 5.0;
/// An outline would cover a lower staircase of such strips.
const LOWEST_TO_OUTLINE: f64 = 24.0;
const OUTLINE: Stroke = Stroke::solid(Ink::Text, 1.0);
const DIAGONAL: Stroke = Stroke::dashed(Ink::Muted, 1.0);
const BETWEEN_STRIPS: Stroke = Stroke::solid(Ink::Idle, 0.6);

/// The bars lie on the strips, so only the waiting is left pale.
pub fn draw(chart: &Chart<'_>, frame: &Frame, stairs: &Stairs, figure: &mut Figure) {
    let bands: Vec<Range<usize>> = if frame.rows.len() > MOST_SINGLE_STRIPS {
        stairs.bands(BAND_HEIGHT)
    } else {
        frame.rows.clone().map(|row| row..row + 1).collect()
    };
    draw_tints(chart, frame, &bands, figure);

    let is_ruled = frame.row_height() >= LOWEST_TO_RULE;
    if !is_ruled && frame.area.height < LOWEST_TO_OUTLINE * stairs.in_view().count() as f64 {
        return;
    }
    for (_, rows) in stairs.in_view() {
        let own = bands.iter().filter(|band| rows.contains(&band.start));
        let strips: Vec<Area> = own.map(|band| strip(chart, frame, band, Time::MAX)).collect();
        // Where no gaps part the lanes, one may lie wholly within another's band.
        let Some((_, uppers)) = strips.split_last() else { continue };
        if is_ruled {
            for upper in uppers {
                let y = upper.bottom();
                figure.above.push(Mark::line([upper.x, y], [upper.right(), y], BETWEEN_STRIPS));
            }
        }
        figure.above.push(outline(&strips));
        if is_ruled {
            figure.above.extend(diagonal(chart, frame, &rows));
        }
    }
}

/// A tint ends at the cursor, and so shows what the job has cost until then.
fn draw_tints(chart: &Chart<'_>, frame: &Frame, bands: &[Range<usize>], figure: &mut Figure) {
    let until = chart.emphasis.cursor.unwrap_or(Time::MAX);
    let mut by_ink: BTreeMap<Ink, Vec<Area>> = BTreeMap::new();
    for band in bands {
        let job = chart.rows().job(frame.sample_of(band));
        if !chart.emphasis.fades_job(job) {
            by_ink.entry(chart.ink_of(job)).or_default().push(strip(chart, frame, band, until));
        }
    }
    figure.below.extend(by_ink.into_iter().map(|(fill, areas)| Mark::Cells {
        areas,
        fill,
        tone: Tone::Pale,
    }));
}

fn strip(chart: &Chart<'_>, frame: &Frame, band: &Range<usize>, until: Time) -> Area {
    let completion = chart.timeline.schedule().completion(chart.rows().job(frame.sample_of(band)));
    let x = frame.area.x;
    let width = frame.x(completion.min(until)) - x;
    Area { x, y: frame.y(band.start), width, height: frame.height_of(band.clone()) }
}

/// Where every weight equals its job's loops and no job waits, the corners of a lane's jobs lie on one line.
/// It shows that the lane is half a rectangle, plus half of each job's own (Lemma 4.2).
fn diagonal(chart: &Chart<'_>, frame: &Frame, rows: &Range<usize>) -> Option<Mark> {
    let schedule = chart.timeline.schedule();
    let instance = schedule.instance();
    let start = schedule.start(LoopId::new(chart.rows().job(rows.start), 0));
    let mut end = start;
    for job in rows.clone().map(|row| chart.rows().job(row)) {
        let own = &instance.jobs()[job];
        end += instance.length(job);
        if own.weight() != Weight::whole(own.loops()) || schedule.completion(job) != end {
            return None;
        }
    }
    let top = frame.y(rows.start);
    let line =
        Mark::line([frame.x(start), top], [frame.x(end), top + frame.height_of(rows.clone())], DIAGONAL);
    (instance.is_unit() && chart.window.is_none()).then_some(line)
}

/// Along the top, down the steps, and back along the bottom and the left.
fn outline(strips: &[Area]) -> Mark {
    let corner = [strips[0].x, strips[0].y];
    let mut points = vec![corner];
    for strip in strips {
        points.extend([[strip.right(), strip.y], [strip.right(), strip.bottom()]]);
    }
    let last = strips[strips.len() - 1];
    points.extend([[last.x, last.bottom()], corner]);
    Mark::Line { points, stroke: OUTLINE }
}
