//! What is written on a bar, as far as there is room for it.

use crate::chart::figure::{Anchor, Area, Ink, Mark};
use crate::chart::words::Words;
use crate::model::LoopId;

/// Smaller text cannot be read, and is left out.
const SMALLEST_SIZE: f64 = 9.0;
/// Of a job's number on its own.
const JOB_SIZE: f64 = 13.0;
/// Of a job's number with a subscript, which has to be readable too.
const SUBSCRIPTED_SIZE: f64 = 16.0;
/// Text takes this share of a bar's height, which leaves room for a subscript.
const HEIGHT_SHARE: f64 = 0.68;
/// That share of a low bar would be unreadable, so up to this height the text all but fills the bar.
const LOW_BAR: f64 = 11.0;
/// The room that a loop's label leaves, on its two sides together.
const LOOP_LABEL_MARGINS: f64 = 3.0;

/// From this height on, a bar has room for the job's number above the loop's.
const TWO_LINES: f64 = 28.0;
/// Two lines read better than a subscript on text smaller than this.
const SMALLEST_PREFERRED_SIZE: f64 = 12.0;
/// From the middle of a bar up to the first of two lines.
const FIRST_LINE_RISE: f64 = 5.0;
/// From the middle of a bar down to the second of two lines.
const SECOND_LINE_DROP: f64 = 8.0;

/// A job's label has only this one smaller size, so that a crowded chart looks even.
const SMALL_JOB_SIZE: f64 = 10.0;
/// It needs a bar of this height.
const LOWEST_FOR_JOB: f64 = 11.0;
/// No digit fits in this width, so the many cells of a merged chart need not be measured.
const TOO_NARROW_FOR_JOB: f64 = 10.0;
/// The room that a job's label leaves, on its two sides together.
const JOB_LABEL_MARGINS: f64 = 4.0;

/// The job with its loop as a subscript; on a narrow bar one above the other; or else the job alone.
pub fn of_loop(id: LoopId, area: Area, fill: Ink) -> Vec<Mark> {
    let on_bar = |at, words, size| Mark::text(at, words, size, Anchor::Middle, fill.for_text());
    let job = id.job() + 1;
    let index = id.index() + 1;
    let has_two_lines = area.height >= TWO_LINES;

    let words = Words::of_loop(id);
    let size = fitting_size(&words, area, SUBSCRIPTED_SIZE);
    let least_size = if has_two_lines { SMALLEST_PREFERRED_SIZE } else { SMALLEST_SIZE };
    if size >= least_size {
        return vec![on_bar(area.middle(), words, size)];
    }

    let words = Words::plain(job);
    let size = fitting_size(&words, area, JOB_SIZE);
    if size < SMALLEST_SIZE {
        return Vec::new();
    }
    if has_two_lines {
        let second_line = Words::plain(index);
        if fitting_size(&second_line, area, SMALLEST_SIZE) >= SMALLEST_SIZE {
            let [x, y] = area.middle();
            return vec![
                on_bar([x, y - FIRST_LINE_RISE], words, size),
                on_bar([x, y + SECOND_LINE_DROP], second_line, SMALLEST_SIZE),
            ];
        }
    }
    vec![on_bar(area.middle(), words, size)]
}

/// The job alone, for several of its loops side by side.
pub fn of_job(job: usize, area: Area, fill: Ink) -> Option<Mark> {
    if area.height < LOWEST_FOR_JOB || area.width <= TOO_NARROW_FOR_JOB {
        return None;
    }
    let words = Words::plain(job + 1);
    let fits = |&size: &f64| area.width > words.width(size) + JOB_LABEL_MARGINS && area.height > size;
    let size = [JOB_SIZE, SMALL_JOB_SIZE].into_iter().find(fits)?;
    Some(Mark::text(area.middle(), words, size, Anchor::Middle, fill.for_text()))
}

/// The largest whole size, up to `largest`, at which the words fit in the area.
fn fitting_size(words: &Words, area: Area, largest: f64) -> f64 {
    let by_height = (HEIGHT_SHARE * area.height).max(area.height.min(LOW_BAR) - 1.0);
    let by_width = (area.width - LOOP_LABEL_MARGINS) / words.width(1.0);
    largest.min(by_height).min(by_width).floor()
}
