//! The jobs' completion times, marked under the time axis, with how they differ from a compared schedule's.

use super::axes::{TEXT_SIZE, kept_inside};
use crate::chart::figure::{Anchor, Figure, Ink, Mark};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::symbols::{self, Lag};
use crate::chart::words::Words;
use crate::model::Time;
use crate::numeric::Decimal;
use crate::text::words::signed;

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

#[derive(Clone, Copy)]
struct Completion {
    time: Time,
    job: usize,
    /// By how much it is later than in the compared schedule, if it differs.
    delay: Option<Decimal>,
}

/// How much a label says.
#[derive(Clone, Copy)]
enum Wording {
    Full,
    WithoutTime,
    /// From here on, only the jobs that differ have labels.
    NameAndDelay,
    DelayAlone,
}

impl Completion {
    fn label(self, wording: Wording, chart: &Chart<'_>) -> Option<Words> {
        let name = Words::subscripted("C", self.job + 1);
        let delay = self.delay.map(signed);
        let remark = delay.as_ref().map(|delay| format!(" ({delay})")).unwrap_or_default();
        match wording {
            Wording::Full => Some(name.followed_by(format!(" = {}{remark}", chart.time_label(self.time)))),
            Wording::WithoutTime if delay.is_none() => Some(name),
            Wording::WithoutTime => Some(name.followed_by(remark)),
            Wording::NameAndDelay => delay.map(|delay| name.followed_by(format!(": {delay}"))),
            Wording::DelayAlone => delay.map(Words::plain),
        }
    }
}

/// All labels say as much as all have room for. If even the least does not fit, there are none.
pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let Some(completions) = shown(chart, frame) else { return };
    let mut wordings =
        [Wording::Full, Wording::WithoutTime, Wording::NameAndDelay, Wording::DelayAlone].into_iter();
    figure
        .below
        .extend(wordings.find_map(|wording| labels(chart, frame, &completions, wording)).unwrap_or_default());

    for Completion { time, job, delay } in completions {
        let at = [frame.x(time), frame.area.bottom() + MARK_DROP];
        let ink = chart.ink_of(job);
        match delay {
            None => figure.below.push(symbols::completion(at, ink)),
            Some(delay) if delay > Decimal::ZERO => figure.below.extend(Lag::Later.arrow(at, ink)),
            Some(_) => figure.below.extend(Lag::Earlier.arrow(at, ink)),
        }
    }
}

/// By time. `None` if there are too many.
fn shown(chart: &Chart<'_>, frame: &Frame) -> Option<Vec<Completion>> {
    let emphasis = chart.emphasis;
    let schedule = chart.timeline.schedule();
    let mut shown = Vec::new();
    for (job, time) in schedule.completion_ticks().enumerate() {
        let is_faded = emphasis.fades_job(job) || emphasis.found.is_some_and(|found| found != job);
        if frame.is_in_view(time) && !emphasis.is_after_cursor(time) && !is_faded {
            if shown.len() == MOST_COMPLETIONS {
                return None;
            }
            shown.push(Completion {
                time,
                job,
                delay: emphasis.shift_of(schedule, job).map(|shift| shift.delay),
            });
        }
    }
    shown.sort_by_key(|completion| completion.time);
    Some(shown)
}

/// Puts each label on the first line that has room. `None` if one of them finds no room.
fn labels(
    chart: &Chart<'_>,
    frame: &Frame,
    completions: &[Completion],
    wording: Wording,
) -> Option<Vec<Mark>> {
    let mut free_from = [f64::MIN; LINES];
    let mut labels = Vec::new();
    for &completion in completions {
        let Some(words) = completion.label(wording, chart) else { continue };
        let x = kept_inside(frame.x(completion.time), &words, chart.width);
        let reach = words.width(TEXT_SIZE) / 2.0 + LABEL_MARGIN;
        let line = free_from.iter().position(|&free| free <= x - reach)?;
        free_from[line] = x + reach;

        let y = frame.area.bottom() + LABEL_DROP + LINE_HEIGHT * line as f64;
        labels.push(Mark::text([x, y], words, TEXT_SIZE, Anchor::Middle, Ink::Text));
    }
    Some(labels)
}
