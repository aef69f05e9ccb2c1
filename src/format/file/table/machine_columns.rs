//! The columns that each hold one machine's times. They may go through the machines once for each loop.

use super::columns::{Column, Table};
use super::values::{Values, label};
use crate::error::Error;
use crate::format::file::grid::{Cell, Line};
use crate::format::file::headings::{self, Meaning};
use crate::format::file::report::Report;
use crate::format::file::role::Role;
use crate::model::ProcessingTime;
use crate::text::words::counted;

pub struct MachineColumns<'a> {
    /// In the order of a job's operations.
    columns: Vec<&'a Column>,
    /// One for each machine.
    pub names: Vec<String>,
}

impl<'a> MachineColumns<'a> {
    /// `machines` is their number, if it is stated.
    pub fn of(table: &'a Table<'_>, machines: Option<u32>) -> Self {
        let mut columns: Vec<&Column> = table.columns_of(Role::OnMachine).collect();
        let mut names: Vec<String> = columns.iter().map(|column| machine_of(column)).collect();
        match period(&names).filter(|_| machines != Some(columns.len() as u32)) {
            Some(period) => names.truncate(period),
            None => {
                sort_by_number(&mut columns);
                names = columns.iter().map(|column| column.heading.clone()).collect();
            }
        }
        Self { columns, names }
    }

    /// A row's times, loop by loop. A job with fewer loops than others leaves its last ones empty.
    pub fn loops_of(
        &self,
        row: &Line,
        values: Values<'_>,
        stated_loops: Option<u32>,
    ) -> Result<Vec<Vec<ProcessingTime>>, Error> {
        let mut loops: Vec<&[&Column]> = self.columns.chunks(self.names.len().max(1)).collect();
        while let [_, .., last] = loops[..]
            && loops.len() > stated_loops.unwrap_or(1) as usize
            && last.iter().all(|column| row.get(column.position).is_none())
        {
            loops.pop();
        }
        let time_on = |column: &&Column| values.number(row, column.position, str::parse);
        loops.into_iter().map(|columns| columns.iter().map(time_on).collect()).collect()
    }

    pub fn tell_of_loops(&self, report: &mut Report) {
        if self.names.len() < self.columns.len() {
            let loops = counted(self.columns.len() / self.names.len(), "loop");
            report.note(format!("the machines’ headings repeat, so their times are read as up to {loops}"));
        }
    }

    /// A machine that heads several columns, although they do not fall into loops.
    pub fn doubled(&self) -> Option<String> {
        let mut names: Vec<String> =
            self.columns[..self.names.len()].iter().map(|column| machine_of(column)).collect();
        names.retain(|name| !name.is_empty());
        names.sort_unstable();
        names.array_windows().find(|[a, b]| a == b).map(|[name, _]| name.clone())
    }
}

fn machine_of(column: &Column) -> String {
    headings::without_loop(&column.heading).unwrap_or_else(|| column.heading.clone())
}

/// After how many names the same ones follow again, to the end. One name over and over names no machine.
fn period(names: &[String]) -> Option<usize> {
    let first = names.first().filter(|name| !name.is_empty())?;
    let period = 1 + names[1..].iter().position(|name| name == first)?;
    (period > 1 && names.chunks(period).all(|round| *round == names[..period])).then_some(period)
}

/// Numbered machines go by their numbers, so that `M1, M10, M2` is put right. Others go from left to right.
fn sort_by_number(columns: &mut Vec<&Column>) {
    let number = |column: &&Column| match column.meaning {
        Meaning::Machine(number) => number,
        _ => None,
    };
    let mut sorted = columns.clone();
    sorted.sort_by_key(number);
    let are_numbered = sorted.iter().all(|column| number(column).is_some());
    if are_numbered && sorted.is_sorted_by(|a, b| number(a) < number(b)) {
        *columns = sorted;
    }
}

/// Among machines, numbers under a broken heading are one more machine's, unless the user has left them out.
pub fn check_headings(table: &Table<'_>, are_roles_given: bool) -> Result<(), Error> {
    let may_be_unknown = !are_roles_given && table.has(Role::OnMachine);
    for column in &table.columns {
        let is_machine = column.role == Some(Role::OnMachine)
            || (may_be_unknown && column.role.is_none() && column.is_numeric());
        if is_machine && table.header.get(column.position).is_some_and(Cell::is_broken) {
            label(table.grid, &table.header, column.position, "a machine’s name")?;
        }
    }
    Ok(())
}
