//! Which layers make a chart's figure, and in what order.

use super::{annotations, area, axes, bars, completions, found, margin, merged, preview};
use crate::chart::emphasis::Preview;
use crate::chart::figure::Figure;
use crate::chart::gantt::Chart;
use crate::chart::heights::{Heights, Room};
use crate::chart::view::View;
use crate::model::Instance;

/// The height of any chart of this instance that has all the room it wants, and previews nothing.
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub fn height(instance: &Instance, view: View) -> f64 {
    Heights::new(view, view.row_count(instance), Room::Ample).without_preview()
}

impl Chart<'_> {
    pub fn figure(&self) -> Figure {
        let frame = self.frame();
        let height = match self.emphasis.preview {
            Preview::Closed => self.heights().without_preview(),
            Preview::Awaited | Preview::Shown(..) => self.heights().with_preview(),
        };
        let mut figure = Figure::new(self.width, height);
        if let Some(stairs) = &frame.stairs {
            axes::draw(self, &frame, &mut figure);
            area::strips::draw(self, &frame, stairs, &mut figure);
            area::sums::draw(self, &frame, stairs, &mut figure);
        } else {
            margin::draw(self, &frame, &mut figure);
            axes::draw(self, &frame, &mut figure);
            if !self.emphasis.hides_completions && !matches!(self.emphasis.preview, Preview::Shown(..)) {
                completions::draw(self, &frame, &mut figure);
            }
        }
        match bars::in_view(self, &frame) {
            Some(loops) => bars::draw(self, &frame, &loops, &mut figure),
            None => merged::draw(self, &frame, &mut figure),
        }
        if self.emphasis.veil.is_none() {
            margin::draw_beside_bars(self, &frame, &mut figure);
            found::draw(self, &frame, &mut figure);
        }
        preview::draw(self, &frame, &mut figure);
        annotations::draw(self, &frame, &mut figure);
        if let Some(stairs) = &frame.stairs {
            area::names::draw(self, &frame, stairs, &mut figure);
        }
        figure
    }
}
