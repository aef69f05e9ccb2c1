//! What a preview adds to the chart's own bars: the names of the two progressions, and the faults.

use super::chain::Chain;
use crate::chart::figure::{Anchor, Area, Mark, Stroke};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::symbols;
use crate::model::LoopId;

const TEXT_SIZE: f64 = 13.0;
/// From the top of the rows up to the middle of a name.
const NAME_RISE: f64 = 14.0;
/// From the top of the rows up to where the line from a name to its first loop begins.
const LEADER_RISE: f64 = 5.0;
const LEADER_WIDTH: f64 = 1.5;
/// A leader meets its bar this far from the left end, or in the middle of a shorter bar.
const LEADER_INSET: f64 = 10.0;
/// The two names stand at least this far apart.
const LEAST_DISTANCE: f64 = 20.0;

pub fn draw(chart: &Chart<'_>, frame: &Frame, chains: [Chain; 2], marks: &mut Vec<Mark>) {
    let feet = chains.map(|chain| {
        let bar = first_bar(chart, frame, chain.progression.first)?;
        Some([bar.x + LEADER_INSET.min(bar.width / 2.0), bar.y])
    });
    let spread = match feet {
        [Some([left, _]), Some([right, _])] => (LEAST_DISTANCE - (right - left)).max(0.0) / 2.0,
        _ => 0.0,
    };
    for ((chain, foot), shift) in chains.into_iter().zip(feet).zip([-spread, spread]) {
        let Some([x, y]) = foot else { continue };
        let ink = chain.outline().ink;
        let at = [x + shift, frame.area.y - NAME_RISE];
        marks.push(Mark::line([x, frame.area.y - LEADER_RISE], [x, y], Stroke::solid(ink, LEADER_WIDTH)));
        marks.push(Mark::text(at, chain.name(), TEXT_SIZE, Anchor::Middle, ink));
    }

    for id in chart.emphasis.faults() {
        marks.extend(first_bar(chart, frame, id).into_iter().flat_map(symbols::fault));
    }
}

fn first_bar(chart: &Chart<'_>, frame: &Frame, id: LoopId) -> Option<Area> {
    let rows = chart.rows();
    let row = rows.of_loop(id, chart.timeline.schedule().start(id)).start;
    frame.bar(row, &rows.times(row, id))
}
