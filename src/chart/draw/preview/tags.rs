//! What a preview adds to the chart's own bars: the names of the two progressions, and the faults.

use super::chain::Chain;
use crate::chart::figure::{Anchor, Area, Figure, Mark, Stroke};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::heights::Detail;
use crate::chart::symbols;
use crate::chart::words::Words;
use crate::model::LoopId;
use crate::text::words::grouped;

const TEXT_SIZE: f64 = 13.0;
/// From the top of the rows up to the middle of a name.
const NAME_RISE: f64 = 15.0;
/// From the top of the rows up to where the line from a name to its first loop begins.
const LEADER_RISE: f64 = 6.0;
const LEADER_WIDTH: f64 = 1.5;
/// A leader meets its bar this far from the left end, or in the middle of a shorter bar.
const LEADER_INSET: f64 = 10.0;
/// The two names stand at least this far apart.
const LEAST_GAP: f64 = 8.0;

pub fn draw(chart: &Chart<'_>, frame: &Frame, chains: [Chain; 2], figure: &mut Figure) {
    let feet = chains.map(|chain| {
        let bar = first_bar(chart, frame, chain.progression.first)?;
        Some([bar.x + LEADER_INSET.min(bar.width / 2.0), bar.y])
    });
    let tags = chains.map(|chain| tag(chart, chain));
    let halves = tags.each_ref().map(|tag| tag.width(TEXT_SIZE) / 2.0);
    let middles = kept_apart(feet.map(|foot| foot.map(|[x, _]| x)), halves, chart.width);
    for (index, words) in tags.into_iter().enumerate() {
        let Some([x, y]) = feet[index] else { continue };
        let ink = chains[index].outline().ink;
        let leader = vec![[middles[index], frame.area.y - LEADER_RISE], [x, frame.area.y], [x, y]];
        figure.below.push(Mark::Line { points: leader, stroke: Stroke::solid(ink, LEADER_WIDTH) });
        let at = [middles[index], frame.area.y - NAME_RISE];
        figure.above.push(Mark::text(at, words, TEXT_SIZE, Anchor::Middle, ink));
    }

    for id in chart.emphasis.faults() {
        figure.above.extend(first_bar(chart, frame, id).into_iter().flat_map(symbols::fault));
    }
}

/// It gives the weight too, if no caption does.
fn tag(chart: &Chart<'_>, chain: Chain) -> Words {
    match chart.heights().detail {
        Detail::Full | Detail::Captioned => chain.name(),
        Detail::Bare => {
            let weight = format!(" = {}", grouped(chain.progression.weight));
            chain.name().followed_by(": ").then(chain.weight_name()).followed_by(weight)
        }
    }
}

/// The middles of the two tags: as near to the wanted ones as their half widths and the chart's edges allow.
fn kept_apart(wanted: [Option<f64>; 2], [left_half, right_half]: [f64; 2], width: f64) -> [f64; 2] {
    let left = wanted[0].unwrap_or(0.0);
    let right = wanted[1].unwrap_or(width);
    let least_distance = left_half + LEAST_GAP + right_half;
    let left = (left - (least_distance - (right - left)).max(0.0) / 2.0).max(left_half);
    let right = right.max(left + least_distance).min(width - right_half);
    [left.min(right - least_distance), right]
}

fn first_bar(chart: &Chart<'_>, frame: &Frame, id: LoopId) -> Option<Area> {
    let rows = chart.rows();
    let row = rows.of_loop(id, chart.timeline.schedule().start(id)).start;
    frame.bar(row, &rows.times(row, id))
}
