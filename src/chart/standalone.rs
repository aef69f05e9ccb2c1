//! From a schedule to a finished SVG file, in one step.

use super::colours::Colours;
use super::emphasis::Emphasis;
use super::gantt::Chart;
use super::heights::Room;
use super::palette::Style;
use super::stack::{self, NamedChart};
use super::svg;
use super::view::View;
use crate::model::Timeline;

/// A whole schedule as an SVG document, with a title that gives its objective, and a legend.
///
/// A schedule without unit times has no lanes, so it is shown by machine if they are asked for.
pub fn schedule_svg(timeline: &Timeline, view: View, style: Style) -> String {
    let chart = Chart {
        timeline,
        view: view.suited_to(timeline.instance()),
        colours: &Colours::new(timeline.instance(), &[], None),
        window: None,
        horizon: timeline.makespan(),
        width: stack::WIDTH,
        room: Room::Ample,
        emphasis: &Emphasis::default(),
    };
    let figures = stack::figures(&[NamedChart { name: "Schedule".into(), chart }], &chart);
    svg::document(&figures, style)
}
