//! How a chart's height is shared out. It depends on neither the width nor the zoom.

/// Room above the rows, for the bracket of an interchange and the cursor's time.
pub const TOP_MARGIN: f64 = 22.0;
/// Rows that do not fit at this height are squeezed, and spread out again as the user zooms in.
pub const READABLE_ROW: f64 = 14.0;

/// Room under the rows, for the time axis and two lines of completion times.
const BOTTOM_MARGIN: f64 = 62.0;
/// The rows share this height, as long as each stays between readable and tallest.
const USUAL_ROWS: f64 = 250.0;
/// However many rows there are, the chart stays on one screen.
const MOST_ROWS: f64 = 420.0;
/// However little room there is, the rows get this much.
const LEAST_ROWS: f64 = 3.0 * READABLE_ROW;
/// A taller row would show no more.
const TALLEST_ROW: f64 = 48.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Heights {
    /// Of all rows together.
    pub rows: f64,
}

impl Heights {
    pub fn new(row_count: usize, most_height: Option<f64>) -> Self {
        let count = row_count as f64;
        let row_height = (USUAL_ROWS / count).clamp(READABLE_ROW, TALLEST_ROW);
        let room = most_height.map_or(MOST_ROWS, |most| most - TOP_MARGIN - BOTTOM_MARGIN);
        Self { rows: (count * row_height).min(room.clamp(LEAST_ROWS, MOST_ROWS)) }
    }

    pub fn total(self) -> f64 {
        TOP_MARGIN + self.rows + BOTTOM_MARGIN
    }
}
