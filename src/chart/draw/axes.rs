//! The time axis.

use crate::chart::figure::{Anchor, Figure, Ink, Mark, Stroke};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::words::Words;
use crate::model::Time;

/// Of the text under the axis.
pub const TEXT_SIZE: f64 = 12.0;
/// The least space between the labels of two ticks.
const TICK_LABEL_GAP: f64 = 14.0;
/// How far a grid line reaches below the axis.
const TICK_LENGTH: f64 = 4.0;
/// From the axis down to the middle of a tick's label.
const TICK_LABEL_DROP: f64 = 14.0;
const GRID_LINE: Stroke = Stroke::solid(Ink::Grid, 1.0);
const AXIS_LINE: Stroke = Stroke::solid(Ink::Idle, 1.0);

pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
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
pub fn round_step(least: f64) -> Time {
    let mut steps = (0..18).flat_map(|power| [1, 2, 5].map(|digit| digit * Time::pow(10, power)));
    steps.find(|&step| step as f64 >= least).unwrap_or(Time::MAX)
}
