//! What each column holds, as the user says, or else as its heading and its cells suggest.

use std::collections::HashSet;

use super::columns::{Column, Table};
use super::{long_form, routes};
use crate::format::file::headings::{self, Fit, Meaning};
use crate::format::file::options::{Direction, ReadOptions};
use crate::format::file::refusal::{Doubt, Refusal};
use crate::format::file::role::Role;
use crate::model::counts;
use crate::text::words::{counted, listed};

/// A first column of 1, 2, 3 may be times by chance. From this many rows on it is taken for the jobs' numbers.
const LEAST_ROWS_TO_COUNT: usize = 4;
/// A question names this many columns.
const MOST_NAMED: usize = 5;

/// Gives each column its role. Where that is only a suggestion, it returns the question to ask.
pub fn assign(table: &mut Table<'_>, options: &ReadOptions, machines: Option<u32>) -> Option<Refusal> {
    if let Some(given) = &options.roles {
        for (column, &role) in table.columns.iter_mut().zip(given) {
            column.role = role;
        }
        return None;
    }
    if let Some(columns) = unnamed_matrix(table, options) {
        return assign_matrix(table, columns, options);
    }
    let tie = assign_by_headings(table);
    leave_out_a_doubtful_time(table);
    long_form::recognise(table);
    let machines = machines.or_else(|| first_stated_machines(table));
    let unsure_machines = assign_machines(table, machines);
    assign_unheaded_names(table);
    tie.or(unsure_machines)
}

/// The columns of numbers, if no heading says more than where the names are.
fn unnamed_matrix(table: &Table<'_>, options: &ReadOptions) -> Option<Vec<usize>> {
    let first = table.columns.first()?;
    let is_named = |column: &Column| column.heading.contains(char::is_alphabetic);
    if table.columns[1..].iter().any(is_named) || (is_named(first) && table.header.cells.len() < 2) {
        return None;
    }
    let mut columns = table.indices(Column::is_numeric);
    let is_all_wanted = options.machines == Some(columns.len() as u32);
    let holds_labels = if table.header.cells.is_empty() {
        first.counts_rows && first.values >= LEAST_ROWS_TO_COUNT && !is_all_wanted
    } else {
        first.heading.parse::<u32>().is_err()
    };
    if holds_labels {
        columns.retain(|&index| index > 0);
    }
    Some(columns)
}

/// Bare numbers may be times with jobs going either way, or loops and weights.
fn assign_matrix(table: &mut Table<'_>, columns: Vec<usize>, options: &ReadOptions) -> Option<Refusal> {
    let has_header = !table.header.cells.is_empty();
    if options.direction.is_none() && !has_header && columns.len() < 3 {
        let cause = "the table needs a header that says which column holds the loops, and which the weights";
        return Some(Doubt::Columns.because(cause));
    }
    table.set_role(&columns, Some(Role::OnMachine));
    let labels = &mut table.columns[0];
    if labels.role.is_none() {
        labels.role = Some(Role::Name);
    }
    if options.direction.is_some() || (has_header && are_rows_jobs(table)) {
        return None;
    }
    Some(Doubt::Direction.because(format!(
        "nothing says what the {} of {} are: times with a row for each job, times with a row for each machine, \
         or loops and weights",
        counted(table.rows.len(), "row"),
        counted(columns.len(), "number"),
    )))
}

/// Whether a matrix's labels, its corner or the line above its header say that each row is a job.
fn are_rows_jobs(table: &Table<'_>) -> bool {
    let labels = &table.columns[0];
    // The corner stays as it was written when a table is transposed.
    let rows_in_file = headings::rows_by_corner(&labels.heading)
        .or_else(|| headings::role(&labels.heading).filter(|&role| role == Role::Machine));
    let wanted = match table.grid.direction {
        Direction::Down => Role::Name,
        Direction::Across => Role::Machine,
    };
    let says_machines = |text: &str| {
        matches!(headings::role(text), Some(Role::Machine | Role::Machines | Role::Time | Role::Times))
    };
    let above = table.grid.lines[..table.first_line].last();
    rows_in_file == Some(wanted)
        || table.rows.first().is_some_and(|row| headings::is_job_label(row.text(labels.position)))
        || (headings::role(&labels.heading) == Some(Role::Name)
            && above.is_some_and(|line| {
                line.cells.iter().any(|cell| cell.position > labels.position && says_machines(&cell.text))
            }))
}

/// Of several headings that name one role the best fit has it, and a tie is a question.
fn assign_by_headings(table: &mut Table<'_>) -> Option<Refusal> {
    let mut question = None;
    for role in Role::ALL {
        let best = table.columns.iter().filter_map(|column| fit(column, role)).max();
        let rivals = table.indices(|column| best.is_some() && fit(column, role) == best);
        let Some(&first) = rivals.first() else { continue };
        if role == Role::Time && rivals.len() > 1 && best == Some(Fit::Mention) {
            // As in "Cutting time, Painting time".
            table.set_role(&rivals, Some(Role::OnMachine));
            continue;
        }
        let holds_lists = role == Role::Time && table.columns[first].has_lists;
        table.columns[first].role = Some(if holds_lists { Role::Times } else { role });
        let may_repeat = matches!(role, Role::Name | Role::Machine | Role::Step | Role::LoopNumber);
        if let Some(&second) = rivals.get(1).filter(|_| !may_repeat) {
            let first = table.name_of(&table.columns[first]);
            let second = table.name_of(&table.columns[second]);
            let cause = format!("both {first} and {second} could hold the {}", role.title());
            question = Some(Doubt::Columns.because(cause));
        }
    }
    question
}

