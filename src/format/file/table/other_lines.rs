//! The lines that are no jobs: titles, comments, units, totals and notes. Each is named in the notice.

use super::columns::Table;
use super::totals::{Sums, is_summary_label, summary_label};
use crate::error::Error;
use crate::format::file::grid::{Cell, Content, Grid, Line, Origin};
use crate::format::file::headings::{self, Fit, Meaning};
use crate::format::file::numbers::is_number;
use crate::format::file::options::{Direction, ReadOptions};
use crate::format::file::report::Report;
use crate::format::file::role::Role;
use crate::model::{counts, limits};
use crate::text::words::{joined, quoted};

/// A line of one of these words ends a table, and is no job that lacks its numbers.
const CLOSING_WORDS: [&str; 6] = ["end", "eof", "note", "notes", "ende", "fin"];
/// Of a line's cells, this many are quoted, and can state the number of machines.
const MOST_CELLS_OF_A_NOTE: usize = 4;

fn first_words(line: &Line) -> String {
    joined(line.texts().take(MOST_CELLS_OF_A_NOTE), " ")
}

fn leave_out(grid: &Grid, line: &Line, report: &mut Report) {
    report.leave_out(|| format!("{} ({})", grid.name_of_line(line), quoted(&first_words(line))));
}

/// Leaves out the lines above a table, but for one that states the number of machines.
pub fn read_preamble(
    grid: &Grid,
    lines: &[Line],
    options: &ReadOptions,
    report: &mut Report,
) -> Result<Option<u32>, Error> {
    let mut machines = None;
    for line in lines {
        match stated_machines(line) {
            Some(number) if machines.is_none() && options.machines.is_none() => {
                machines = Some(counts::read_machines(&number).map_err(|error| error.on_line(line.number))?);
            }
            _ => leave_out(grid, line, report),
        }
    }
    Ok(machines)
}

/// The number in a line such as `machines: 3`, `m = 3` or `machines, 3`.
fn stated_machines(line: &Line) -> Option<String> {
    let text = first_words(line);
    let (name, value) = text.rsplit_once([' ', '=', ':'])?;
    let is_statement =
        line.cells.len() <= MOST_CELLS_OF_A_NOTE && headings::role(name) == Some(Role::Machines);
    (is_statement && is_number(value)).then(|| value.into())
}

/// Sets aside comments, repeats of the header, a row of units under it, and details about machines.
pub fn set_aside_comments(table: &mut Table<'_>, report: &mut Report) {
    let details = MachineDetails::of(table);
    let mut rows = Vec::new();
    for &row in &table.rows {
        let is_subheading = rows.is_empty() && (row.texts().all(is_unit) || names_the_labels(row));
        let is_detail = details.as_ref().is_some_and(|details| details.include(row));
        if is_subheading || is_detail || is_comment(row) || row.cells == table.header.cells {
            leave_out(table.grid, row, report);
        } else {
            rows.push(row);
        }
    }
    table.rows = rows;
}

fn is_unit(text: &str) -> bool {
    text == "-"
        || headings::is_time_unit(text)
        || (text.starts_with(['[', '(', '<']) && text.ends_with([']', ')', '>']))
}

/// pandas prints the heading of the rows' labels on a line of its own.
fn names_the_labels(line: &Line) -> bool {
    matches!(&line.cells[..], [cell] if matches!(headings::meaning(&cell.text), Meaning::Role(Role::Name, fit) if fit > Fit::Mention))
}

/// A row of `####`, which a spreadsheet shows for numbers that do not fit, is none.
fn is_comment(line: &Line) -> bool {
    let first = &line.cells[0];
    let is_data = |cell: &Cell| cell.is_value() || cell.text.starts_with("###");
    first.text.starts_with('#') && first.content == Content::Text && !line.cells[1..].iter().any(is_data)
}

/// Where each machine has a row, further columns may tell its operator or its cost. Those are no jobs.
struct MachineDetails {
    /// Whether the jobs are all called `J1`, `J2` and so on, so that a `Cost` among them is none.
    are_jobs_labelled: bool,
}

