//! Naming every cell of a table that was not used, and telling of what was used unseen.

use std::ops::Range;

use super::columns::{Column, Table};
use crate::format::file::grid::{Content, Line};
use crate::format::file::options::Direction;
use crate::format::file::report::Report;
use crate::format::file::role::Role;
use crate::text::words::{counted, quoted, shortened};

const LONGEST_HEADING: usize = 40;

pub fn name_all(table: &Table<'_>, report: &mut Report) {
    for column in table.columns.iter().filter(|column| column.role.is_none()) {
        name_column(table, column, report);
    }
    name_stray_cells(table, report);
    tell_of_empty_cells(table, report);
    tell_of_hidden_cells(table, report);
}

fn name_column(table: &Table<'_>, column: &Column, report: &mut Report) {
    if !column.heading.is_empty() {
        report.leave_out(|| shortened(&column.heading, LONGEST_HEADING));
    } else if let Some(first) = table.rows.iter().find_map(|row| row.get(column.position)) {
        report.leave_out(|| {
            format!("{} (from {})", table.grid.name_of_position(column.position), quoted(&first.text))
        });
    }
}

fn name_stray_cells(table: &Table<'_>, report: &mut Report) {
    for line in table.rows.iter().copied().chain([&table.header]) {
        for cell in line.cells.iter().filter(|cell| table.column_at(cell.position).is_none()) {
            let (row, column) = table.grid.coordinates(line, cell.position);
            report.leave_out(|| format!("row {}, column {} ({})", row + 1, column + 1, quoted(&cell.text)));
        }
    }
}

/// The few empty cells that are allowed.
fn tell_of_empty_cells(table: &Table<'_>, report: &mut Report) {
    let first_empty = |role: Role| {
        let position = table.position(role).filter(|_| !table.is_long())?;
        table.rows.iter().find(|row| row.get(position).is_none()).map(|row| table.grid.name_of_line(row))
    };
    if table.column(Role::Weight).is_some_and(|weights| weights.filled == 0) {
        report.note("the column of weights is empty, so every job weighs 1");
    }
    if let Some(place) = first_empty(Role::Rework) {
        report.note(format!("an empty cell for rework, as in {place}, is read as no rework"));
    }
    if let Some(place) = first_empty(Role::Time).or_else(|| first_empty(Role::Times)) {
        report.note(format!("an empty time, as in {place}, is read as 1, as Loopshop once exported it"));
    }
    let is_unsaved = |row: &&&Line| {
        table
            .position(Role::Name)
            .and_then(|names| row.get(names))
            .is_some_and(|name| name.content == Content::Unsaved)
    };
    if let Some(row) = table.rows.iter().find(is_unsaved) {
        let place = table.grid.name_of_line(row);
        report
            .note(format!("names that are formulas saved without their values, as in {place}, are left out"));
    }
}

fn tell_of_hidden_cells(table: &Table<'_>, report: &mut Report) {
    let hidden = &table.grid.hidden;
    let (hidden_lines, hidden_positions) = match table.grid.direction {
        Direction::Down => (&hidden.rows, &hidden.columns),
        Direction::Across => (&hidden.columns, &hidden.rows),
    };
    let lines = within(hidden_lines, &table.rows, |row| row.number);
    if let Some(first) = lines.first() {
        let place = table.grid.name_of_line(first);
        report.note(match lines.len() {
            1 => format!("{place} is hidden in the workbook, but is read too; delete it to leave it out"),
            count => format!(
                "{place} and {} are hidden in the workbook, but are read too",
                counted(count - 1, "other")
            ),
        });
    }
    for column in within(hidden_positions, &table.columns, |column| column.position) {
        if column.role.is_some() {
            report.note(format!("{} is hidden in the workbook, but is read too", table.name_of(column)));
        }
    }
}

/// The items whose numbers fall into one of the ranges. They must be sorted by their numbers.
fn within<'a, T>(ranges: &[Range<usize>], items: &'a [T], number: impl Fn(&T) -> usize) -> Vec<&'a T> {
    let mut ranges = ranges.to_vec();
    ranges.sort_by_key(|range| range.start);
    let mut ranges = ranges.into_iter().peekable();
    let mut found = Vec::new();
    for item in items {
        while ranges.next_if(|range| range.end <= number(item)).is_some() {}
        if ranges.peek().is_some_and(|range| range.contains(&number(item))) {
            found.push(item);
        }
    }
    found
}
