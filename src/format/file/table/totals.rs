//! Telling a line of totals or means from a job that is merely called so.

use super::columns::{Column, Table};
use crate::format::file::grid::Line;
use crate::format::file::headings;
use crate::format::file::numbers::plain;
use crate::format::file::options::DecimalMark;
use crate::format::file::role::Role;

const TOTAL_LABELS: [&str; 11] =
    ["total", "totals", "sum", "summe", "gesamt", "grand total", "σ", "∑", "totale", "somme", "suma"];
const MEAN_LABELS: [&str; 5] = ["mean", "average", "avg", "mittelwert", "durchschnitt"];
/// A mean is usually shown rounded.
const MEAN_TOLERANCE: f64 = 0.02;
/// Sums in floating point are off by far less.
const SUM_TOLERANCE: f64 = 1e-9;

#[derive(Clone, Copy, PartialEq)]
pub enum Label {
    Total,
    Mean,
    /// No name, under jobs that all have one.
    Missing,
}

pub fn is_summary_label(name: &str) -> bool {
    label_of(name).is_some()
}

/// `Total time` is a total too, but `Total 2` is a name.
fn label_of(name: &str) -> Option<Label> {
    let name = name.trim_end_matches(':').to_lowercase();
    let first_word = name
        .split_once(' ')
        .filter(|(_, rest)| headings::mentions_time(rest))
        .map_or(&*name, |(first, _)| first);
    if TOTAL_LABELS.contains(&first_word) {
        Some(Label::Total)
    } else if MEAN_LABELS.contains(&first_word) {
        Some(Label::Mean)
    } else {
        None
    }
}

pub fn summary_label(table: &Table<'_>, line: &Line) -> Option<Label> {
    let name = table.position(Role::Name).and_then(|position| line.get(position));
    let others_are_named = table.column(Role::Name).is_some_and(|names| names.filled + 1 >= table.rows.len());
    let is_missing = name.is_none() && others_are_named && table.rows.len() > 2 && line.has_value();
    label_of(&name.unwrap_or(&line.cells[0]).text).or(is_missing.then_some(Label::Missing))
}

/// The sum of each column of numbers, over the rows that are still counted as jobs.
pub struct Sums(Vec<Sum>);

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
    pub fn of(table: &Table<'_>) -> Self {
        let columns = table.columns.iter().filter(is_summed);
        let mut sums = Self(columns.map(|column| Sum { position: column.position, total: 0.0 }).collect());
        for row in &table.rows {
            sums.add(row, 1.0);
        }
        sums
    }

    pub fn remove(&mut self, line: &Line) {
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
    pub fn are_stated_by(&self, table: &Table<'_>, line: &Line, label: Label) -> bool {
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
        are_all_met || lacks_numbers || has_no_loops
    }
}
