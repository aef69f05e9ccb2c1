//! The marks that mean something by their look, and so stand both in a chart and in its legend.

use super::figure::{Area, Ink, Mark, Stroke};

/// Around the time in which a machine or a lane is idle.
pub const IDLE: Stroke = Stroke::dashed(Ink::Idle, 1.0);
/// Along the time in which a job waits.
pub const WAITING: Stroke = Stroke::dashed(Ink::Muted, 1.5);
/// Around the bars of the first highlighted progression, and those of the second.
pub const PROGRESSION_OUTLINES: [Stroke; 2] =
    [Stroke::solid(Ink::Accent, 2.0), Stroke::solid(Ink::Text, 2.0)];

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
pub fn interruption(bar: Area) -> Mark {
    let Area { x, y, .. } = bar;
    let side = (bar.shorter_side() * CORNER_SHARE).min(LARGEST_CORNER);
    Mark::Triangle { points: [[x, y], [x + side, y], [x, y + side]], fill: Ink::OnJob }
}

/// A small triangle around a point, which points up at the time when a job ends.
pub fn completion([x, y]: [f64; 2], fill: Ink) -> Mark {
    Mark::Triangle { points: [[x, y - 4.5], [x + 5.0, y + 4.0], [x - 5.0, y + 4.0]], fill }
}