/// A table with loops and weights is complete without a `T`, which may as well be a tardiness.
fn leave_out_a_doubtful_time(table: &mut Table<'_>) {
    let is_complete = table.has(Role::Loops) && table.has(Role::Weight) && !table.has(Role::Machine);
    let is_doubtful = |column: &Column| {
        fit(column, Role::Time) == Some(Fit::Mention) && headings::is_time_symbol(&column.heading)
    };
    for column in &mut table.columns {
        if is_complete && column.role == Some(Role::Time) && is_doubtful(column) {
            column.role = None;
        }
    }
}

fn fit(column: &Column, wanted: Role) -> Option<Fit> {
    match column.meaning {
        // An empty column gives no times, and "Time of day" holds none.
        Meaning::Role(role, _) if role.is_timing() && column.filled == 0 => None,
        Meaning::Role(Role::Time, Fit::Mention) if column.values == 0 && !column.has_lists => None,
        Meaning::Role(role, fit) if role == wanted => Some(fit),
        _ => None,
    }
}

fn first_stated_machines(table: &Table<'_>) -> Option<u32> {
    counts::read_machines(table.rows.first()?.text(table.position(Role::Machines)?)).ok()
}

/// Finds the columns that each hold one machine's times.
fn assign_machines(table: &mut Table<'_>, machines: Option<u32>) -> Option<Refusal> {
    let is_free = |column: &Column| column.role.is_none();
    let has_times = table.has_times();
    // An `M2` without numbers counts too, so that it is refused and not dropped.
    let stem = |column: &Column| column.heading.replace(char::is_numeric, "");
    let stems: HashSet<String> =
        table.columns.iter().filter(|column| column.like_values > 0).map(stem).collect();
    let mut sure = table.indices(|column| match column.meaning {
        Meaning::Machine(Some(_)) => {
            is_free(column)
                && (column.filled == 0 || stems.contains(&stem(column)))
                && !routes::names_a_machine(table, column)
        }
        Meaning::Machine(None) => is_free(column) && column.like_values > 0,
        Meaning::Process => is_free(column) && column.values > 0,
        _ => false,
    });
    if sure.iter().all(|&index| table.columns[index].like_values == 0) {
        sure.clear();
    }
    let is_unknown =
        |column: &Column| is_free(column) && column.meaning == Meaning::Unknown && !column.heading.is_empty();
    let mut unknown = table.indices(|column| is_unknown(column) && column.is_numeric());
    unknown.retain(|&index| index > 0 || !table.columns[index].counts_rows);

    // Among machines with names of their own, an unknown name is one more. After M1 and M2 it is not.
    let are_named =
        sure.iter().any(|&index| !matches!(table.columns[index].meaning, Meaning::Machine(Some(_))));
    let has_loops_and_weights = table.has(Role::Loops) && table.has(Role::Weight);
    let last_sure = sure.last().copied().unwrap_or(0);
    let is_among_them =
        |&index: &usize| sure.first().is_some_and(|&first| first < index && index < last_sure);
    let joining =
        unknown.iter().copied().filter(|index| is_among_them(index) || (are_named && has_loops_and_weights));
    let mut found: Vec<usize> = sure.iter().copied().chain(joining).collect();
    if machines == Some(sure.len() as u32) {
        found = sure.clone();
    }
    // One such column beside loops is an extra one, unless the shop has a single machine.
    if found.len() > 1 || (found.len() == 1 && !has_times && (machines == Some(1) || !table.has(Role::Loops)))
    {
        table.set_role(&found, Some(Role::OnMachine));
        if table.columns[0].role == Some(Role::Machines) && !table.columns[0].is_numeric() {
            table.columns[0].role = None;
        }
        return None;
    }
    let fits_the_shop = machines.is_none_or(|count| count as usize == unknown.len());
    if has_times || unknown.len() < 2 || !fits_the_shop {
        return None;
    }
    table.set_role(&unknown, Some(Role::OnMachine));
    let names: Vec<String> =
        unknown.iter().take(MOST_NAMED).map(|&index| table.name_of(&table.columns[index])).collect();
    Some(Doubt::Columns.because(format!(
        "the columns {} hold numbers, but their headings do not say whether they are machines",
        listed(&names, "and")
    )))
}

/// The labels down the side of a table of times are its jobs' names, whatever stands in the corner.
fn assign_unheaded_names(table: &mut Table<'_>) {
    if table.has(Role::Name) {
        return;
    }
    let has_loops = table.has(Role::Loops);
    let Some(first) = table.columns.first_mut().filter(|column| column.role.is_none()) else {
        return;
    };
    let is_corner = first.heading.is_empty() || !has_loops;
    let holds_labels = first.filled > 0 && (first.values == 0 || (first.rises && !has_loops));
    if is_corner && holds_labels && (first.values == 0 || first.heading.is_empty() || first.counts_rows) {
        first.role = Some(Role::Name);
    }
}
