//! The rows' labels and the time axis.

use crate::chart::figure::{Anchor, Figure, Ink, Mark, Stroke};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::rows::LABEL_SIZE;
use crate::chart::words::Words;
use crate::model::Time;

/// Of the text under the axis.
pub const TEXT_SIZE: f64 = 12.0;
/// Between a row's label and its bars.
const ROW_LABEL_GAP: f64 = 8.0;
/// The labels of low rows shrink, to leave this much between them.
const ROW_LABEL_LEADING: f64 = 2.0;
/// The least space between the labels of two ticks.
const TICK_LABEL_GAP: f64 = 14.0;
/// How far a grid line reaches below the axis.
const TICK_LENGTH: f64 = 4.0;
/// From the axis down to the middle of a tick's label.
const TICK_LABEL_DROP: f64 = 14.0;
const GRID_LINE: Stroke = Stroke::solid(Ink::Grid, 1.0);
const AXIS_LINE: Stroke = Stroke::solid(Ink::Idle, 1.0);

pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    draw_row_labels(chart, frame, figure);
    draw_time_axis(chart, frame, figure);
}

/// Rows too low for a label each get one at every second, fifth or tenth row, and so on.
fn draw_row_labels(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let row_height = frame.row_height();
    let rows_per_label = round_step(LABEL_SIZE / row_height) as usize;
    let size = LABEL_SIZE.min(row_height * rows_per_label as f64 - ROW_LABEL_LEADING);
    for row in frame.rows.clone().filter(|row| (row + 1).is_multiple_of(rows_per_label)) {
        let at = [frame.area.x - ROW_LABEL_GAP, frame.y(row) + row_height / 2.0];
        let words = chart.rows().label(row, chart.width);
        figure.below.push(Mark::text(at, words, size, Anchor::End, Ink::Muted));
    }
}

fn draw_time_axis(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let area = frame.area;
    let bottom = area.bottom();
    for time in ticks(chart, frame) {
        let x = frame.x(time);
        figure.below.push(Mark::line([x, area.y], [x, bottom + TICK_LENGTH], GRID_LINE));

        let words = Words::plain(chart.time_label(time));
        let at = [kept_inside(x, &words, figure.width), bottom + TICK_LABEL_DROP];
        figure.below.push(Mark::text(at, words, TEXT_SIZE, Anchor::Middle, Ink::Muted));
    }
    figure.below.push(Mark::line([area.x, bottom], [area.right(), bottom], AXIS_LINE));
}

/// Round times in view, as many as their labels have room for.
fn ticks(chart: &Chart<'_>, frame: &Frame) -> impl Iterator<Item = Time> {
    let times = frame.times();
    let widest_label = Words::plain(chart.time_label(times.end)).width(TEXT_SIZE);
    let step = round_step((widest_label + TICK_LABEL_GAP) / frame.unit());
    let multiples = (times.start / step..=times.end / step).map(move |index| index * step);
    multiples.filter(|&time| frame.is_in_view(time))
}

/// Moves the middle of a label under the axis so that all of it stays in the drawing.
pub fn kept_inside(x: f64, words: &Words, chart_width: f64) -> f64 {
    let half = words.width(TEXT_SIZE) / 2.0;
    x.min(chart_width - half).max(half)
}

/// The first of 1, 2, 5, 10, 20, … that is at least this.
fn round_step(least: f64) -> Time {
    let mut steps = (0..18).flat_map(|power| [1, 2, 5].map(|digit| digit * Time::pow(10, power)));
    steps.find(|&step| step as f64 >= least).unwrap_or(Time::MAX)
}
