//! The short legend under the page's chart.

use crate::chart::figure::Figure;
use crate::chart::gantt::Chart;
use crate::chart::legend::{mark_entries, scale_entry, set_in_lines};

/// Explains only the shades and the marks in `drawn`, since the page names the jobs and the progressions elsewhere.
pub fn of_marks(chart: &Chart<'_>, drawn: &Figure) -> Figure {
    let mut entries = Vec::from_iter(scale_entry(chart));
    entries.extend(mark_entries(chart, std::slice::from_ref(drawn)));
    set_in_lines(entries, chart.width)
}
