//! Telling of readings that are likely, where the table may have meant something else.

use std::collections::{HashMap, HashSet};

use super::columns::Table;
use super::long_form::{has_repeated_names, nameless_rows};
use super::other_lines::is_unlike_a_job;
use super::totals::is_summary_label;
use crate::format::file::grid::Origin;
use crate::format::file::headings::{self, Fit, Meaning};
use crate::format::file::numbers::{is_number, ordinal};
use crate::format::file::report::Report;
use crate::format::file::role::Role;
use crate::model::Instance;
use crate::text::words::quoted;

const MARKS_BEFORE_A_LOOP: [char; 7] = ['.', ',', '-', '_', '/', '#', '('];
const HOW_TO_GIVE_LOOPS: &str = "to give a job several loops, repeat its name and number them under “loop”";

pub fn tell_all(table: &Table<'_>, instance: &Instance, report: &mut Report) {
    if table.is_own_export() {
        return;
    }
    let notices = [
        rows_like_loops(table),
        names_like_loops(table),
        names_unlike_jobs(table),
        name_with_a_number(table),
        guessed_time(table),
        mixed_units(table),
        doubtful_list(table, instance),
    ];
    for notice in notices.into_iter().flatten() {
        report.note(notice);
    }
}

/// Empty for a long table, where the names are not one for each row.
fn names<'a>(table: &Table<'a>) -> Vec<&'a str> {
    match table.position(Role::Name).filter(|_| !table.is_long()) {
        Some(position) => table.rows.iter().map(|row| row.text(position)).collect(),
        None => Vec::new(),
    }
}

/// The column that is read as a count of loops may number them instead.
fn rows_like_loops(table: &Table<'_>) -> Option<String> {
    let loops = table.column(Role::Loops).filter(|_| !table.is_long())?;
    if has_repeated_names(table) {
        return Some("some names stand in several rows, and each row is read as a job of its own".into());
    }
    if let Some(row) = nameless_rows(table).next() {
        return Some(format!(
            "{} has no name, and is read as a job of its own",
            table.grid.name_of_line(row)
        ));
    }
    let may_number = !table.has(Role::Name) && headings::is_of_one_loop(&loops.heading);
    may_number.then(|| {
        format!("{} is read as each job’s number of loops; {HOW_TO_GIVE_LOOPS}", table.name_of(loops))
    })
}

/// Such as `J1.1` and `J1.2`.
fn names_like_loops(table: &Table<'_>) -> Option<String> {
    if table.has(Role::Loops) {
        return None;
    }
    let names = names(table);
    let jobs: HashSet<String> =
        names.iter().map(|&name| job_of(name).unwrap_or_else(|| name.into())).collect();
    let mut first_name_of: HashMap<String, &str> = HashMap::new();
    for &name in &names {
        let Some(job) = job_of(name) else { continue };
        // `Lot-1` and `Lot-2` are simply numbered.
        let is_one_of_several = jobs.len() > 1 || job.ends_with(|c: char| c.is_ascii_digit());
        if let Some(first) = first_name_of.insert(job, name).filter(|_| is_one_of_several) {
            return Some(format!(
                "{} and {} are read as separate jobs; {HOW_TO_GIVE_LOOPS}",
                quoted(first),
                quoted(name)
            ));
        }
    }
    None
}

/// What stands before a loop's number in a name such as `J1.2`, `A (2)` or `Gear pass 2`.
fn job_of(name: &str) -> Option<String> {
    headings::without_loop(name).or_else(|| {
        let (job, number) = name.trim_end_matches(')').rsplit_once(MARKS_BEFORE_A_LOOP)?;
        // A date has two such marks.
        let is_date = is_number(job) && job.contains(MARKS_BEFORE_A_LOOP);
        (ordinal(number).is_some() && !is_date).then(|| job.trim().into())
    })
}

/// Such as `Subtotal`, or a `Total` that does not add up. Where most jobs are called so, those are their names.
fn names_unlike_jobs(table: &Table<'_>) -> Option<String> {
    let names = names(table);
    let is_odd = |name: &str| is_summary_label(name) || is_unlike_a_job(name);
    let odd: Vec<usize> = (0..names.len()).filter(|&index| is_odd(names[index])).collect();
    let &first = odd.first().filter(|_| 2 * odd.len() <= names.len())?;
    let place = table.grid.name_of_line(table.rows[first]);
    Some(format!("{place} ({}) is read as a job; delete it if it is none", quoted(names[first])))
}

/// Between spaces, a number too many in a row ends up in its name.
fn name_with_a_number(table: &Table<'_>) -> Option<String> {
    let ends_in_number = |name: &&str| {
        name.rsplit_once(' ').is_some_and(|(_, last)| is_number(last)) && !headings::is_job_label(name)
    };
    let name =
        names(table).into_iter().find(ends_in_number).filter(|_| table.grid.origin == Origin::Aligned)?;
    Some(format!("{} is read as a name; if its number is no part of it, a heading is missing", quoted(name)))
}

fn guessed_time(table: &Table<'_>) -> Option<String> {
    let column = table.column(Role::Time)?;
    (column.meaning == Meaning::Role(Role::Time, Fit::Mention))
        .then(|| format!("{} is read as the processing time", table.name_of(column)))
}

/// As in `M1 (min), M2 (h)`.
fn mixed_units(table: &Table<'_>) -> Option<String> {
    let mut units = table.columns_of(Role::OnMachine).filter_map(|column| {
        let (_, unit) = column.heading.trim_end_matches([')', ']']).rsplit_once(['(', '['])?;
        headings::is_time_unit(unit).then_some(unit)
    });
    let first = units.next()?;
    let other = units.find(|&unit| unit != first)?;
    Some(format!(
        "the headings give times in {} and in {}, and none is converted",
        quoted(first),
        quoted(other)
    ))
}

/// A cell that may be one number or several.
fn doubtful_list(table: &Table<'_>, instance: &Instance) -> Option<String> {
    let cells = |role: Role| {
        let position = table.position(role);
        table.rows.iter().filter_map(move |row| Some(row.text(position?)))
    };
    if let Some(cell) = cells(Role::Time).find(|cell| cell.contains(' ')) {
        return Some(format!(
            "{} is read as one time; for a time on each machine, head it “times”",
            quoted(cell)
        ));
    }
    if instance.machines() == 1 {
        let cell = cells(Role::Times).find(|cell| cell.contains(['|', ';']))?;
        return Some(format!(
            "{} is read as loops on one machine; set machines apart by spaces",
            quoted(cell)
        ));
    }
    let may_be_decimal = |cell: &&str| cell.matches(',').count() == 1 && !cell.contains(' ');
    let cell =
        cells(Role::Times).find(may_be_decimal).filter(|_| table.grid.origin != Origin::Separated(b','))?;
    Some(format!("{} is read as two times; for one time with decimals, head it “time”", quoted(cell)))
}
