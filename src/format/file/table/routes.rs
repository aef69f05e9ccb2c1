//! Columns that give each job's route, by which a job shop is told from a flow shop.

use super::columns::{Column, Table};
use crate::error::{Error, ErrorKind};
use crate::format::file::foreign::JOB_SHOP;
use crate::format::file::grid::Line;
use crate::format::file::headings::{self, Meaning};
use crate::format::file::role::Role;
use crate::model::limits;

/// No route is longer than this.
const MOST_STOPS: usize = limits::MACHINES as usize;

/// In `machine 1, time 1, machine 2, time 2`, the first of each pair says where that time is spent.
pub fn names_a_machine(table: &Table<'_>, column: &Column) -> bool {
    let is_its_time =
        |other: &Column| other.meaning == column.meaning && headings::mentions_time(&other.heading);
    matches!(column.meaning, Meaning::Machine(Some(_)))
        && !is_its_time(column)
        && table.columns.iter().any(is_its_time)
}

pub fn refuse_job_shop(table: &Table<'_>) -> Result<(), Error> {
    let Some(first) = table.rows.first() else {
        return Ok(());
    };
    if table.is_long() || !(table.has(Role::OnMachine) || table.has(Role::Times)) {
        return Ok(());
    }
    let is_paired = |column: &&Column| column.role.is_none() && names_a_machine(table, column);
    let paired: Vec<&Column> = table.columns.iter().filter(is_paired).collect();
    let differs = |row: &Line, column: &Column| row.text(column.position) != first.text(column.position);
    let is_listed = |column: &&Column| {
        matches!(column.role, None | Some(Role::Machines)) && headings::is_of_a_route(&column.heading)
    };
    let listed: Vec<&Column> = table.columns.iter().filter(is_listed).collect();
    // A table with more rows is refused anyway.
    for row in table.rows.iter().take(limits::JOBS) {
        let of_pairs = paired.iter().find(|column| differs(row, column));
        let of_lists = || {
            listed.iter().find(|column| is_reordered(first.text(column.position), row.text(column.position)))
        };
        if let Some(column) = of_pairs.or_else(of_lists) {
            return Err(table.grid.locate(
                Error::new(ErrorKind::Unsupported, JOB_SHOP),
                row,
                column.position,
            ));
        }
    }
    Ok(())
}

/// Whether two lists have the same machines in different orders.
fn is_reordered(first: &str, second: &str) -> bool {
    let mut first = stops(first);
    let mut second = stops(second);
    let differ = first != second;
    first.sort_unstable();
    second.sort_unstable();
    differ && first == second
}

fn stops(route: &str) -> Vec<&str> {
    route.split(|c: char| !c.is_alphanumeric()).filter(|stop| !stop.is_empty()).take(MOST_STOPS).collect()
}
