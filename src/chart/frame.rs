//! Where times and rows fall in the drawing.

use std::ops::Range;

use super::figure::Area;
use super::heights::{READABLE_ROW, TOP_MARGIN};
use super::stairs::Stairs;
use crate::model::Time;

/// Room right of the rows, for half of the last time's label.
const RIGHT_MARGIN: f64 = 14.0;
/// Zooming stops at this many time units, so that a bar's neighbours stay in view.
const LEAST_SPAN: f64 = 4.0;
/// The space on each side of a bar is this part of its extent, so that small bars do not vanish in it.
const PADDING_DIVISOR: f64 = 12.0;
/// A hair of space is enough to part a bar from the next in its row.
const MOST_SIDE_PADDING: f64 = 1.0;
/// Rows stand further apart than the bars within them, so that they read as rows.
const MOST_ROW_PADDING: f64 = 4.0;

/// The part of a schedule that is in view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    /// The first time.
    pub from: f64,
    /// How many time units.
    pub span: f64,
    /// The first row.
    pub top: f64,
}

/// A window, laid over the area that the rows take in the drawing.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub area: Area,
    pub window: Window,
    /// The rows in view.
    pub rows: Range<usize>,
    pub(super) bounds: Bounds,
    /// It is there if the rows differ in height.
    pub(super) stairs: Option<Stairs>,
}

/// The whole chart, within which a window has to stay.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Bounds {
    row_count: usize,
    /// As many as fit at a readable height.
    readable_rows: usize,
    pub horizon: f64,
}

impl Bounds {
    /// How many rows a window of this span shows. Squeezed rows are zoomed together with the time.
    pub fn rows_shown(self, span: f64) -> usize {
        let zoomed = (self.row_count as f64 * span / self.horizon).ceil();
        self.row_count.min(self.readable_rows.max(zoomed as usize))
    }

    /// The nearest window that stays on the chart.
    pub fn confine(self, window: Window) -> Window {
        let span = window.span.max(LEAST_SPAN).min(self.horizon);
        let from = window.from.min(self.horizon - span).max(0.0);
        let last_top = self.row_count - self.rows_shown(span);
        let top = window.top.min(last_top as f64).max(0.0);
        Window { from, span, top }
    }
}

impl Frame {
    pub(super) fn new(
        width: f64,
        label_width: f64,
        row_count: usize,
        height_of_rows: f64,
        horizon: Time,
        window: Option<Window>,
    ) -> Self {
        let area = Area {
            x: label_width,
            y: TOP_MARGIN,
            width: (width - label_width - RIGHT_MARGIN).max(1.0),
            height: height_of_rows,
        };
        let readable_rows = (height_of_rows / READABLE_ROW) as usize;
        let bounds = Bounds { row_count, readable_rows, horizon: horizon as f64 };
        let everything = Window { from: 0.0, span: bounds.horizon, top: 0.0 };
        let window = bounds.confine(window.unwrap_or(everything));
        let first_row = window.top.round() as usize;
        let rows = first_row..first_row + bounds.rows_shown(window.span);
        Self { area, window, rows, bounds, stairs: None }
    }

    /// Points per time unit.
    pub fn unit(&self) -> f64 {
        self.area.width / self.window.span
    }

    /// On average, if they differ.
    pub fn row_height(&self) -> f64 {
        self.area.height / self.rows.len() as f64
    }

    /// Of some rows together.
    pub fn height_of(&self, rows: Range<usize>) -> f64 {
        match &self.stairs {
            Some(stairs) => stairs.height(rows),
            None => self.row_height() * rows.len() as f64,
        }
    }

    /// The space above and below each bar. A bar whose height is a weight has none.
    pub fn row_padding(&self) -> f64 {
        if self.stairs.is_some() { 0.0 } else { (self.row_height() / PADDING_DIVISOR).min(MOST_ROW_PADDING) }
    }

    /// The rows in view, with low ones joined into bands of about this height.
    pub fn bands(&self, height: f64) -> Vec<Range<usize>> {
        if let Some(stairs) = &self.stairs {
            return stairs.bands(height);
        }
        let count = (height / self.row_height()).ceil() as usize;
        self.rows.clone().step_by(count).map(|row| row..self.rows.end.min(row + count)).collect()
    }

    /// The row that stands for a band: its first, or of a staircase the one halfway down, which keeps its area.
    pub fn sample_of(&self, band: &Range<usize>) -> usize {
        match &self.stairs {
            Some(stairs) if band.len() > 1 => {
                stairs.row_from(stairs.offset(band.start) + stairs.height(band.clone()) / 2.0)
            }
            _ => band.start,
        }
    }

    /// The whole times that are at least partly in view.
    pub fn times(&self) -> Range<Time> {
        let Window { from, span, .. } = self.window;
        from as Time..(from + span).ceil() as Time
    }

    pub fn is_in_view(&self, time: Time) -> bool {
        let Window { from, span, .. } = self.window;
        (from..=from + span).contains(&(time as f64))
    }

    /// Times out of view are held at the edge.
    pub fn x(&self, time: Time) -> f64 {
        let offset = (time as f64 - self.window.from) * self.unit();
        self.area.x + offset.clamp(0.0, self.area.width)
    }

    /// The top of a row that is in view.
    pub fn y(&self, row: usize) -> f64 {
        match &self.stairs {
            Some(stairs) => self.area.y + stairs.offset(row),
            None => self.area.y + self.height_of(self.rows.start..row),
        }
    }

    /// The bar for some times in a row, with a little space around it. `None` if it is out of view.
    pub fn bar(&self, row: usize, times: &Range<Time>) -> Option<Area> {
        let left = self.x(times.start);
        let width = self.x(times.end) - left;
        let is_visible = self.rows.contains(&row) && width > 0.0;
        if !is_visible {
            return None;
        }
        let side_padding = (width / PADDING_DIVISOR).min(MOST_SIDE_PADDING);
        let row_padding = self.row_padding();
        Some(Area {
            x: left + side_padding,
            y: self.y(row) + row_padding,
            width: width - 2.0 * side_padding,
            height: self.height_of(row..row + 1) - 2.0 * row_padding,
        })
    }
}
