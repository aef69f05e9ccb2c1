//! The rows' labels, the time axis and the completion times under it.

use super::figure::{Anchor, Figure, Ink, Mark, Stroke, Words};
use super::rows::LABEL_SIZE;
use super::{Chart, Frame};
use crate::model::Time;
use crate::text::words::grouped;

/// Under the rows.
pub const HEIGHT: f64 = 62.0;
const SIZE: f64 = 12.0;
/// With more jobs ending in view, their marks would be a smear.
const MOST_COMPLETIONS: usize = 120;

pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let (area, bottom) = (frame.area, frame.bottom());
    let every = round_step(LABEL_SIZE / frame.row_height()) as usize;
    for row in frame.rows.clone().filter(|row| (row + 1).is_multiple_of(every)) {
        let at = [area.x - 8.0, frame.y(row) + frame.row_height() / 2.0];
        let size = LABEL_SIZE.min(frame.row_height() * every as f64 - 2.0);
        figure.below.push(Mark::text(
            at,
            chart.rows().label(row, chart.width),
            size,
            Anchor::End,
            Ink::Muted,
        ));
    }
    let times = frame.times();
    let step = round_step((Words::plain(grouped(times.end)).width(SIZE) + 14.0) / frame.unit());
    for time in
        (times.start / step..=times.end / step).map(|tick| tick * step).filter(|&time| frame.is_in_view(time))
    {
        let (x, words) = (frame.x(time), Words::plain(grouped(time)));
        figure.below.push(Mark::line([x, area.y], [x, bottom + 4.0], Stroke::solid(Ink::Grid, 1.0)));
        figure.below.push(Mark::text(
            [inside(figure, x, &words), bottom + 14.0],
            words,
            SIZE,
            Anchor::Middle,
            Ink::Muted,
        ));
    }
    figure.below.push(Mark::line([area.x, bottom], [area.right(), bottom], Stroke::solid(Ink::Idle, 1.0)));
    if !chart.emphasis.hides_completions {
        completions(chart, frame, figure);
    }
}

/// A mark for each job's end, with its label on the first of two lines that has room.
fn completions(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let mut ends: Vec<(Time, usize)> = chart.timeline.schedule().completions().into_iter().zip(0..).collect();
    ends.retain(|&(end, job)| {
        let is_reached = chart.emphasis.cursor.is_none_or(|cursor| end <= cursor);
        frame.is_in_view(end) && is_reached && chart.emphasis.faded_jobs.get(job) != Some(&true)
    });
    if ends.len() > MOST_COMPLETIONS {
        return;
    }
    ends.sort();
    let labels = |with_values: bool| {
        let mut free = [f64::MIN; 2];
        let label = |&(end, job): &(Time, usize)| {
            let words = Words::indexed(
                "C",
                job + 1,
                if with_values { format!(" = {}", grouped(end)) } else { String::new() },
            );
            let (x, half) = (inside(figure, frame.x(end), &words), words.width(SIZE) / 2.0 + 5.0);
            let line = free.iter().position(|&free| free <= x - half)?;
            free[line] = x + half;
            Some(Mark::text(
                [x, frame.bottom() + 40.0 + 14.0 * line as f64],
                words,
                SIZE,
                Anchor::Middle,
                Ink::Text,
            ))
        };
        ends.iter().map(label).collect::<Option<Vec<Mark>>>()
    };
    let labels = labels(true).or_else(|| labels(false)).unwrap_or_default();
    figure.below.extend(labels);
    figure.below.extend(
        ends.iter().map(|&(end, job)| completion_mark([frame.x(end), frame.bottom() + 27.0], chart.ink(job))),
    );
}

pub fn completion_mark([x, y]: [f64; 2], fill: Ink) -> Mark {
    Mark::Triangle { points: [[x, y - 4.5], [x + 5.0, y + 4.0], [x - 5.0, y + 4.0]], fill }
}

/// Moves the middle of a label so that it stays in the drawing.
fn inside(figure: &Figure, x: f64, words: &Words) -> f64 {
    let half = words.width(SIZE) / 2.0;
    x.min(figure.width - half).max(half)
}

/// The first of 1, 2, 5, 10, 20, … that is at least this.
pub fn round_step(least: f64) -> Time {
    let steps = (0..18).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)));
    steps.into_iter().find(|&step| step as f64 >= least).unwrap_or(Time::MAX)
}
