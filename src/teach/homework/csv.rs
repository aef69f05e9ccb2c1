//! A report as a table for a spreadsheet or a course system.

use super::report::{Report, Row, Work};
use crate::format::csv::{self, Cell, Dialect};
use crate::text::words::joined;

impl Report {
    /// Each exercise's number and kind, as in `2 layer`.
    pub fn exercise_headings(&self) -> Vec<String> {
        (1..).zip(&self.exercises).map(|(number, kind)| format!("{number} {}", kind.name())).collect()
    }

    /// A student without a marked link has no points, which is not the same as 0.
    pub fn csv(&self, dialect: Dialect) -> String {
        let mut header = vec!["student".to_string()];
        header.extend(self.exercise_headings());
        header.extend(["total", "out of", "slips", "line", "notes"].map(String::from));
        csv::table(header, self.rows.iter().map(|row| self.cells(row)), dialect)
    }

    fn cells(&self, row: &Row) -> Vec<Cell> {
        let work = row.work.as_ref();
        let count = self.exercises.len();
        let mut cells = vec![Cell::text(&row.student)];
        cells.extend((0..count).map(|index| Cell::optional(work.map(|work| work.marks[index].points))));
        cells.extend([
            Cell::optional(work.map(Work::total)),
            Cell::number(count),
            Cell::text(work.map(slips).unwrap_or_default()),
            Cell::optional(work.map(|work| work.line)),
            Cell::text(joined(row.problems.iter().map(|problem| problem.title()), ", ")),
        ]);
        cells
    }
}

/// Each with its exercise's number, as in `wrong-sign in 2, no-merge in 5`.
fn slips(work: &Work) -> String {
    let mut slips = Vec::new();
    for (number, mark) in (1..).zip(&work.marks) {
        slips.extend(mark.slips.iter().map(|slip| format!("{slip} in {number}")));
    }
    slips.join(", ")
}
