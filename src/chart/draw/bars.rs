//! The bars in view, one by one, with the idle time between them.

use super::labels;
use crate::chart::emphasis::Emphasis;
use crate::chart::figure::{Area, Bar, Figure, Ink, Mark, Stroke, Tone};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::symbols;
use crate::chart::view::View;
use crate::model::{LoopId, Time};

/// A browser redraws this many within a frame.
const MOST_BARS: usize = 540;
/// However short an operation is, its bar can be seen.
const NARROWEST_BAR: f64 = 1.5;
/// Bars closer than this have only their padding between them.
const TOUCHING: f64 = 2.5;
/// A box no wider than this is too small for the dashes of idle time.
const TOO_NARROW_FOR_IDLE: f64 = 3.0;
/// An outline would cover a box with a side no longer than this.
const TOO_SMALL_FOR_OUTLINE: f64 = 5.0;
/// On a bar no wider than this, a turned-down corner would be a speck.
const TOO_NARROW_FOR_CORNER: f64 = 6.0;
/// A loop of this width has room for a job's number of three digits, and for its own.
const NARROWEST_SINGLE_LOOP: f64 = 44.0;
/// Narrower loops in a strip would each repeat the job's number alone.
const NARROWEST_NAMED_IN_STRIP: f64 = 17.0;
/// The bars of a block overlap this much, so that no seam shows between them.
const BLOCK_OVERLAP: f64 = 0.6;
/// A block ends this far short of its time.
const BLOCK_GAP: f64 = 1.0;
const FOCUS_OUTLINE: Stroke = Stroke::solid(Ink::Text, 3.5);

/// A loop, and a row in which it has a bar.
#[derive(Clone, Copy)]
pub struct LoopInRow {
    row: usize,
    id: LoopId,
}

/// What is in view, row by row and then by time. `None` if it is too much to draw as bars.
pub fn in_view(chart: &Chart<'_>, frame: &Frame) -> Option<Vec<LoopInRow>> {
    let mut loops = Vec::new();
    for row in frame.rows.clone() {
        for id in chart.rows().within(row, frame.times()) {
            if loops.len() == MOST_BARS {
                return None;
            }
            if !chart.emphasis.veils(chart.timeline.schedule().start(id)) {
                loops.push(LoopInRow { row, id });
            }
        }
    }
    Some(loops)
}

pub fn draw(chart: &Chart<'_>, frame: &Frame, loops: &[LoopInRow], figure: &mut Figure) {
    for one_row in loops.chunk_by(|a, b| a.row == b.row) {
        draw_row(chart, frame, one_row, figure);
    }
    label_runs(&mut figure.bars);
}

fn draw_row(chart: &Chart<'_>, frame: &Frame, loops: &[LoopInRow], figure: &mut Figure) {
    let rows = chart.rows();
    let mut free_from = rows.opening(loops[0].row);
    for &LoopInRow { row, id } in loops {
        let times = rows.times(row, id);
        if times.start > free_from
            && let Some(area) = frame.bar(row, &(free_from..times.start))
        {
            draw_gap(chart.view, area, figure);
        }
        if let Some(mut area) = frame.bar(row, &times) {
            let mut label = Label::Own;
            if joins_loops(chart, frame) {
                area = in_block(chart, frame, id, area);
                label = Label::ByRun;
            } else if chart.view == View::Area && area.width < NARROWEST_NAMED_IN_STRIP {
                label = Label::ByRun;
            }
            draw_bar(chart, id, rows.machine(row), times.start, area, label, figure);
        }
        free_from = times.end;
    }
}

/// Neighbours in a lane are often of one shade, so there each job is drawn as one block, unless its loops
/// are wide enough to be read one by one.
fn joins_loops(chart: &Chart<'_>, frame: &Frame) -> bool {
    let loop_width = chart.timeline.instance().loop_time() as f64 * frame.unit();
    chart.view == View::Lanes && chart.colours.scale.is_some() && loop_width < NARROWEST_SINGLE_LOOP
}

