//! What a Gantt chart is asked to show.

use super::emphasis::Emphasis;
use super::figure::Ink;
use super::frame::{Frame, Window};
use super::heights::Heights;
use super::palette;
use super::rows::Rows;
use super::view::View;
use crate::model::{Time, Timeline};
use crate::text::words::grouped;

/// A schedule, and how to look at it. [`Chart::figure`] draws it.
#[derive(Clone, Copy)]
pub struct Chart<'a> {
    pub timeline: &'a Timeline,
    pub view: View,
    /// Each job's key, which picks its colour. A job without a key goes by its index.
    pub keys: &'a [u32],
    /// `None` shows everything.
    pub window: Option<Window>,
    /// Where the time axis ends.
    pub horizon: Time,
    /// In points.
    pub width: f64,
    /// In points. The rows shrink so that the whole figure keeps to it.
    pub most_height: Option<f64>,
    pub emphasis: &'a Emphasis,
}

impl<'a> Chart<'a> {
    /// A time as the chart writes it.
    pub(super) fn time_label(&self, time: Time) -> String {
        grouped(self.timeline.schedule().in_units(time))
    }

    pub fn frame(&self) -> Frame {
        let rows = self.rows();
        let label_width = rows.label_width(self.width);
        Frame::new(self.width, label_width, rows.count(), self.heights().rows, self.horizon, self.window)
    }

    pub(super) fn heights(&self) -> Heights {
        let row_count = self.rows().count();
        if self.timeline.instance().is_unit() {
            Heights::for_previews(row_count, self.most_height)
        } else {
            Heights::plain(row_count, self.most_height)
        }
    }

    pub(super) fn rows(&self) -> Rows<'a> {
        Rows { timeline: self.timeline, view: self.view }
    }

    /// A job's index into the palette.
    pub(super) fn colour_of(&self, job: usize) -> usize {
        palette::index(self.keys.get(job).copied().unwrap_or(job as u32))
    }

    pub(super) fn ink_of(&self, job: usize) -> Ink {
        Ink::Job(self.colour_of(job))
    }
}
