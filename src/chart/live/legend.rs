//! The short legend under the page's chart.

use crate::chart::figure::Figure;
use crate::chart::gantt::Chart;
use crate::chart::legend::{mark_entries, set_in_lines};

/// Explains only the marks in `drawn`, since the page names the jobs and the progressions elsewhere.
pub fn of_marks(chart: &Chart<'_>, drawn: &Figure) -> Figure {
    set_in_lines(mark_entries(chart.view, std::slice::from_ref(drawn)), chart.width)
}
