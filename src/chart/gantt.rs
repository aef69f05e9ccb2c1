//! What a Gantt chart is asked to show.

use super::area_labels::Margins;
use super::colours::Colours;
use super::emphasis::Emphasis;
use super::figure::Ink;
use super::frame::{Frame, Window};
use super::heights::{Heights, Room};
use super::row_labels::RowLabels;
use super::rows::Rows;
use super::stairs::{Naming, Stairs};
use super::view::View;
use crate::model::{Time, Timeline};
use crate::text::words::grouped;

/// A schedule, and how to look at it. [`Chart::figure`] draws it.
#[derive(Clone, Copy)]
pub struct Chart<'a> {
    pub timeline: &'a Timeline,
    pub view: View,
    pub colours: &'a Colours,
    /// `None` shows everything.
    pub window: Option<Window>,
    /// Where the time axis ends.
    pub horizon: Time,
    /// In points.
    pub width: f64,
    pub room: Room,
    pub emphasis: &'a Emphasis,
}

impl<'a> Chart<'a> {
    /// A time as the chart writes it.
    pub(super) fn time_label(&self, time: Time) -> String {
        grouped(self.timeline.schedule().in_units(time))
    }

    pub fn frame(&self) -> Frame {
        if self.view == View::Area {
            return self.frame_of_stairs();
        }
        let rows = self.rows();
        let label_width = RowLabels::new(rows, self.width).width();
        Frame::new(self.width, label_width, rows.count(), self.heights().rows, self.horizon, self.window)
    }

    fn frame_of_stairs(&self) -> Frame {
        let height = self.heights().rows;
        let naming = Naming::of(self.timeline.instance(), height);
        let Margins { left, right } =
            Margins::new(self.timeline.schedule(), naming, self.horizon, self.width);
        let frame =
            Frame::new(self.width - right, left, self.rows().count(), height, self.horizon, self.window);
        Frame { stairs: Some(Stairs::new(self.timeline, frame.rows.clone(), height)), ..frame }
    }

    pub(super) fn heights(&self) -> Heights {
        Heights::new(self.view, self.rows().count(), self.room)
    }

    pub(super) fn rows(&self) -> Rows<'a> {
        Rows { timeline: self.timeline, view: self.view }
    }

    pub(super) fn ink_of(&self, job: usize) -> Ink {
        self.colours.ink_of(job)
    }
}
