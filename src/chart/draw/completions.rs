//! The jobs' completion times, marked under the time axis.

use super::axes::{TEXT_SIZE, kept_inside};
use crate::chart::figure::{Anchor, Figure, Ink, Mark};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::symbols;
use crate::chart::words::Words;
use crate::model::Time;

/// With more jobs ending in view, their marks would be a smear.
const MOST_COMPLETIONS: usize = 120;
/// From the axis down to the marks.
const MARK_DROP: f64 = 27.0;
/// From the axis down to the first line of labels.
const LABEL_DROP: f64 = 40.0;
/// As many lines of labels as there is room for under the chart.
const LINES: usize = 2;
const LINE_HEIGHT: f64 = 14.0;
/// The space that a label keeps free on each side.
const LABEL_MARGIN: f64 = 5.0;

/// They sort by time.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Completion {
    time: Time,
    job: usize,
}

impl Completion {
    fn name(self) -> Words {
        Words::subscripted("C", self.job + 1)
    }

    fn name_and_time(self, chart: &Chart<'_>) -> Words {
        self.name().followed_by(format!(" = {}", chart.time_label(self.time)))
    }
}

/// The labels give the times if all of them fit, or else just the names. If those do not fit, there are none.
pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let mut completions = shown(chart, frame);
    if completions.len() > MOST_COMPLETIONS {
        return;
    }
    completions.sort();

    let labels = labels(&completions, |completion| completion.name_and_time(chart), frame, chart.width)
        .or_else(|| labels(&completions, Completion::name, frame, chart.width));
    if let Some(labels) = labels {
        figure.below.extend(labels);
    }
    for Completion { time, job } in completions {
        let at = [frame.x(time), frame.area.bottom() + MARK_DROP];
        figure.below.push(symbols::completion(at, chart.ink_of(job)));
    }
}

fn shown(chart: &Chart<'_>, frame: &Frame) -> Vec<Completion> {
    let emphasis = chart.emphasis;
    let mut shown = Vec::new();
    for (job, time) in chart.timeline.schedule().completion_ticks().enumerate() {
        let is_faded = emphasis.fades_job(job) || emphasis.found.is_some_and(|found| found != job);
        if frame.is_in_view(time) && !emphasis.is_after_cursor(time) && !is_faded {
            shown.push(Completion { time, job });
        }
    }
    shown
}

/// Puts each label on the first line that has room. `None` if one of them finds no room.
fn labels(
    completions: &[Completion],
    wording: impl Fn(Completion) -> Words,
    frame: &Frame,
    chart_width: f64,
) -> Option<Vec<Mark>> {
    let mut free_from = [f64::MIN; LINES];
    let mut labels = Vec::new();
    for &completion in completions {
        let words = wording(completion);
        let x = kept_inside(frame.x(completion.time), &words, chart_width);
        let reach = words.width(TEXT_SIZE) / 2.0 + LABEL_MARGIN;
        let line = free_from.iter().position(|&free| free <= x - reach)?;
        free_from[line] = x + reach;

        let y = frame.area.bottom() + LABEL_DROP + LINE_HEIGHT * line as f64;
        labels.push(Mark::text([x, y], words, TEXT_SIZE, Anchor::Middle, Ink::Text));
    }
    Some(labels)
}