/// A bar reaches its job's next loop if that follows at once, and else ends short of its time.
fn in_block(chart: &Chart<'_>, frame: &Frame, id: LoopId, bar: Area) -> Area {
    let schedule = chart.timeline.schedule();
    let goes_on = id.next(schedule.instance()).is_some_and(|next| !schedule.is_interrupted_before(next));
    let padding = bar.x - frame.x(schedule.start(id));
    let right = frame.x(schedule.end(id)) + if goes_on { padding + BLOCK_OVERLAP } else { -BLOCK_GAP };
    Area { width: right.min(frame.area.right()) - bar.x, ..bar }
}

/// Whether a bar names its loop, or leaves it to its run to name the job.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Label {
    Own,
    ByRun,
}

/// Between two bars, a job waits, and a machine or a lane is idle.
fn draw_gap(view: View, area: Area, figure: &mut Figure) {
    let has_room = area.width > TOO_NARROW_FOR_IDLE && area.height > TOO_SMALL_FOR_OUTLINE;
    match view {
        View::Jobs => figure.below.push(symbols::waiting(area)),
        View::Machines | View::Lanes if has_room => figure.below.push(Mark::outline(area, symbols::IDLE)),
        // In the view of areas, the strip shows through.
        _ => {}
    }
}

fn draw_bar(
    chart: &Chart<'_>,
    id: LoopId,
    machine: usize,
    start: Time,
    mut area: Area,
    label: Label,
    figure: &mut Figure,
) {
    let emphasis = chart.emphasis;
    let schedule = chart.timeline.schedule();
    let highlight =
        emphasis.progressions.iter().position(|progression| progression.holds(schedule.start(id)));
    let tone = match highlight {
        Some(_) => Tone::Highlighted,
        None if fades(emphasis, id, start) => Tone::Faded,
        None => Tone::Plain,
    };

    area.width = area.width.max(NARROWEST_BAR);

    let ink = chart.ink_of(id.job());
    let mut marks = vec![Mark::filled(area, ink)];
    if label == Label::Own {
        marks.extend(labels::of_loop(id, area, ink));
    }
    // In a job's own row, the wait itself can be seen.
    let shows_interruptions =
        machine == 0 && !chart.view.has_job_rows() && area.width > TOO_NARROW_FOR_CORNER;
    if shows_interruptions && schedule.is_interrupted_before(id) {
        marks.push(symbols::interruption(area, ink));
    }
    figure.bars.push(Bar { id, machine, start, area, ink, tone, marks });

    if let Some(stroke) = outline(emphasis, id, highlight, area) {
        figure.above.push(Mark::outline(area, stroke));
    }
}

/// Whether a bar fades, given that it is in no highlighted progression.
fn fades(emphasis: &Emphasis, id: LoopId, start: Time) -> bool {
    let stands_out = emphasis.found == Some(id.job()) || emphasis.faults().contains(&id);
    (emphasis.singles_out() && !stands_out) || emphasis.is_after_cursor(start) || emphasis.fades_job(id.job())
}

/// `highlight` says which of the highlighted progressions holds the loop.
fn outline(emphasis: &Emphasis, id: LoopId, highlight: Option<usize>, area: Area) -> Option<Stroke> {
    if emphasis.focus == Some(id) {
        Some(FOCUS_OUTLINE)
    } else if area.shorter_side() > TOO_SMALL_FOR_OUTLINE {
        symbols::PROGRESSION_OUTLINES.get(highlight?).copied()
    } else {
        None
    }
}

/// Touching bars of one job that are each too narrow for a label share one.
fn label_runs(bars: &mut [Bar]) {
    let is_bare = |bar: &Bar| !bar.marks.iter().any(|mark| matches!(mark, Mark::Text(_)));
    for run in bars.chunk_by_mut(is_same_run) {
        if !run.iter().all(is_bare) {
            continue;
        }
        let first = run[0].area;
        // The last bar carries the label, so that none of the others is painted over it.
        let last = &mut run[run.len() - 1];
        let area = Area { width: last.area.right() - first.x, ..first };
        if let Some(label) = labels::of_job(last.id.job(), area, last.ink) {
            last.marks.push(label);
        }
    }
}

fn is_same_run(bar: &Bar, next: &Bar) -> bool {
    bar.id.job() == next.id.job()
        && bar.area.y == next.area.y
        && bar.tone == next.tone
        && next.area.x - bar.area.right() < TOUCHING
}
