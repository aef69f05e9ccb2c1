//! The lines that are no jobs: titles, comments, units, totals and notes. Each is named in the notice.

use super::columns::{Column, Table};
use crate::error::Error;
use crate::format::file::grid::{Cell, Content, Grid, Line, Origin};
use crate::format::file::headings;
use crate::format::file::numbers::{is_number, plain};
use crate::format::file::options::{DecimalMark, ReadOptions};
use crate::format::file::report::Report;
use crate::format::file::role::Role;
use crate::model::counts;
use crate::text::words::{joined, quoted};

const TOTAL_LABELS: [&str; 11] =
    ["total", "totals", "sum", "summe", "gesamt", "grand total", "σ", "∑", "totale", "somme", "suma"];
const MEAN_LABELS: [&str; 5] = ["mean", "average", "avg", "mittelwert", "durchschnitt"];
/// A line of one of these words ends a table, and is no job that lacks its numbers.
const CLOSING_WORDS: [&str; 6] = ["end", "eof", "note", "notes", "ende", "fin"];
/// A mean is usually shown rounded.
const MEAN_TOLERANCE: f64 = 0.02;
/// Sums in floating point are off by far less.
const SUM_TOLERANCE: f64 = 1e-9;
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

/// Sets aside comments, repeats of the header, and a row of units under it.
pub fn set_aside_comments(table: &mut Table<'_>, report: &mut Report) {
    let is_unit = |text: &str| text == "-" || (text.starts_with(['[', '(']) && text.ends_with([']', ')']));
    let is_comment = |line: &Line| {
        let first = &line.cells[0];
        first.text.starts_with('#')
            && first.content == Content::Text
            && !line.cells[1..].iter().any(Cell::is_value)
    };
    let mut rows = Vec::new();
    for &row in &table.rows {
        let is_units = rows.is_empty() && row.texts().all(is_unit);
        if is_units || is_comment(row) || row.cells == table.header.cells {
            leave_out(table.grid, row, report);
        } else {
            rows.push(row);
        }
    }
    table.rows = rows;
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
            Some(label) => !sums.are_stated_by(table, last, label, report),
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

#[derive(Clone, Copy, PartialEq)]
enum Label {
    Total,
    Mean,
    /// No name, under jobs that all have one.
    Missing,
}

fn summary_label(table: &Table<'_>, line: &Line) -> Option<Label> {
    let name = table.position(Role::Name).and_then(|position| line.get(position));
    let text = name.unwrap_or(&line.cells[0]).text.trim_end_matches(':').to_lowercase();
    let others_are_named = table.column(Role::Name).is_some_and(|names| names.filled + 1 >= table.rows.len());
    if TOTAL_LABELS.contains(&text.as_str()) {
        Some(Label::Total)
    } else if MEAN_LABELS.contains(&text.as_str()) {
        Some(Label::Mean)
    } else if name.is_none() && others_are_named && table.rows.len() > 2 && line.has_value() {
        Some(Label::Missing)
    } else {
        None
    }
}

/// The sum of each column of numbers, over the rows that are still counted as jobs.
struct Sums(Vec<Sum>);

struct Sum {
    position: usize,
    total: f64,
}

fn is_summed(column: &&Column) -> bool {
    matches!(column.role, Some(Role::Loops | Role::Weight | Role::OnMachine | Role::Time))
}

fn rough_number(line: &Line, position: usize) -> Option<f64> {
    plain(line.text(position), DecimalMark::Point).parse().ok().filter(|number: &f64| number.is_finite())
}

impl Sums {
    fn of(table: &Table<'_>) -> Self {
        let columns = table.columns.iter().filter(is_summed);
        let mut sums = Self(columns.map(|column| Sum { position: column.position, total: 0.0 }).collect());
        for row in &table.rows {
            sums.add(row, 1.0);
        }
        sums
    }

    fn remove(&mut self, line: &Line) {
        self.add(line, -1.0);
    }

    fn add(&mut self, line: &Line, factor: f64) {
        for cell in &line.cells {
            if let Ok(index) = self.0.binary_search_by_key(&cell.position, |sum| sum.position) {
                self.0[index].total += factor * rough_number(line, cell.position).unwrap_or(0.0);
            }
        }
    }

    /// Whether a line sums up the rows above it. A job that is merely called "Total" does not.
    fn are_stated_by(&self, table: &Table<'_>, line: &Line, label: Label, report: &mut Report) -> bool {
        let is_met = |sum: &Sum| {
            let stated = rough_number(line, sum.position)?;
            Some(match label {
                Label::Mean => {
                    (stated * (table.rows.len() - 1) as f64 - sum.total).abs() <= MEAN_TOLERANCE * sum.total
                }
                Label::Total | Label::Missing => (stated - sum.total).abs() <= SUM_TOLERANCE * sum.total,
            })
        };
        let are_all_met = !self.0.is_empty() && self.0.iter().all(|sum| is_met(sum) == Some(true));
        if label == Label::Missing {
            return are_all_met;
        }
        let lacks_numbers = self.0.is_empty() || self.0.iter().any(|sum| is_met(sum).is_none());
        let has_no_loops = table.position(Role::Loops).is_some_and(|loops| {
            rough_number(line, loops).is_none_or(|count| count == 0.0 || count.fract() != 0.0)
        });
        if are_all_met || lacks_numbers || has_no_loops {
            return true;
        }
        let place = table.grid.name_of_line(line);
        report.note(format!(
            "{place} ({}) is read as a job, since it does not sum up the others",
            quoted(&first_words(line))
        ));
        false
    }
}
