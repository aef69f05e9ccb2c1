//! What lies over the bars: the ghosts of a preview, the dummy jobs, the bracket of δ, and the time cursor.

use super::labels;
use crate::chart::figure::{Anchor, Area, Figure, Ink, Mark, Stroke};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::view::View;
use crate::chart::words::Words;
use crate::model::{LoopId, Time};
use crate::text::words::grouped;

const TEXT_SIZE: f64 = 13.0;
const PREVIEW_LINE_WIDTH: f64 = 1.5;

/// A preview is redrawn as the pointer moves, so it has about as many ghosts as a chart may have bars.
const MOST_GHOSTS: usize = 600;
/// A ghost takes this share of a bar's height, at the bottom, so that the bar that is there now still shows.
const GHOST_HEIGHT: f64 = 0.44;
/// The share of a bar's height that is left above a ghost.
const ABOVE_GHOST: f64 = 0.56;
/// An outline would cover a ghost no wider than this.
const TOO_NARROW_FOR_OUTLINE: f64 = 4.0;

const DUMMY_OUTLINE: Stroke = Stroke::solid(Ink::Muted, 1.0);
/// A dummy job no wider than this is labelled with one letter.
const TOO_NARROW_FOR_WORD: f64 = 52.0;
/// A dummy job with a side no longer than this has no label.
const TOO_SMALL_FOR_LETTER: f64 = 12.0;

/// From the top of the rows up to the bracket.
const BRACKET_RISE: f64 = 4.0;
/// How far the bracket's ends point down.
const BRACKET_END: f64 = 5.0;
/// From the bracket up to its caption.
const BRACKET_CAPTION_RISE: f64 = 9.0;

const CURSOR_LINE: Stroke = Stroke::solid(Ink::Accent, 2.5);
/// How far the cursor reaches above the rows.
const CURSOR_RISE: f64 = 3.0;
/// How far the cursor reaches below the rows.
const CURSOR_DROP: f64 = 5.0;
/// From the top of the rows up to the cursor's caption.
const CURSOR_CAPTION_RISE: f64 = 12.0;

pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let emphasis = chart.emphasis;
    let preview_ink = if emphasis.faults.is_empty() { Ink::Accent } else { Ink::Danger };

    let ghosts = emphasis.ghosts.iter().flat_map(|&(id, start)| ghosts_of(chart, frame, id, start));
    for ghost in ghosts.take(MOST_GHOSTS) {
        draw_ghost(chart, ghost, preview_ink, figure);
    }
    if emphasis.shows_dummies && chart.view == View::Lanes {
        draw_dummies(frame, figure);
    }
    if let [first, second] = emphasis.progressions[..]
        && !emphasis.ghosts.is_empty()
    {
        draw_bracket(frame, first.start, second.start, preview_ink, figure);
    }
    if let Some(time) = emphasis.cursor
        && frame.is_in_view(time)
    {
        draw_cursor(chart, frame, time, figure);
    }
}

/// Where a bar would be after the previewed move.
#[derive(Clone, Copy)]
struct Ghost {
    id: LoopId,
    area: Area,
}

/// The ghosts in view of a loop that would move to `start`.
fn ghosts_of(chart: &Chart<'_>, frame: &Frame, id: LoopId, start: Time) -> impl Iterator<Item = Ghost> {
    let rows = chart.rows();
    let old_start = chart.timeline.schedule().start(id);
    let moved = move |time: Time| time - old_start + start;
    rows.of_loop(id, start).filter_map(move |row| {
        let times = rows.times(row, id);
        let bar = frame.bar(row, &(moved(times.start)..moved(times.end)))?;
        let area = Area { y: bar.y + bar.height * ABOVE_GHOST, height: bar.height * GHOST_HEIGHT, ..bar };
        Some(Ghost { id, area })
    })
}

fn draw_ghost(chart: &Chart<'_>, Ghost { id, area }: Ghost, ink: Ink, figure: &mut Figure) {
    let stroke = (area.width > TOO_NARROW_FOR_OUTLINE).then_some(Stroke::dashed(ink, PREVIEW_LINE_WIDTH));
    figure.above.push(Mark::Box { area, fill: Some(chart.ink_of(id.job())), stroke });
    figure.above.extend(labels::of_loop(id, area));
}

/// Lane i opens at time i, as if a dummy job ran in it until then (Definition 5.3).
fn draw_dummies(frame: &Frame, figure: &mut Figure) {
    for lane in frame.rows.clone() {
        let Some(area) = frame.bar(lane, &(0..lane as Time)) else {
            continue;
        };
        figure.above.push(Mark::Box { area, fill: Some(Ink::Grid), stroke: Some(DUMMY_OUTLINE) });
        if area.shorter_side() > TOO_SMALL_FOR_LETTER {
            let words = Words::plain(if area.width > TOO_NARROW_FOR_WORD { "dummy" } else { "D" });
            figure.above.push(Mark::text(area.middle(), words, TEXT_SIZE, Anchor::Middle, Ink::Text));
        }
    }
}

/// Spans the distance δ between the starts of the two progressions of an interchange (Definition 3.3).
fn draw_bracket(frame: &Frame, start: Time, other_start: Time, ink: Ink, figure: &mut Figure) {
    let left = frame.x(start.min(other_start));
    let right = frame.x(start.max(other_start));
    let y = frame.area.y - BRACKET_RISE;
    figure.above.push(Mark::Line {
        points: vec![[left, y + BRACKET_END], [left, y], [right, y], [right, y + BRACKET_END]],
        stroke: Stroke::solid(ink, PREVIEW_LINE_WIDTH),
    });
    let caption = format!("δ = {}", grouped(start.abs_diff(other_start)));
    draw_caption([(left + right) / 2.0, y - BRACKET_CAPTION_RISE], caption, ink, figure);
}

fn draw_cursor(chart: &Chart<'_>, frame: &Frame, time: Time, figure: &mut Figure) {
    let x = frame.x(time);
    let top = frame.area.y;
    let bottom = frame.area.bottom();
    figure.above.push(Mark::line([x, top - CURSOR_RISE], [x, bottom + CURSOR_DROP], CURSOR_LINE));
    draw_caption(
        [x, top - CURSOR_CAPTION_RISE],
        format!("t = {}", chart.time_label(time)),
        Ink::Accent,
        figure,
    );
}

/// Centred on a point, unless it would then stick out on the right.
fn draw_caption([x, y]: [f64; 2], caption: String, ink: Ink, figure: &mut Figure) {
    let words = Words::plain(caption);
    let x = x.min(figure.width - words.width(TEXT_SIZE) / 2.0);
    figure.above.push(Mark::text([x, y], words, TEXT_SIZE, Anchor::Middle, ink));
}
