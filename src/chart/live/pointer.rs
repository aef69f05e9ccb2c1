//! From points in the drawing back to rows, times and loops.

use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::view::View;
use crate::model::{LoopId, Time};

impl Chart<'_> {
    /// The loop whose bar is at a point.
    pub fn loop_at(&self, x: f64, y: f64) -> Option<LoopId> {
        let frame = self.frame();
        let row = frame.row_at(y)?;
        let time = frame.time_at(x)?;
        self.rows().first_within(row, time..time + 1)
    }

    /// The row of a loop's first bar.
    pub fn row_of(&self, id: LoopId) -> usize {
        self.rows().of_loop(id, self.timeline.schedule().start(id)).start
    }

    /// The start that a loop would get if a bar of it were dragged by `dx`, and dropped at the height `y`.
    pub fn dragged_start(&self, id: LoopId, dx: f64, y: f64) -> Time {
        let frame = self.frame();
        let start = self.timeline.schedule().start(id) as f64 + dx / frame.unit();
        if self.view == View::Lanes
            && let Some(lane) = frame.row_at(y)
        {
            return nearest_start_in_lane(start, lane, self.timeline.instance().loop_time());
        }
        start.round() as Time
    }
}

fn nearest_start_in_lane(start: f64, lane: usize, loop_time: Time) -> Time {
    let opening = lane as f64;
    let loop_time = loop_time as f64;
    let loops_before = ((start - opening) / loop_time).round().max(0.0);
    (opening + loop_time * loops_before) as Time
}

impl Frame {
    pub(super) fn row_at(&self, y: f64) -> Option<usize> {
        if let Some(stairs) = &self.stairs {
            let row = stairs.row_from(y - self.area.y);
            let top = self.y(row);
            return (top..top + self.height_of(row..row + 1)).contains(&y).then_some(row);
        }
        let row = self.rows.start + ((y - self.area.y) / self.row_height()) as usize;
        (y >= self.area.y && self.rows.contains(&row)).then_some(row)
    }

    pub(super) fn time_at(&self, x: f64) -> Option<Time> {
        let time = self.window.from + (x - self.area.x) / self.unit();
        (self.area.x..self.area.right()).contains(&x).then_some(time as Time)
    }
}
