//! The filled cells of a table, and how text is split into them.

use std::collections::BTreeMap;

use super::columns::{REACH, Role, find_header};
use super::numbers::is_number;
use crate::error::Error;
use crate::model::limits;

pub const MOST_CELLS: usize = 1_000_000;
/// Enough lines to tell a file's separator.
const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 1 << 20;

/// A row, or after [`Grid::transposed`] a column. Numbers count from 0, as in the file.
#[derive(Clone, Debug)]
pub struct Line {
    pub number: usize,
    /// By position. None is empty.
    pub cells: Vec<(usize, String)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Separated(u8),
    /// Columns set apart by spaces.
    Aligned,
    Workbook,
}

#[derive(Clone, Debug)]
pub struct Grid {
    pub lines: Vec<Line>,
    pub origin: Origin,
    is_transposed: bool,
    cells: usize,
}

impl Line {
    pub fn get(&self, position: usize) -> &str {
        self.cells.binary_search_by_key(&position, |cell| cell.0).map_or("", |index| &self.cells[index].1)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|(_, text)| text.as_str())
    }
}

impl Grid {
    pub fn new(origin: Origin) -> Self {
        Self { lines: Vec::new(), origin, is_transposed: false, cells: 0 }
    }

    /// Cells come row by row, from the left. One out of turn is left out.
    pub fn add(&mut self, row: usize, column: usize, text: &str) -> Result<(), Error> {
        let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{200b}');
        if text.is_empty() {
            return Ok(());
        }
        self.cells += 1;
        limits::check(self.cells, MOST_CELLS, "filled cells")?;
        match self.lines.last_mut().filter(|line| line.number == row) {
            Some(line) if line.cells.last().is_some_and(|last| last.0 >= column) => {}
            Some(line) => line.cells.push((column, text.into())),
            None => self.lines.push(Line { number: row, cells: vec![(column, text.into())] }),
        }
        Ok(())
    }

    /// For jobs that go across the page. The rows above `first`, such as a title, are left out.
    pub fn transposed(&self, first: usize) -> Self {
        let mut columns: BTreeMap<usize, Vec<(usize, String)>> = BTreeMap::new();
        for line in &self.lines[first..] {
            line.cells.iter().for_each(|(column, text)| {
                columns.entry(*column).or_default().push((line.number, text.clone()))
            });
        }
        columns.values_mut().for_each(|cells| cells.sort_by_key(|cell| cell.0));
        let lines = columns.into_iter().map(|(number, cells)| Line { number, cells }).collect();
        Self { lines, is_transposed: true, ..Self::new(self.origin) }
    }

    /// Where a cell is in the file.
    pub fn place(&self, line: &Line, position: usize) -> String {
        let (row, column) =
            if self.is_transposed { (position, line.number) } else { (line.number, position) };
        format!("row {}, column {}", row + 1, column + 1)
    }
}

/// Splits text at the separator under which its first lines look most like a job table.
pub fn split(text: &str) -> Result<Grid, Error> {
    let declared = text.trim_start_matches('"').strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    if let Some(separator) = declared.filter(u8::is_ascii) {
        return separated(text, separator);
    }
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let sample = &sample[..sample.split_inclusive('\n').take(SAMPLE_LINES).map(str::len).sum()];
    let likeness = |grid: Grid| {
        let header = find_header(&grid).map_or(0, |header| header.strength);
        (header, grid.lines.iter().filter(|line| line.cells.len() > 1 && line.texts().any(is_number)).count())
    };
    let split = |text: &str, separator: u8| {
        if separator == b' ' { aligned(text) } else { separated(text, separator) }
    };
    // Of equals the last wins, so the separator that is least likely to stand in a cell comes last.
    let best = b" ,|;\t".iter().max_by_key(|&&separator| split(sample, separator).map_or((0, 0), likeness));
    split(text, best.copied().unwrap_or(b','))
}

fn separated(text: &str, separator: u8) -> Result<Grid, Error> {
    let mut grid = Grid::new(Origin::Separated(separator));
    let mut reader =
        csv::ReaderBuilder::new().flexible(true).delimiter(separator).from_reader(text.as_bytes());
    // So the first row is one like the others, and the reader keeps no copies of it.
    reader.set_headers(csv::StringRecord::new());
    let (mut record, mut row) = (csv::StringRecord::new(), 0);
    loop {
        // The reader skips empty lines, but they count as rows.
        row += text.bytes().skip(reader.position().byte() as usize).take_while(|&byte| byte == b'\n').count();
        if !reader
            .read_record(&mut record)
            .map_err(|error| Error::invalid(format!("row {}: {error}", row + 1)))?
        {
            return Ok(grid);
        }
        if !record.iter().all(is_rule) {
            // It also takes quotes after a space as text.
            let cells =
                record.iter().map(|cell| if cell.starts_with(' ') { unquoted(cell.trim()) } else { cell });
            cells.enumerate().try_for_each(|(column, cell)| grid.add(row, column, cell))?;
        }
        row += 1;
    }
}

fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).unwrap_or(cell)
}

/// A line drawn under a header.
fn is_rule(text: &str) -> bool {
    text.chars().all(|c| "-=+:|_─ ".contains(c))
}

fn aligned(text: &str) -> Result<Grid, Error> {
    let mut grid = Grid::new(Origin::Aligned);
    // The number of columns and the place of the name, from the header on.
    let mut header: Option<(usize, Option<usize>)> = None;
    // Web pages align with spaces that do not break. A lone one stays, as in a name or a number.
    let text = text.replace("\u{a0}\u{a0}", "  ").replace(" \u{a0}", "  ").replace("\u{a0} ", "  ");
    for (row, line) in text.lines().enumerate().filter(|(_, line)| !is_rule(line)) {
        let cells = |separator: &str| -> Vec<String> {
            let cells = line.split(separator).flat_map(|part| part.split('\t')).map(str::trim);
            cells.filter(|cell| !cell.is_empty()).take(MOST_CELLS + 1).map(String::from).collect()
        };
        let (wide, mut narrow) = (cells("  "), cells(" "));
        let is_wide = match header {
            Some((columns, _)) => wide.len() == columns,
            None => {
                wide.len() > 1
                    && !wide.iter().any(|cell| cell.contains(' ') && cell.split(' ').all(is_number))
            }
        };
        // Where single spaces set cells apart, the words too many belong to the name.
        if let Some((columns, Some(name))) = header.filter(|&(columns, _)| !is_wide && narrow.len() > columns)
        {
            let words = name..=name + narrow.len() - columns;
            let joined = narrow[words.clone()].join(" ");
            narrow.splice(words, [joined]);
        }
        let cells = if is_wide { wide } else { narrow };
        let role = |role: Role| {
            cells
                .iter()
                .take(REACH)
                .position(|cell| Role::named(cell).is_some_and(|(found, _)| found == role))
        };
        if cells.len() > 1
            && !cells.iter().any(|cell| is_number(cell))
            && role(Role::Loops).is_some()
            && (header.is_none() || role(Role::Weight).is_some())
        {
            header = Some((cells.len(), role(Role::Name)));
        }
        for (column, cell) in cells.iter().enumerate() {
            grid.add(row, column, unquoted(cell))?;
        }
    }
    Ok(grid)
}
