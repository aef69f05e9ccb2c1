//! The filled cells of a table, whatever file they came from.

use std::collections::BTreeMap;
use std::ops::Range;

use super::headings::is_time_unit;
use super::numbers::is_number;
use super::options::Direction;
use crate::error::Error;
use crate::model::limits;

pub const MOST_CELLS: usize = 1_000_000;

/// What spreadsheets write for "not available", in several languages. Their other errors have a common form.
const NOT_AVAILABLE: [&str; 5] = ["#N/A", "#NV", "#N/D", "#N/B", "#Н/Д"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// It may still spell a number, with either decimal mark.
    Text,
    /// A workbook's number. Its text has a decimal point and no separators.
    Number,
    /// A workbook's date or time of day. Its text is what the workbook showed.
    Date,
    Error,
    /// A formula that was saved without its value.
    Unsaved,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    /// Along its line, from 0.
    pub position: usize,
    /// Never empty.
    pub text: String,
    pub content: Content,
}

/// A row, or after [`Grid::transposed`] a column.
#[derive(Clone, Debug, Default)]
pub struct Line {
    /// From 0, counting the empty ones too.
    pub number: usize,
    /// By position.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Separated(u8),
    /// Columns set apart by spaces.
    Aligned,
    Workbook,
}

/// The rows and columns that a workbook does not show.
#[derive(Clone, Debug, Default)]
pub struct Hidden {
    pub rows: Vec<Range<usize>>,
    pub columns: Vec<Range<usize>>,
}

#[derive(Clone, Debug)]
pub struct Grid {
    /// None is empty.
    pub lines: Vec<Line>,
    pub origin: Origin,
    pub hidden: Hidden,
    /// `Across` if the lines are the file's columns.
    pub direction: Direction,
    cell_count: usize,
}

/// Such as `#DIV/0!`, `#¿NOMBRE?` or LibreOffice's `Err:502`.
fn is_error_value(text: &str) -> bool {
    let has_common_form = text.starts_with('#')
        && text.ends_with(['!', '?'])
        && text.contains(char::is_uppercase)
        && !text.contains(|c: char| c.is_lowercase() || c == ' ');
    has_common_form
        || NOT_AVAILABLE.contains(&text)
        || text.strip_prefix("Err:").is_some_and(|code| code.parse::<u16>().is_ok())
}

impl Cell {
    pub fn is_number(&self) -> bool {
        match self.content {
            Content::Number => true,
            Content::Text => is_number(&self.text),
            Content::Date | Content::Error | Content::Unsaved => false,
        }
    }

    /// Whether it is a number, or was meant to be one.
    pub fn is_value(&self) -> bool {
        self.is_number() || self.is_broken()
    }

    /// Whether it is a value, or numbers in another form, as `3 min`, `0:30` and `[4, 2]` are.
    pub fn is_like_a_value(&self) -> bool {
        let (numbers, unit) =
            self.text.split_at(self.text.find(char::is_alphabetic).unwrap_or(self.text.len()));
        let has_digits = numbers.contains(|c: char| c.is_ascii_digit());
        self.is_value() || (has_digits && (unit.is_empty() || is_time_unit(unit)))
    }

    /// Whether its formula failed, or was saved without its value.
    pub fn is_broken(&self) -> bool {
        matches!(self.content, Content::Error | Content::Unsaved)
    }
}

impl Line {
    pub fn get(&self, position: usize) -> Option<&Cell> {
        let index = self.cells.binary_search_by_key(&position, |cell| cell.position).ok()?;
        Some(&self.cells[index])
    }

    /// Empty where there is no cell.
    pub fn text(&self, position: usize) -> &str {
        self.get(position).map_or("", |cell| &cell.text)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.text.as_str())
    }

    pub fn has_value(&self) -> bool {
        self.cells.iter().any(Cell::is_value)
    }

    pub fn has_number(&self) -> bool {
        self.cells.iter().any(Cell::is_number)
    }
}

impl Grid {
    pub fn new(origin: Origin) -> Self {
        Self {
            lines: Vec::new(),
            origin,
            hidden: Hidden::default(),
            direction: Direction::Down,
            cell_count: 0,
        }
    }

    /// Cells must come row by row, from the left.
    pub fn add(&mut self, row: usize, column: usize, text: &str, content: Content) -> Result<(), Error> {
        let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{200b}');
        if text.is_empty() {
            return Ok(());
        }
        self.cell_count += 1;
        limits::check(self.cell_count, MOST_CELLS, "filled cells")?;
        let content = if is_error_value(text) { Content::Error } else { content };
        let cell = Cell { position: column, text: text.into(), content };
        match self.lines.last_mut() {
            Some(line) if line.number == row => line.cells.push(cell),
            _ => self.lines.push(Line { number: row, cells: vec![cell] }),
        }
        Ok(())
    }

    /// For jobs that go across the page. The lines before the index `first`, such as a title, are not taken along.
    pub fn transposed(&self, first: usize) -> Self {
        let mut columns: BTreeMap<usize, Vec<Cell>> = BTreeMap::new();
        for line in &self.lines[first..] {
            for cell in &line.cells {
                columns
                    .entry(cell.position)
                    .or_default()
                    .push(Cell { position: line.number, ..cell.clone() });
            }
        }
        let lines = columns.into_iter().map(|(number, cells)| Line { number, cells }).collect();
        Self { lines, direction: Direction::Across, hidden: self.hidden.clone(), ..Self::new(self.origin) }
    }

    /// With tabs between the cells, and each row on the line of its number.
    pub fn as_text(&self) -> String {
        let mut text = String::new();
        let mut row = 0;
        for line in &self.lines {
            // Far down, one break will do, so that a few cells cannot make a huge text.
            let breaks = if line.number < MOST_CELLS { line.number - row } else { 1 };
            text += &"\n".repeat(breaks);
            row = line.number;
            for cell in &line.cells {
                text += &cell.text.replace('\n', " ");
                text.push('\t');
            }
        }
        text
    }

    /// The row and the column of a cell in the file, from 0.
    pub fn coordinates(&self, line: &Line, position: usize) -> (usize, usize) {
        match self.direction {
            Direction::Down => (line.number, position),
            Direction::Across => (position, line.number),
        }
    }

    /// Says in which cell of the file an error is.
    pub fn locate(&self, error: Error, line: &Line, position: usize) -> Error {
        let (row, column) = self.coordinates(line, position);
        error.in_cell(row, column)
    }

    /// Such as "row 3".
    pub fn name_of_line(&self, line: &Line) -> String {
        match self.direction {
            Direction::Down => format!("row {}", line.number + 1),
            Direction::Across => format!("column {}", line.number + 1),
        }
    }

    /// Such as "column 2".
    pub fn name_of_position(&self, position: usize) -> String {
        match self.direction {
            Direction::Down => format!("column {}", position + 1),
            Direction::Across => format!("row {}", position + 1),
        }
    }
}
