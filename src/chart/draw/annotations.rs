//! What lies over the bars: the loop that is dragged, the dummy jobs, the veil and the time cursor.

use super::labels;
use crate::chart::emphasis::Dragged;
use crate::chart::figure::{Anchor, Area, Figure, Ink, Mark, Stroke};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::view::View;
use crate::chart::words::Words;
use crate::model::Time;

const TEXT_SIZE: f64 = 13.0;

const GHOST_OUTLINE: Stroke = Stroke::dashed(Ink::Accent, 2.0);
/// An outline would cover a ghost no wider than this.
const TOO_NARROW_FOR_OUTLINE: f64 = 4.0;

const DUMMY_OUTLINE: Stroke = Stroke::solid(Ink::Muted, 1.0);
/// A dummy job no wider than this is labelled with one letter.
const TOO_NARROW_FOR_WORD: f64 = 52.0;
/// A dummy job with a side no longer than this has no label.
const TOO_SMALL_FOR_LETTER: f64 = 12.0;

/// A veil no wider than this has no question mark.
const TOO_NARROW_FOR_QUESTION: f64 = 40.0;
const QUESTION_SIZE: f64 = 30.0;

const CURSOR_LINE: Stroke = Stroke::solid(Ink::Accent, 2.5);
/// How far the cursor reaches above the rows.
const CURSOR_RISE: f64 = 3.0;
/// How far the cursor reaches below the rows.
const CURSOR_DROP: f64 = 5.0;
/// From the top of the rows up to the cursor's caption.
const CURSOR_CAPTION_RISE: f64 = 12.0;

pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let emphasis = chart.emphasis;
    if let Some(dragged) = emphasis.dragged {
        draw_ghosts(chart, frame, dragged, figure);
    }
    if emphasis.shows_dummies && chart.view == View::Lanes {
        draw_dummies(frame, figure);
    }
    if let Some(veil) = emphasis.veil {
        draw_veil(frame, veil, figure);
    }
    if let Some(time) = emphasis.cursor
        && frame.is_in_view(time)
    {
        draw_cursor(chart, frame, time, figure);
    }
}

/// A dragged loop's bars, where they would be if it were dropped.
fn draw_ghosts(chart: &Chart<'_>, frame: &Frame, Dragged { id, start }: Dragged, figure: &mut Figure) {
    let rows = chart.rows();
    let old_start = chart.timeline.schedule().start(id);
    let moved = |time: Time| time - old_start + start;
    for row in rows.of_loop(id, start) {
        let times = rows.times(row, id);
        if let Some(area) = frame.bar(row, &(moved(times.start)..moved(times.end))) {
            let stroke = (area.width > TOO_NARROW_FOR_OUTLINE).then_some(GHOST_OUTLINE);
            let fill = chart.ink_of(id.job());
            figure.above.push(Mark::Box { area, fill: Some(fill), stroke });
            figure.above.extend(labels::of_loop(id, area, fill));
        }
    }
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

/// It lies under the bars, since loops that have begun reach into it.
fn draw_veil(frame: &Frame, from: Time, figure: &mut Figure) {
    let x = frame.x(from).clamp(frame.area.x, frame.area.right());
    let area = Area { x, width: frame.area.right() - x, ..frame.area };
    figure.below.push(Mark::Box { area, fill: Some(Ink::Grid), stroke: None });
    if area.width > TOO_NARROW_FOR_QUESTION {
        figure.below.push(Mark::text(
            area.middle(),
            Words::plain("?"),
            QUESTION_SIZE,
            Anchor::Middle,
            Ink::Muted,
        ));
    }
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