impl MachineDetails {
    fn of(table: &Table<'_>) -> Option<Self> {
        let is_machine = |text: &str| {
            matches!(
                headings::meaning(text),
                Meaning::Machine(_) | Meaning::Process | Meaning::Role(Role::Machine, _)
            )
        };
        let has_machine_rows =
            table.grid.direction == Direction::Across && table.header.texts().any(is_machine);
        if !has_machine_rows {
            return None;
        }
        let names = table
            .rows
            .iter()
            .filter(|row| row.has_value())
            .take(limits::JOBS)
            .map(|row| row.cells[0].text.as_str());
        let mut jobs = names.filter(|name| !is_unlike_a_job(name)).peekable();
        Some(Self { are_jobs_labelled: jobs.peek().is_some() && jobs.all(headings::is_job_label) })
    }

    fn include(&self, line: &Line) -> bool {
        let name = &line.cells[0].text;
        let is_text = !line.has_value() && !line.cells[1..].iter().all(Cell::is_like_a_value);
        let is_other_figure = self.are_jobs_labelled && is_unlike_a_job(name) && !is_summary_label(name);
        (is_text || is_other_figure) && !headings::is_job_label(name)
    }
}

/// Whether a name is rather the heading of some other figure, as `Cost` and `Setup time` are.
pub fn is_unlike_a_job(name: &str) -> bool {
    let is_a_code = name.contains(|c: char| c.is_ascii_digit() || c == '/');
    !is_a_code && matches!(headings::meaning(name), Meaning::Aside | Meaning::Worth)
}

/// Sets aside the totals and notes under the jobs. Returns the number of machines, if a note states it.
pub fn set_aside_ending(
    table: &mut Table<'_>,
    options: &ReadOptions,
    report: &mut Report,
) -> Result<Option<u32>, Error> {
    let mut sums = Sums::of(table);
    let first_gap =
        table.rows.array_windows().find(|[a, b]| b.number > a.number + 1).map(|[_, after]| after.number);
    let longest_name = longest_name(table);
    let mut ending: Vec<Line> = Vec::new();
    while let [_, .., last] = table.rows[..] {
        sums.remove(last);
        let is_apart = first_gap.is_some_and(|gap| last.number >= gap);
        let is_job = match summary_label(table, last) {
            Some(label) => !sums.are_stated_by(table, last, label),
            None if is_apart
                && stated_machines(last).is_some()
                && last.cells.len() < table.header.cells.len() =>
            {
                false
            }
            None => !is_note(table, last, is_apart, longest_name),
        };
        if is_job {
            break;
        }
        ending.push(last.clone());
        table.rows.pop();
    }
    ending.reverse();
    read_preamble(table.grid, &ending, options, report)
}

/// In words, among the rows that have numbers.
fn longest_name(table: &Table<'_>) -> usize {
    let Some(position) = table.position(Role::Name) else {
        return 1;
    };
    let jobs = table.rows.iter().filter(|row| row.has_value());
    jobs.map(|row| row.text(position).split_whitespace().count()).max().unwrap_or(1)
}

/// A name alone, right under the other jobs, is a job whose numbers are missing. That is refused later.
fn is_note(table: &Table<'_>, line: &Line, is_apart: bool, longest_name: usize) -> bool {
    let is_in_a_job_column = |cell: &Cell| table.role_at(cell.position).is_some();
    if !line.cells.iter().any(is_in_a_job_column) {
        // Until some column has a role, nothing tells a note from a job.
        return table.columns.iter().any(|column| column.role.is_some());
    }
    let is_sentence = line.cells.len() == 1 || table.grid.origin == Origin::Aligned || is_apart;
    if !is_sentence || line.has_value() {
        return false;
    }
    let text = first_words(line);
    is_apart
        || text.split_whitespace().count() > longest_name
        || text.contains(':')
        || !text.starts_with(char::is_alphanumeric)
        || CLOSING_WORDS.contains(&text.to_lowercase().as_str())
}
