//! A schedule as a figure.

use crate::chart::palette::Style;
use crate::chart::{View, schedule_svg};
use crate::model::{Schedule, Timeline};

impl Schedule {
    /// The Gantt chart as an SVG document, with a title and a legend.
    ///
    /// ```
    /// use loopshop::{Instance, Schedule, Style, View};
    ///
    /// let shop = Instance::from_link("#m=2&L=2,1&n=Gear,Shaft")?.value;
    /// let svg = Schedule::from_sequence(&shop, &[0, 1, 0])?.to_svg(View::Machines, Style::Colour);
    ///
    /// assert!(svg.starts_with("<svg") && svg.contains("1: Gear"));
    /// assert_eq!(svg.matches("data-job=").count(), 6);
    /// # Ok::<(), loopshop::Error>(())
    /// ```
    pub fn to_svg(&self, view: View, style: Style) -> String {
        schedule_svg(&Timeline::new(self.clone()), view, style)
    }
}
