//! Zooming and panning. Each move gives the next window, or `None` if that would show everything.

use crate::chart::frame::{Frame, Window};
use crate::model::Time;

impl Frame {
    /// Zooms in by a factor, and keeps what is at the point where it is.
    pub fn zoomed(&self, factor: f64, [x, y]: [f64; 2]) -> Option<Window> {
        let Window { from, span, top } = self.window;
        let share_across = ((x - self.area.x) / self.area.width).clamp(0.0, 1.0);
        let share_down = ((y - self.area.y) / self.area.height).clamp(0.0, 1.0);
        let new_span = self.bounds.confine(Window { span: span / factor, ..self.window }).span;
        let rows_lost = self.rows.len() as f64 - self.bounds.rows_shown(new_span) as f64;
        self.moved_to(Window {
            from: from + share_across * (span - new_span),
            span: new_span,
            top: top + share_down * rows_lost,
        })
    }

    /// Moves the drawing by so many points.
    pub fn panned(&self, dx: f64, dy: f64) -> Option<Window> {
        let Window { from, span, top } = self.window;
        self.moved_to(Window { from: from - dx / self.unit(), span, top: top - dy / self.row_height() })
    }

    /// Centres a time if it is out of view, and likewise a row.
    pub fn showing(&self, time: Time, row: usize) -> Option<Window> {
        let time = time as f64;
        let mut window = self.window;
        if !(window.from..=window.from + window.span - 1.0).contains(&time) {
            window.from = time - window.span / 2.0;
        }
        if !self.rows.contains(&row) {
            window.top = row as f64 - self.rows.len() as f64 / 2.0;
        }
        self.moved_to(window)
    }

    fn moved_to(&self, wanted: Window) -> Option<Window> {
        let window = self.bounds.confine(wanted);
        (window.span < self.bounds.horizon).then_some(window)
    }
}
