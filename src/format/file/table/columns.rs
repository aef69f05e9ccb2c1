//! A table with its jobs going down: its headings, its columns and its rows.

use std::collections::BTreeSet;

use super::header::Start;
use crate::format::file::grid::{Cell, Grid, Line, Origin};
use crate::format::file::headings::{self, Meaning};
use crate::format::file::numbers::{is_list, ordinal};
use crate::format::file::report::{LONGEST_PREVIEW_CELL, PREVIEW_ROWS, Preview};
use crate::format::file::role::Role;
use crate::model::limits;
use crate::text::words::{quoted, shortened};

/// The columns are those with a cell in the header or in so many first rows. Any other cell is a stray one.
const ROWS_TO_FIND_COLUMNS: usize = 50;
/// Room for every machine, and then some.
const MOST_COLUMNS: usize = limits::MACHINES as usize + 100;
/// How the instances that Loopshop exports begin.
pub const OWN_HEADINGS: [&str; 4] = ["name", "loops", "weight", "machines"];

pub struct Table<'a> {
    pub grid: &'a Grid,
    /// The index of its first line in the grid.
    pub first_line: usize,
    /// Empty if there is none.
    pub header: Line,
    pub rows: Vec<&'a Line>,
    pub columns: Vec<Column>,
}

pub struct Column {
    pub position: usize,
    pub heading: String,
    pub meaning: Meaning,
    pub role: Option<Role>,
    /// How many of its cells are filled, and how many of those are numbers or were meant to be.
    pub filled: usize,
    pub values: usize,
    /// How many are values, or numbers in another form.
    pub like_values: usize,
    pub has_lists: bool,
    /// Whether its numbers are 1, 2, 3, … or 0, 1, 2, ….
    pub counts_rows: bool,
    /// Whether they are whole, and each is larger than the last.
    pub rises: bool,
    last_number: Option<u64>,
}

impl Column {
    fn new(position: usize, heading: &str) -> Self {
        Self {
            position,
            heading: heading.into(),
            meaning: headings::meaning(heading),
            role: None,
            filled: 0,
            values: 0,
            like_values: 0,
            has_lists: false,
            counts_rows: true,
            rises: true,
            last_number: None,
        }
    }

    fn take_in(&mut self, cell: &Cell) {
        self.filled += 1;
        self.like_values += usize::from(cell.is_like_a_value());
        self.has_lists = self.has_lists || is_list(&cell.text);
        if !cell.is_value() {
            return;
        }
        self.values += 1;
        let number = if self.rises { ordinal(&cell.text) } else { None };
        self.rises &= number > self.last_number;
        self.counts_rows &= match self.last_number {
            Some(last) => number == last.checked_add(1),
            None => matches!(number, Some(0 | 1)),
        };
        self.last_number = number;
    }

    pub fn is_numeric(&self) -> bool {
        2 * self.values > self.filled
    }
}

impl<'a> Table<'a> {
    pub fn new(grid: &'a Grid, start: Start) -> Self {
        let mut table =
            Self { grid, first_line: 0, header: Line::default(), rows: Vec::new(), columns: Vec::new() };
        match start {
            Start::Bare(first) => {
                table.first_line = first;
                table.rows = grid.lines[first..].iter().collect();
            }
            Start::Header(index) => {
                table.first_line = index;
                table.header = grid.lines[index].clone();
                table.rows = grid.lines[index + 1..].iter().collect();
                table.complete_header();
            }
        }
        table
    }

    /// In a header of two rows, `Job` and `Weight` may stand a row above `M1` and `M2`.
    fn complete_header(&mut self) {
        let Some(above) = self.first_line.checked_sub(1).map(|index| &self.grid.lines[index]) else {
            return;
        };
        if above.number + 1 != self.header.number || above.cells.len() < 2 || above.has_value() {
            return;
        }
        let fills_a_gap = |cell: &&Cell| {
            self.header.get(cell.position).is_none()
                && self.rows.first().is_some_and(|row| row.get(cell.position).is_some())
        };
        let missing: Vec<Cell> = above.cells.iter().filter(fills_a_gap).cloned().collect();
        self.header.cells.extend(missing);
        self.header.cells.sort_by_key(|cell| cell.position);
    }

    /// Finds the columns, and what their cells are like.
    pub fn survey_columns(&mut self) {
        self.columns = self.surveyed();
        if self.is_header_one_short() {
            for cell in &mut self.header.cells {
                cell.position += 1;
            }
            self.columns = self.surveyed();
        }
    }

