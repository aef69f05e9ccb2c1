//! Which layers make a chart's figure, and in what order.

use super::{annotations, axes, bars, completions, merged};
use crate::chart::figure::Figure;
use crate::chart::gantt::Chart;
use crate::chart::heights::Heights;
use crate::chart::view::View;
use crate::model::Instance;

/// The height of any chart of this instance that has all the room it wants.
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub fn height(instance: &Instance, view: View) -> f64 {
    Heights::new(view.row_count(instance), None).total()
}

impl Chart<'_> {
    pub fn figure(&self) -> Figure {
        let frame = self.frame();
        let mut figure = Figure::new(self.width, self.heights().total());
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
