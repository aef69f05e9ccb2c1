//! The job that was searched for: an outline around its bars, and its figures above the rows.

use super::labels;
use crate::chart::emphasis::Preview;
use crate::chart::figure::{Anchor, Area, Figure, Ink, Mark, Stroke};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::view::View;
use crate::chart::words::{Words, first_to_fit};
use crate::model::LoopId;
use crate::text::words::{counted, grouped, shortened};

const TEXT_SIZE: f64 = 13.0;
/// From the top of the rows up to the middle of the caption.
const CAPTION_RISE: f64 = 13.0;
/// From the top of the rows up to where the line from the caption to the job begins.
const LEADER_RISE: f64 = 4.0;
const LINE: Stroke = Stroke::solid(Ink::Text, 1.5);
/// However short the job is and however low its row, it is drawn this large.
const LEAST_SIDE: f64 = 5.0;
/// They are drawn anew in every frame of a pan, so of more bars than this only a sample is taken.
const MOST_BARS: usize = 400;
const MOST_ROWS: usize = 40;
/// Bars of one row that are closer than this share an outline.
const TOUCHING: f64 = 3.0;
/// In characters.
const LONGEST_NAME: usize = 40;
const LONGEST_NAME_IN_SHORT: usize = 14;

pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let emphasis = chart.emphasis;
    let Some(job) = emphasis.found.filter(|&job| job < chart.timeline.instance().jobs().len()) else {
        return;
    };
    let blocks = blocks(chart, frame, job);
    let fill = chart.ink_of(job);
    // Merged cells may have missed the job.
    let is_merged = figure.is_merged();
    for &area in &blocks {
        figure.above.push(Mark::Box { area, fill: is_merged.then_some(fill), stroke: Some(LINE) });
        if is_merged {
            figure.above.extend(labels::of_job(job, area, fill));
        }
    }

    let is_margin_free = emphasis.cursor.is_none() && !matches!(emphasis.preview, Preview::Shown(..));
    if is_margin_free {
        draw_caption(chart, frame, job, blocks.first(), figure);
    }
}

/// The job's bars in view, with those that touch joined.
fn blocks(chart: &Chart<'_>, frame: &Frame, job: usize) -> Vec<Area> {
    let rows = chart.rows();
    let schedule = chart.timeline.schedule();
    let starts = &schedule.start_ticks()[job];
    let times = frame.times();
    let first = starts.partition_point(|&start| start <= times.start).saturating_sub(1);
    let end = starts.partition_point(|&start| start < times.end);

    // Only on the machines does a loop have more than one bar.
    let shown_rows = if chart.view == View::Machines { frame.rows.clone() } else { 0..1 };
    let offsets = shown_rows.clone().step_by(shown_rows.len().div_ceil(MOST_ROWS));
    let stride = ((end - first) * offsets.len()).div_ceil(MOST_BARS).max(1);

    let mut blocks: Vec<Area> = Vec::new();
    for offset in offsets {
        for index in (first..end).step_by(stride) {
            let id = LoopId::new(job, index);
            let last = LoopId::new(job, (index + stride).min(end) - 1);
            let row = rows.of_loop(id, starts[index]).start + offset;
            let Some(bar) = frame.bar(row, &(rows.times(row, id).start..rows.times(row, last).end)) else {
                continue;
            };
            match blocks.last_mut() {
                Some(block) if block.y == bar.y && bar.x - block.right() < TOUCHING => {
                    block.width = bar.right() - block.x;
                }
                _ => blocks.push(bar),
            }
        }
    }
    blocks.into_iter().map(large_enough).collect()
}

fn large_enough(area: Area) -> Area {
    let [x, y] = area.middle();
    let width = area.width.max(LEAST_SIDE);
    let height = area.height.max(LEAST_SIDE);
    Area { x: x - width / 2.0, y: y - height / 2.0, width, height }
}

/// Above the job's first block, with a line down to it.
fn draw_caption(chart: &Chart<'_>, frame: &Frame, job: usize, block: Option<&Area>, figure: &mut Figure) {
    let words = first_to_fit(wordings(chart, job), TEXT_SIZE, chart.width);
    let size = TEXT_SIZE.min(chart.width / words.width(1.0));
    let half = words.width(size) / 2.0;
    let [x, _] = block.unwrap_or(&frame.area).middle();
    if let Some(block) = block {
        figure.above.push(Mark::line([x, frame.area.y - LEADER_RISE], [x, block.y], LINE));
    }
    let (x, anchor) = match x {
        _ if x < half => (0.0, Anchor::Start),
        _ if x + half > chart.width => (chart.width, Anchor::End),
        _ => (x, Anchor::Middle),
    };
    figure.above.push(Mark::text([x, frame.area.y - CAPTION_RISE], words, size, anchor, Ink::Text));
}

/// From long to short.
fn wordings(chart: &Chart<'_>, job: usize) -> [Words; 4] {
    let schedule = chart.timeline.schedule();
    let stated = &chart.timeline.instance().jobs()[job];
    let title = |longest: usize| match stated.name() {
        Some(name) => format!("Job {}, {}", job + 1, shortened(name, longest)),
        None => format!("Job {}", job + 1),
    };
    let loops = stated.loops();
    let weight = grouped(stated.weight());
    let start = chart.time_label(schedule.start(LoopId::new(job, 0)));
    let end = chart.time_label(schedule.completion(job));
    let cost = grouped(schedule.cost_of(job));
    let story = format!("{}, weight {weight}, runs from {start} to {end}", counted(loops, "loop"));
    let figures = format!("L = {loops}, w = {weight}, C = {end}");
    [
        format!("{}: {story}, costs {weight}·{end} = {cost}", title(LONGEST_NAME)),
        format!("{}: {figures}", title(LONGEST_NAME)),
        format!("{}: {figures}", title(LONGEST_NAME_IN_SHORT)),
        format!("Job {}: {figures}", job + 1),
    ]
    .map(Words::plain)
}