    fn surveyed(&self) -> Vec<Column> {
        let first_lines = self.rows.iter().copied().take(ROWS_TO_FIND_COLUMNS).chain([&self.header]);
        let positions: BTreeSet<usize> =
            first_lines.flat_map(|line| &line.cells).map(|cell| cell.position).collect();
        let column_at = |position: usize| Column::new(position, self.header.text(position));
        let mut columns: Vec<Column> = positions.into_iter().take(MOST_COLUMNS).map(column_at).collect();
        for cell in self.rows.iter().flat_map(|row| &row.cells) {
            if let Ok(index) = columns.binary_search_by_key(&cell.position, |column| column.position) {
                columns[index].take_in(cell);
            }
        }
        columns
    }

    /// R and pandas put a label before each row, and no heading above the labels.
    fn is_header_one_short(&self) -> bool {
        let [first, .., last_headed, extra] = &self.columns[..] else {
            return false;
        };
        let is_one_short = self.grid.origin != Origin::Workbook
            && self.header.cells.len() + 1 == self.columns.len()
            && extra.heading.is_empty()
            && extra.filled == first.filled;
        let heads_numbers =
            matches!(first.meaning, Meaning::Role(Role::Loops | Role::Weight, _) | Meaning::Machine(_));
        let has_text_labels = heads_numbers && first.values == 0;
        // With commas, the cell too many may as well come from a decimal comma.
        let has_row_numbers = first.counts_rows
            && first.values > 1
            && self.grid.origin != Origin::Separated(b',')
            && (extra.is_numeric() || matches!(last_headed.meaning, Meaning::Role(Role::Name, _)));
        is_one_short && (has_text_labels || has_row_numbers)
    }

    pub fn columns_of(&self, role: Role) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(move |column| column.role == Some(role))
    }

    pub fn column(&self, role: Role) -> Option<&Column> {
        self.columns_of(role).next()
    }

    pub fn column_at(&self, position: usize) -> Option<&Column> {
        let index = self.columns.binary_search_by_key(&position, |column| column.position).ok()?;
        Some(&self.columns[index])
    }

    pub fn role_at(&self, position: usize) -> Option<Role> {
        self.column_at(position)?.role
    }

    pub fn has_times(&self) -> bool {
        self.columns.iter().any(|column| column.role.is_some_and(Role::is_timing))
    }

    pub fn has(&self, role: Role) -> bool {
        self.column(role).is_some()
    }

    pub fn position(&self, role: Role) -> Option<usize> {
        self.column(role).map(|column| column.position)
    }

    pub fn set_role(&mut self, indices: &[usize], role: Option<Role>) {
        for &index in indices {
            self.columns[index].role = role;
        }
    }

    pub fn indices(&self, is_wanted: impl Fn(&Column) -> bool) -> Vec<usize> {
        (0..self.columns.len()).filter(|&index| is_wanted(&self.columns[index])).collect()
    }

    pub fn is_own_export(&self) -> bool {
        self.header.texts().take(OWN_HEADINGS.len()).eq(OWN_HEADINGS)
    }

    /// Whether a job can have several rows.
    pub fn is_long(&self) -> bool {
        self.has(Role::LoopNumber) || self.has(Role::Machine)
    }

    /// Whether its times tell how many machines there are.
    pub fn counts_machines(&self) -> bool {
        [Role::OnMachine, Role::Times, Role::MachineTimes, Role::Machine]
            .into_iter()
            .any(|role| self.has(role))
    }

    /// Its heading in quotes, or else where it is.
    pub fn name_of(&self, column: &Column) -> String {
        if column.heading.is_empty() {
            self.grid.name_of_position(column.position)
        } else {
            quoted(&column.heading)
        }
    }

    pub fn show(&self, preview: &mut Preview) {
        let cells = |line: &Line| {
            self.columns
                .iter()
                .map(|column| shortened(line.text(column.position), LONGEST_PREVIEW_CELL))
                .collect()
        };
        preview.has_header = !self.header.cells.is_empty();
        let header = preview.has_header.then_some(&self.header);
        preview.rows =
            header.into_iter().chain(self.rows.iter().copied()).take(PREVIEW_ROWS).map(cells).collect();
        preview.roles = self.columns.iter().map(|column| column.role).collect();
    }
}
