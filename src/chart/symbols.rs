//! The marks that mean something by their look, and so stand both in a chart and in its legend.

use super::figure::{Area, Ink, Mark, Stroke};

/// Around the time in which a machine or a lane is idle.
pub const IDLE: Stroke = Stroke::dashed(Ink::Idle, 1.0);
/// Along the time in which a job waits.
pub const WAITING: Stroke = Stroke::dashed(Ink::Muted, 1.5);
/// Around the bars of the first highlighted progression, and those of the second. They differ in grey too.
pub const PROGRESSION_OUTLINES: [Stroke; 2] =
    [Stroke::solid(Ink::Accent, 2.0), Stroke::dashed(Ink::Text, 2.0)];
/// Around a loop that makes an interchange infeasible.
const FAULT: Stroke = Stroke::solid(Ink::Danger, 3.0);
const FAULT_CROSS: Stroke = Stroke::solid(Ink::Paper, 1.6);
/// Of the badge that holds the cross.
const FAULT_BADGE: f64 = 12.0;
/// From the middle of the badge to its cross's ends, across and down.
const CROSS_REACH: f64 = 2.8;

const ARROW_WIDTH: f64 = 2.0;
pub const ARROW_HEAD_LENGTH: f64 = 8.0;
const ARROW_HEAD_REACH: f64 = 4.5;

/// Of the arrow that marks a completion which differs from that in another schedule.
const LAG_ARROW_LENGTH: f64 = 15.0;
/// It is not in the job's ink, which in print may be white.
const LAG_ARROW_TAIL: Stroke = Stroke::solid(Ink::Muted, 2.0);

/// The turned-down corner takes under half of a bar's shorter side, to keep clear of the label.
const CORNER_SHARE: f64 = 0.45;
/// On a large bar, a larger corner would say no more.
const LARGEST_CORNER: f64 = 10.0;

/// A line through the middle of an area.
pub fn waiting(area: Area) -> Mark {
    let [_, y] = area.middle();
    Mark::line([area.x, y], [area.right(), y], WAITING)
}

/// A turned-down corner, for the bar of a loop whose job has waited.
pub fn interruption(bar: Area, fill: Ink) -> Mark {
    let Area { x, y, .. } = bar;
    let side = (bar.shorter_side() * CORNER_SHARE).min(LARGEST_CORNER);
    Mark::Triangle { points: [[x, y], [x + side, y], [x, y + side]], fill: fill.for_text() }
}

/// A small triangle around a point, which points up at the time when a job ends.
pub fn completion([x, y]: [f64; 2], fill: Ink) -> Mark {
    Mark::Triangle { points: [[x, y - 4.5], [x + 5.0, y + 4.0], [x - 5.0, y + 4.0]], fill }
}

/// When a job ends, against another schedule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lag {
    Earlier,
    Later,
}

impl Lag {
    /// In place of a completion's triangle: a short arrow to its time, from the side of the other schedule's.
    pub fn arrow(self, [x, y]: [f64; 2], ink: Ink) -> [Mark; 2] {
        let back = if self == Self::Later { -1.0 } else { 1.0 };
        let neck = x + back * ARROW_HEAD_LENGTH;
        [
            Mark::line([x + back * LAG_ARROW_LENGTH, y], [neck, y], LAG_ARROW_TAIL),
            Mark::Triangle {
                points: [[x, y], [neck, y - ARROW_HEAD_REACH], [neck, y + ARROW_HEAD_REACH]],
                fill: ink,
            },
        ]
    }

    /// Which way a mark points, if it is the head of such an arrow.
    pub fn shown_by(mark: &Mark) -> Option<Self> {
        match *mark {
            Mark::Triangle { points: [[tip, _], [neck, _], [other, _]], .. } if neck == other => {
                Some(if tip > neck { Self::Later } else { Self::Earlier })
            }
            _ => None,
        }
    }
}

/// A heavy outline with a cross on its corner, for a loop that makes an interchange infeasible.
pub fn fault(bar: Area) -> Vec<Mark> {
    let mut marks = vec![Mark::outline(bar, FAULT)];
    marks.extend(cross([bar.right() - FAULT.width, bar.y]));
    marks
}

/// A cross on a badge, around a point.
pub fn cross([x, y]: [f64; 2]) -> [Mark; 3] {
    let half = FAULT_BADGE / 2.0;
    let badge = Area { x: x - half, y: y - half, width: FAULT_BADGE, height: FAULT_BADGE };
    let stroke =
        |rise: f64| Mark::line([x - CROSS_REACH, y - rise], [x + CROSS_REACH, y + rise], FAULT_CROSS);
    [Mark::filled(badge, Ink::Danger), stroke(CROSS_REACH), stroke(-CROSS_REACH)]
}

/// A level arrow. One that is shorter than a head is a head alone.
pub fn arrow(from: f64, to: f64, y: f64, ink: Ink) -> Vec<Mark> {
    let neck = to - ARROW_HEAD_LENGTH.copysign(to - from);
    let points = [[to, y], [neck, y - ARROW_HEAD_REACH], [neck, y + ARROW_HEAD_REACH]];
    let mut marks = vec![Mark::Triangle { points, fill: ink }];
    if (to - from).abs() > ARROW_HEAD_LENGTH {
        marks.push(Mark::line([from, y], [neck, y], Stroke::solid(ink, ARROW_WIDTH)));
    }
    marks
}
