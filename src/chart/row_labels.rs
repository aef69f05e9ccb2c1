//! What the rows are called. No two labels are alike.

use super::names::Names;
use super::rows::Rows;
use super::view::View;
use super::words::Words;

pub const LABEL_SIZE: f64 = 13.0;
/// The room that a label leaves, on its two sides together.
const LABEL_MARGINS: f64 = 12.0;
/// The strips of a preview have their labels in the same margin.
const LEAST_WIDTH: f64 = 45.0;
/// A name gets one character for so many points of the chart's width, to leave most to the bars.
const WIDTH_PER_CHARACTER: f64 = 50.0;
/// Even on a phone, there is room for `Machine 12`.
const LEAST_CHARACTERS: usize = 10;
/// The page measures the labels in every frame, so only this many are measured, and the last.
const MOST_MEASURED: usize = 200;

pub struct RowLabels<'a> {
    rows: Rows<'a>,
    names: Names<'a>,
}

impl<'a> RowLabels<'a> {
    pub fn new(rows: Rows<'a>, chart_width: f64) -> Self {
        let most_characters = LEAST_CHARACTERS.max((chart_width / WIDTH_PER_CHARACTER) as usize);
        let names = Names::among(measured(rows).filter_map(|row| name(rows, row)), most_characters);
        Self { rows, names }
    }

    /// A job's name follows its number, by which its bars go. So does a machine's, if it had to be cut.
    pub fn of(&self, row: usize) -> Words {
        let number = self.rows.job(row) + 1;
        match (self.rows.view, name(self.rows, row)) {
            (View::Machines, Some(name)) if self.names.has_room_for(name) => {
                Words::plain(self.names.short(name))
            }
            (_, Some(name)) => Words::plain(format!("{number}: {}", self.names.short(name))),
            (View::Machines, None) => Words::subscripted("M", number),
            (View::Lanes, None) => Words::plain(format!("Lane {number}")),
            (View::Jobs | View::Area, None) => Words::plain(format!("Job {number}")),
        }
    }

    /// The room left of the bars.
    pub fn width(&self) -> f64 {
        let widest = measured(self.rows).map(|row| self.of(row).width(LABEL_SIZE)).fold(0.0, f64::max);
        (widest.ceil() + LABEL_MARGINS).max(LEAST_WIDTH)
    }
}

/// The last row is among them, since it has the longest number.
fn measured(rows: Rows<'_>) -> impl Iterator<Item = usize> + use<> {
    let last = rows.count() - 1;
    (0..last).take(MOST_MEASURED).chain([last])
}

fn name(rows: Rows<'_>, row: usize) -> Option<&str> {
    let instance = rows.timeline.instance();
    match rows.view {
        View::Machines => instance.machine_name(row),
        View::Lanes => None,
        View::Jobs | View::Area => instance.jobs()[rows.job(row)].name(),
    }
}
