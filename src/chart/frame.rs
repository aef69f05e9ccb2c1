//! Where times and rows fall in the drawing, and how zooming and panning change that.

use std::ops::Range;

use super::figure::Area;
use crate::model::Time;

/// Room above the rows, for the arrow of an interchange.
const TOP: f64 = 22.0;
const RIGHT: f64 = 14.0;
const TALLEST_ROW: f64 = 48.0;
/// Rows that do not fit at this height are squeezed, and spread out again as the user zooms in.
const READABLE_ROW: f64 = 14.0;
const USUAL_HEIGHT: f64 = 250.0;
const MOST_HEIGHT: f64 = 420.0;
const LEAST_SPAN: f64 = 4.0;

/// The part of a schedule that is in view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub from: f64,
    pub span: f64,
    /// The first row.
    pub top: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub area: Area,
    pub window: Window,
    /// The rows in view.
    pub rows: Range<usize>,
    row_count: usize,
    horizon: f64,
}

impl Frame {
    pub(super) fn new(
        width: f64,
        left: f64,
        row_count: usize,
        horizon: Time,
        window: Option<Window>,
    ) -> Self {
        let count = row_count as f64;
        let height = (count * (USUAL_HEIGHT / count).clamp(READABLE_ROW, TALLEST_ROW)).min(MOST_HEIGHT);
        let area = Area { x: left, y: TOP, width: (width - left - RIGHT).max(1.0), height };
        let whole = Window { from: 0.0, span: horizon as f64, top: 0.0 };
        let mut frame = Self { area, window: whole, rows: 0..0, row_count, horizon: whole.span };
        frame.window = frame.held(window.unwrap_or(whole));
        let first = frame.window.top.round() as usize;
        frame.rows = first..first + frame.rows_within(frame.window.span);
        frame
    }

    fn rows_within(&self, span: f64) -> usize {
        let zoomed = (self.row_count as f64 * span / self.horizon).ceil();
        self.row_count.min(zoomed.max(MOST_HEIGHT / READABLE_ROW) as usize)
    }

    /// The nearest window that stays on the schedule.
    fn held(&self, window: Window) -> Window {
        let span = window.span.max(LEAST_SPAN).min(self.horizon);
        let top = window.top.min((self.row_count - self.rows_within(span)) as f64).max(0.0);
        Window { from: window.from.min(self.horizon - span).max(0.0), span, top }
    }

    /// `None` if it shows everything.
    fn chosen(&self, window: Window) -> Option<Window> {
        Some(self.held(window)).filter(|window| window.span < self.horizon)
    }

    /// Zooms in by a factor, and keeps what is at the point in its place.
    pub fn zoomed(&self, factor: f64, [x, y]: [f64; 2]) -> Option<Window> {
        let Window { from, span, top } = self.window;
        let across = ((x - self.area.x) / self.area.width).clamp(0.0, 1.0);
        let down = ((y - self.area.y) / self.area.height).clamp(0.0, 1.0);
        let narrower = self.held(Window { span: span / factor, ..self.window }).span;
        let fewer_rows = self.rows.len() as f64 - self.rows_within(narrower) as f64;
        self.chosen(Window {
            from: from + across * (span - narrower),
            span: narrower,
            top: top + down * fewer_rows,
        })
    }

    /// Moves the drawing by so many points.
    pub fn panned(&self, dx: f64, dy: f64) -> Option<Window> {
        let Window { from, span, top } = self.window;
        self.chosen(Window { from: from - dx / self.unit(), span, top: top - dy / self.row_height() })
    }

    /// Pans only if a time or a row is out of view.
    pub fn showing(&self, time: Time, row: usize) -> Option<Window> {
        let (Window { from, span, top }, time) = (self.window, time as f64);
        let from = if (from..=from + span - 1.0).contains(&time) { from } else { time - span / 2.0 };
        let top = if self.rows.contains(&row) { top } else { row as f64 - self.rows.len() as f64 / 2.0 };
        self.chosen(Window { from, span, top })
    }

    /// Points per time unit.
    pub fn unit(&self) -> f64 {
        self.area.width / self.window.span
    }

    pub fn row_height(&self) -> f64 {
        self.area.height / self.rows.len() as f64
    }

    pub fn bottom(&self) -> f64 {
        self.area.y + self.area.height
    }

    /// The whole times that are at least partly in view.
    pub fn times(&self) -> Range<Time> {
        self.window.from as Time..(self.window.from + self.window.span).ceil() as Time
    }

    /// Times out of view are held at the edge.
    pub fn x(&self, time: Time) -> f64 {
        self.area.x + ((time as f64 - self.window.from) * self.unit()).clamp(0.0, self.area.width)
    }

    pub fn is_in_view(&self, time: Time) -> bool {
        (self.window.from..=self.window.from + self.window.span).contains(&(time as f64))
    }

    pub fn y(&self, row: usize) -> f64 {
        self.area.y + (row - self.rows.start) as f64 * self.row_height()
    }

    /// The bar for some times in a row, with a hair of space around it. `None` if it is out of view.
    pub fn bar(&self, row: usize, times: &Range<Time>) -> Option<Area> {
        let (x, width) = (self.x(times.start), self.x(times.end) - self.x(times.start));
        let (across, down) = ((width / 12.0).min(1.0), (self.row_height() / 12.0).min(4.0));
        (self.rows.contains(&row) && width > 0.0).then(|| Area {
            x: x + across,
            y: self.y(row) + down,
            width: width - 2.0 * across,
            height: self.row_height() - 2.0 * down,
        })
    }

    pub fn row_at(&self, y: f64) -> Option<usize> {
        let row = self.rows.start + ((y - self.area.y) / self.row_height()) as usize;
        (y >= self.area.y && self.rows.contains(&row)).then_some(row)
    }

    /// The row and the time at a point.
    pub fn place_at(&self, x: f64, y: f64) -> Option<(usize, Time)> {
        let row = self.row_at(y).filter(|_| (self.area.x..self.area.right()).contains(&x))?;
        Some((row, (self.window.from + (x - self.area.x) / self.unit()) as Time))
    }
}
