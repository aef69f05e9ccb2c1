//! Which layers make a chart's figure, and in what order.

use super::{annotations, axes, bars, completions, merged};
use crate::chart::figure::Figure;
use crate::chart::frame;
use crate::chart::gantt::Chart;
use crate::chart::view::View;
use crate::model::Instance;

/// Room under the rows, for the time axis and two lines of completion times.
const BOTTOM_MARGIN: f64 = 62.0;

/// The height of any chart of this instance, whatever its width and zoom.
pub fn height(instance: &Instance, view: View) -> f64 {
    frame::bottom_of_rows(view.row_count(instance)) + BOTTOM_MARGIN
}

impl Chart<'_> {
    pub fn figure(&self) -> Figure {
        let frame = self.frame();
        let mut figure = Figure::new(self.width, height(self.timeline.instance(), self.view));
        axes::draw(self, &frame, &mut figure);
        if !self.emphasis.hides_completions {
            completions::draw(self, &frame, &mut figure);
        }
        match bars::in_view(self, &frame) {
            Some(loops) => bars::draw(self, &frame, &loops, &mut figure),
            None => merged::draw(self, &frame, &mut figure),
        }
        annotations::draw(self, &frame, &mut figure);
        figure
    }
}
