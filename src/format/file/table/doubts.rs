//! What has to be settled before a table's cells can be read.

use std::collections::HashSet;

use super::columns::{Column, Table};
use super::long_form::{has_repeated_names, nameless_rows};
use super::machine_columns::{self, MachineColumns};
use super::routes;
use crate::error::{Error, ErrorKind};
use crate::format::file::grid::{Cell, Origin};
use crate::format::file::headings::Meaning;
use crate::format::file::options::ReadOptions;
use crate::format::file::refusal::{Doubt, Refusal};
use crate::format::file::role::Role;
use crate::text::words::quoted;

/// The first headings of the tables that Loopshop exports and cannot read back.
const OWN_EXPORTS: [(&[&str], &str); 3] = [
    (&["job", "name", "loop", "start", "end", "weight", "completion"], "a schedule"),
    (&["solver", "status", "objective", "lower_bound"], "a table of solvers"),
    (&["trial"], "an experiment’s data"),
];

pub fn refuse_own_exports(table: &Table<'_>) -> Result<(), Error> {
    let is_headed =
        |headings: &[&str]| table.header.texts().take(headings.len()).eq(headings.iter().copied());
    let has_loops = table.header.texts().any(|heading| heading == Role::Loops.key());
    match OWN_EXPORTS.iter().find(|(headings, _)| is_headed(headings) && !has_loops) {
        Some((_, what)) => {
            let cause = format!(
                "this is {what} that Loopshop exported, and no instance; open the instance’s own JSON or CSV"
            );
            Err(Error::new(ErrorKind::Unreadable, cause).on_line(table.header.number))
        }
        None => Ok(()),
    }
}

/// `open_question` is what came up while the roles were given out.
pub fn check(
    table: &Table<'_>,
    open_question: Option<Refusal>,
    machines: Option<u32>,
    options: &ReadOptions,
) -> Result<(), Refusal> {
    machine_columns::check_headings(table, options.roles.is_some())?;
    if let Some(question) = open_question {
        return Err(question);
    }
    let mut cause = clash(table);
    if options.roles.is_none() {
        cause = cause
            .or_else(|| unexplained_rows(table))
            .or_else(|| doubled_machine(table, machines))
            .or_else(|| unexplained_column(table));
    }
    match cause.or_else(|| gap(table)) {
        Some(cause) => Err(Doubt::Columns.because(cause)),
        None => Ok(()),
    }
}

/// Roles that cannot go together.
fn clash(table: &Table<'_>) -> Option<String> {
    let is_doubled = |&role: &Role| role != Role::OnMachine && table.columns_of(role).count() > 1;
    if let Some(role) = Role::ALL.into_iter().find(is_doubled) {
        return Some(format!("only one column can hold the {}", role.title()));
    }
    let mut timings =
        Role::ALL.into_iter().filter(|role| role.is_timing()).filter_map(|role| table.column(role));
    let first = table.name_of(timings.next()?);
    let second = table.name_of(timings.next()?);
    Some(format!("both {first} and {second} give times, and only one of them can"))
}

/// A role that is needed and missing.
fn gap(table: &Table<'_>) -> Option<String> {
    let has_times = table.has_times();
    let cause = if !has_times && !has_loops(table) {
        if table.rows.is_empty() {
            return None;
        }
        "no column is known to hold the loops or the times"
    } else if table.is_long() && !table.has(Role::Name) {
        "where a job has several rows, one column must hold its name"
    } else if table.has(Role::Machine) && !table.has(Role::Time) {
        "with a row for each operation, one column must hold its time"
    } else if table.has(Role::Step) && !table.has(Role::Machine) {
        "a step’s number needs a column that says which machine the step is on"
    } else {
        return None;
    };
    Some(cause.into())
}

fn has_loops(table: &Table<'_>) -> bool {
    table.has(Role::Loops) || table.has(Role::LoopNumber)
}

/// Rows of times that may be further loops or operations of a job.
fn unexplained_rows(table: &Table<'_>) -> Option<String> {
    if !table.has_times() || has_loops(table) || table.is_long() {
        return None;
    }
    if has_repeated_names(table) {
        return Some(
            "some names stand in several rows, but no column says which loop or machine a row is".into(),
        );
    }
    let place = table.grid.name_of_line(nameless_rows(table).next()?);
    Some(format!("{place} has no name, and could be a job of its own or a further loop of the one before it"))
}

fn doubled_machine(table: &Table<'_>, machines: Option<u32>) -> Option<String> {
    if machines == Some(table.columns_of(Role::OnMachine).count() as u32) {
        return None;
    }
    let name = quoted(&MachineColumns::of(table, machines).doubled()?);
    Some(format!(
        "{name} heads several columns of times, but they do not form loops through all machines in one order"
    ))
}

/// Whether the first column may hold the rows' labels, under the heading that was meant for the second.
fn may_begin_with_labels(table: &Table<'_>) -> bool {
    let first = &table.columns[0];
    let labels: HashSet<&str> = table.rows.iter().map(|row| row.text(first.position)).collect();
    let is_last_full = table.columns.last().is_some_and(|last| last.filled == table.rows.len());
    let is_printed = table.grid.origin != Origin::Workbook && first.is_numeric();
    first.rises || (is_printed && is_last_full && labels.len() == table.rows.len())
}

/// A column without a role that may well be part of the instance.
fn unexplained_column(table: &Table<'_>) -> Option<String> {
    let has_times = table.has_times();
    let first_row = table.rows.first()?;
    let holds_numbers =
        |column: &&Column| first_row.get(column.position).is_some_and(Cell::is_value) && column.is_numeric();
    for column in table.columns.iter().filter(|column| column.role.is_none()).filter(holds_numbers) {
        let name = table.name_of(column);
        let (row, column_index) = table.grid.coordinates(first_row, column.position);
        let place = format!("row {}, column {}", row + 1, column_index + 1);
        let is_first = column.position == table.columns[0].position;
        match column.meaning {
            Meaning::TimeOfLoop if !has_times => {
                return Some(format!(
                    "{name} could be the time of a whole loop or of each operation, at {place}"
                ));
            }
            Meaning::Role(Role::Name | Role::Machine | Role::Step, _) | Meaning::Aside => {}
            _ if routes::names_a_machine(table, column) => {}
            _ if column.counts_rows && (is_first || !column.heading.is_empty()) => {}
            _ if column.heading.is_empty() && table.grid.origin == Origin::Separated(b',') => {
                return Some(format!(
                    "{place} has a number but no heading; is a decimal comma splitting a cell?"
                ));
            }
            _ if column.heading.is_empty() && !is_first && (has_times || may_begin_with_labels(table)) => {
                return Some(format!("{place} has a number but no heading; is the header one cell short?"));
            }
            _ if !table.has(Role::Weight) => {
                return Some(format!("no column is called weight, but {name} holds numbers, at {place}"));
            }
            Meaning::Unknown | Meaning::Role(Role::LoopNumber, _) if !has_loops(table) => {
                return Some(format!("no column is called loops, but {name} holds numbers, at {place}"));
            }
            _ => {}
        }
    }
    None
}
