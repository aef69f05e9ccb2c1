//! What a strip says: its height on the left, and its area on the right.

use crate::chart::area_labels::{self, LABEL_GAP, LARGEST_SIZE};
use crate::chart::figure::{Anchor, Figure, Ink, Mark};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::stairs::{Naming, Stairs};
use crate::chart::words::Words;
use crate::numeric::Decimal;

/// Smaller text cannot be read.
const SMALLEST_SIZE: f64 = 9.0;
/// Text may be this much larger than its strip is high, since digits do not fill their line.
const OVERHANG: f64 = 1.0;
/// The label of a lower strip could be taken for its neighbour's.
const LOWEST_STRIP: f64 = 4.0;
/// With rows lower than this on average, the few labels that fit would only be clutter.
const LOWEST_MEAN: f64 = 6.0;

pub fn draw(chart: &Chart<'_>, frame: &Frame, stairs: &Stairs, figure: &mut Figure) {
    if frame.row_height() < LOWEST_MEAN {
        return;
    }
    let height_of = |row: usize| frame.height_of(row..row + 1);
    let rows: Vec<usize> = frame.rows.clone().filter(|&row| height_of(row) >= LOWEST_STRIP).collect();
    // All labels have the size that the lowest strip allows, so that the chart looks even.
    let lowest = rows.iter().map(|&row| height_of(row)).fold(f64::MAX, f64::min);
    let size = (lowest + OVERHANG).clamp(SMALLEST_SIZE, LARGEST_SIZE).floor();

    let mut free_from = f64::MIN;
    for row in rows {
        let y = frame.y(row) + height_of(row) / 2.0;
        if y < free_from {
            continue;
        }
        free_from = y + size - OVERHANG;
        let job = chart.rows().job(row);
        if stairs.naming == Naming::Above {
            let right = frame.area.x - LABEL_GAP;
            let weight = fitted([area_labels::weight(chart.timeline.instance(), job)], size, right);
            figure.below.extend(
                weight.map(|(words, size)| Mark::text([right, y], words, size, Anchor::End, Ink::Muted)),
            );
        }
        figure.above.extend(area_label(chart, frame, job, y, size));
    }
}

fn area_label(chart: &Chart<'_>, frame: &Frame, job: usize, y: f64, size: f64) -> Option<Mark> {
    let emphasis = chart.emphasis;
    let schedule = chart.timeline.schedule();
    let completion = schedule.completion(job);
    let is_hidden =
        emphasis.hides_completions || emphasis.fades_job(job) || emphasis.is_after_cursor(completion);
    if is_hidden || !frame.is_in_view(completion) {
        return None;
    }
    let excess = emphasis.shift_of(schedule, job).map_or(Decimal::ZERO, |shift| shift.cost);
    let left = frame.x(completion) + LABEL_GAP;
    let (words, size) = fitted(area_labels::area(schedule, job, excess), size, chart.width - left)?;
    Some(Mark::text([left, y], words, size, Anchor::Start, Ink::Text))
}

/// The first wording that fits a width at a readable size, with that size.
fn fitted(wordings: impl IntoIterator<Item = Words>, largest: f64, width: f64) -> Option<(Words, f64)> {
    wordings.into_iter().find_map(|words| {
        let size = largest.min(width / words.width(1.0)).floor();
        (size >= SMALLEST_SIZE).then_some((words, size))
    })
}
