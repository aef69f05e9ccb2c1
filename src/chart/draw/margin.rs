//! The rows' labels. They stand in the margin as long as each row is high enough for one.

use super::axes::round_step;
use crate::chart::figure::{Anchor, Area, Figure, Ink, Mark, Stroke};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::row_labels::{LABEL_SIZE, RowLabels};
use crate::chart::view::View;
use crate::chart::words::Words;

/// Between a row's label and its bars.
const LABEL_GAP: f64 = 8.0;
/// The labels of low rows shrink, to leave this much between them.
const LEADING: f64 = 1.0;
/// Smaller text cannot be read.
const SMALLEST_SIZE: f64 = 9.0;
/// Labels that take turns on the two sides of the bars have room down to rows of half their size.
const LOWEST_ROW_TO_LABEL: f64 = SMALLEST_SIZE / 2.0 - 0.5;
/// Between a job's bars and the label beside them.
const BESIDE_GAP: f64 = 2.0;
/// The height that digits take, as a share of their size.
const DIGIT_HEIGHT: f64 = 0.85;
/// The marks on a scale of rows stand at least this far apart.
const LEAST_TICK_DISTANCE: f64 = 24.0;
const TICK_LENGTH: f64 = 5.0;
const TICK: Stroke = Stroke::solid(Ink::Idle, 1.0);

/// Those labels that stand in the margin.
pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let labels = RowLabels::new(chart.rows(), chart.width);
    let mut write = |row: usize, size: f64| {
        let at = [frame.area.x - LABEL_GAP, middle_of(frame, row)];
        figure.below.push(Mark::text(at, labels.of(row), size, Anchor::End, Ink::Muted));
    };
    match Placing::in_frame(chart.view, frame) {
        Placing::EachInMargin => {
            for row in frame.rows.clone() {
                write(row, (frame.row_height() - LEADING).clamp(SMALLEST_SIZE, LABEL_SIZE));
            }
        }
        Placing::BesideBars => {}
        Placing::Scale => {
            let step = round_step(LEAST_TICK_DISTANCE / frame.row_height()) as usize;
            let marked = frame.rows.clone().filter(|row| *row == 0 || (row + 1).is_multiple_of(step));
            for row in marked.clone() {
                write(row, LABEL_SIZE - LEADING);
            }
            for y in marked.map(|row| middle_of(frame, row)) {
                figure.below.push(Mark::line([frame.area.x - TICK_LENGTH, y], [frame.area.x, y], TICK));
            }
        }
    }
}

/// Those that stand beside the bars: after a job's last, or before its first if something is in the way.
pub fn draw_beside_bars(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    if Placing::in_frame(chart.view, frame) != Placing::BesideBars {
        return;
    }
    let labels = RowLabels::new(chart.rows(), chart.width);
    let extent = |job: usize| {
        let stated = chart.timeline.instance().jobs().get(job);
        stated.and_then(|_| {
            frame.bar(job, &(chart.rows().opening(job)..chart.timeline.schedule().completion(job)))
        })
    };
    let mut taken: Vec<Area> = Vec::new();
    for job in frame.rows.clone() {
        let Some(bars) = extent(job) else { continue };
        let neighbours = [job.checked_sub(1).and_then(extent), extent(job + 1)];
        let is_free = |area: Area| {
            let mut recent = taken.iter().rev().take_while(|other| other.bottom() > area.y);
            area.x >= 0.0 && area.right() <= chart.width && !recent.any(|&other| share_width(area, other))
        };
        let touches_bars = |area: Area| neighbours.iter().flatten().any(|&other| share_width(area, other));

        let name = chart.timeline.instance().jobs()[job].name().map(|_| labels.of(job));
        let wordings = name.into_iter().chain([Words::plain(job + 1)]);
        let places = wordings.flat_map(|words| beside(bars, &words).map(|area| (area, words.clone())));
        // A label that has to touch a neighbour's bars is as short as it can be.
        let cover = |(area, _): &(Area, Words)| if touches_bars(*area) { area.width as usize } else { 0 };
        if let Some((area, words)) = places.filter(|(area, _)| is_free(*area)).min_by_key(cover) {
            let (x, anchor) =
                if area.x > bars.x { (area.x, Anchor::Start) } else { (area.right(), Anchor::End) };
            figure.above.push(Mark::text(
                [x, middle_of(frame, job)],
                words,
                SMALLEST_SIZE,
                anchor,
                Ink::Text,
            ));
            taken.push(area);
        }
    }
}

fn share_width(area: Area, other: Area) -> bool {
    other.x < area.right() && area.x < other.right()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Placing {
    EachInMargin,
    /// A job's row is mostly empty, so its label can stand where no other is.
    BesideBars,
    /// The margin is a scale, with a tick at every fifth or tenth row, and so on.
    Scale,
}

impl Placing {
    fn in_frame(view: View, frame: &Frame) -> Self {
        match frame.row_height() {
            SMALLEST_SIZE.. => Self::EachInMargin,
            LOWEST_ROW_TO_LABEL.. if view == View::Jobs => Self::BesideBars,
            _ => Self::Scale,
        }
    }
}

fn beside(bars: Area, words: &Words) -> [Area; 2] {
    let width = words.width(SMALLEST_SIZE);
    let height = DIGIT_HEIGHT * SMALLEST_SIZE;
    let [_, middle] = bars.middle();
    [bars.right() + BESIDE_GAP, bars.x - BESIDE_GAP - width].map(|x| Area {
        x,
        y: middle - height / 2.0,
        width,
        height,
    })
}

fn middle_of(frame: &Frame, row: usize) -> f64 {
    frame.y(row) + frame.row_height() / 2.0
}
