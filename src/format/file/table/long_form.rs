//! Recognising a table with several rows for one job, and gathering each job's rows.

use std::collections::HashMap;

use super::columns::{Column, Table};
use super::values::label;
use crate::error::Error;
use crate::format::file::grid::Line;
use crate::format::file::headings::{self, Meaning};
use crate::format::file::numbers::ordinal;
use crate::format::file::report::Report;
use crate::format::file::role::Role;
use crate::model::limits;

/// Columns such as `machine` and `loop` tell a job's rows apart only if names repeat, or are left blank.
pub fn recognise(table: &mut Table<'_>) {
    prefer_the_jobs_own_name(table);
    let is_labels =
        |first: &Column| first.meaning == Meaning::Unknown && first.filled > 0 && first.values == 0;
    let tries_labels = !table.has(Role::Name) && table.columns.first().is_some_and(is_labels);
    if tries_labels {
        table.columns[0].role = Some(Role::Name);
    }
    assign_machine(table);
    assign_loop_number(table);
    if tries_labels && !table.is_long() {
        table.columns[0].role = None;
    }
}

/// In `task, job, machine, time` the task is a step of the job, and no name for it.
fn prefer_the_jobs_own_name(table: &mut Table<'_>) {
    let is_jobs_name = |column: &Column| {
        matches!(column.meaning, Meaning::Role(Role::Name, _))
            && column.heading.to_lowercase().starts_with("job")
    };
    let may_be_long = table.has(Role::Machine) && !table.has(Role::Loops);
    if may_be_long && let Some(own) = table.columns.iter().position(is_jobs_name) {
        replace_role(table, Role::Name, None);
        table.columns[own].role = Some(Role::Name);
    }
}

fn assign_machine(table: &mut Table<'_>) {
    let tells_rows_apart = |role: Role| {
        table.has(Role::Time)
            && table.position(role).is_some_and(|position| {
                has_repeated_names(table) || nameless_rows(table).any(|row| row.get(position).is_some())
            })
    };
    if tells_rows_apart(Role::Machine) {
        return;
    }
    let steps = tells_rows_apart(Role::Step).then_some(Role::Machine);
    replace_role(table, Role::Machine, None);
    replace_role(table, Role::Step, steps);
}

fn assign_loop_number(table: &mut Table<'_>) {
    replace_role(table, Role::LoopNumber, None);
    let numbers_loops = |column: &Column| {
        headings::is_of_one_loop(&column.heading)
            && (table.has(Role::Machine) || starts_from_one(table, column))
    };
    if let Some(index) = table.columns.iter().position(numbers_loops) {
        table.columns[index].role = Some(Role::LoopNumber);
    }
}

fn replace_role(table: &mut Table<'_>, old: Role, new: Option<Role>) {
    table.set_role(&table.indices(|column| column.role == Some(old)), new);
}

/// Whether the jobs have a row numbered 0 or 1 in this column, and some job a row with another number too.
fn starts_from_one(table: &Table<'_>, column: &Column) -> bool {
    let Some(names) = table.position(Role::Name) else {
        return false;
    };
    let mut numbers_of: HashMap<&str, Vec<u64>> = HashMap::new();
    let mut name = "";
    for row in &table.rows {
        name = row.get(names).map_or(name, |cell| &cell.text);
        if let Some(number) = ordinal(row.text(column.position)).filter(|_| !name.is_empty()) {
            numbers_of.entry(name).or_default().push(number);
        }
    }
    let from_one = numbers_of.values().filter(|numbers| numbers.iter().any(|&number| number <= 1)).count();
    let varies = numbers_of.values().any(|numbers| numbers.iter().any(|&number| number != numbers[0]));
    // A blank name is weaker evidence than a repeated one, so then every job must agree.
    let needed = if has_repeated_names(table) { numbers_of.len().div_ceil(2) } else { numbers_of.len() };
    varies && from_one >= needed
}

pub fn has_repeated_names(table: &Table<'_>) -> bool {
    let Some(position) = table.position(Role::Name) else {
        return false;
    };
    let mut names: Vec<&str> =
        table.rows.iter().map(|row| row.text(position)).filter(|name| !name.is_empty()).collect();
    names.sort_unstable();
    names.array_windows().any(|[a, b]| a == b)
}

/// The rows with numbers and no name that stand under a row with a name.
pub fn nameless_rows<'a>(table: &Table<'a>) -> impl Iterator<Item = &'a Line> {
    let names = table.position(Role::Name);
    let is_nameless = move |row: &&Line| names.is_none_or(|position| row.get(position).is_none());
    table.rows.iter().copied().skip_while(is_nameless).filter(is_nameless).filter(|row| row.has_value())
}

/// The jobs come in the order of their first rows. One past the limit is enough to refuse them.
pub fn rows_of_each_job<'a>(table: &Table<'a>, report: &mut Report) -> Result<Vec<Vec<&'a Line>>, Error> {
    let Some(names) = table.position(Role::Name).filter(|_| table.is_long()) else {
        return Ok(table.rows.iter().take(limits::JOBS + 1).map(|&row| vec![row]).collect());
    };
    // Where a name is written out row after row, a blank one is a slip, and no way of saying "as above".
    let spells_names_out =
        table.rows.array_windows().any(|[a, b]| a.get(names).is_some() && a.text(names) == b.text(names));
    let mut groups: Vec<Vec<&Line>> = Vec::new();
    let mut index_of: HashMap<&str, usize> = HashMap::new();
    let mut above = None;
    for &row in &table.rows {
        let index = match above {
            Some(index) if row.get(names).is_none() && !spells_names_out => index,
            _ => *index_of.entry(label(table.grid, row, names, "the job’s name")?).or_insert(groups.len()),
        };
        if index == groups.len() {
            limits::check(index + 1, limits::JOBS, "jobs")?;
            groups.push(Vec::new());
        }
        groups[index].push(row);
        above = Some(index);
    }
    tell_of_blanks(table, report);
    Ok(groups)
}

fn tell_of_blanks(table: &Table<'_>, report: &mut Report) {
    for role in [Role::Name, Role::LoopNumber] {
        let Some(position) = table.position(role) else { continue };
        if let Some(row) = table.rows.iter().find(|row| row.get(position).is_none()) {
            let place = table.grid.name_of_line(row);
            report.note(format!("a blank {}, as in {place}, is read as the one before it", role.title()));
        }
    }
}
