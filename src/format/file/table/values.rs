//! Reading single cells as numbers. An empty or broken cell is an error, and never a default.

use super::columns::Table;
use crate::error::Error;
use crate::format::file::grid::{Cell, Content, Grid, Line, Origin};
use crate::format::file::numbers::{Evidence, evidence, items, plain};
use crate::format::file::options::{DecimalMark, ReadOptions};
use crate::format::file::refusal::{Doubt, Refusal};
use crate::format::file::report::Report;
use crate::format::file::role::Role;
use crate::model::times::split_rows;
use crate::model::{ProcessingTime, Rework, limits};
use crate::text::words::{joined, quoted};

/// One more than the limit is enough to refuse a row of times.
const MOST_TIMES: usize = limits::MACHINES as usize + 1;
const UNSAVED: &str =
    "this formula was saved without its value; open the workbook in a spreadsheet program and save it again";

#[derive(Clone, Copy)]
pub struct Values<'a> {
    grid: &'a Grid,
    mark: DecimalMark,
    machines: Option<u32>,
}

impl<'a> Values<'a> {
    pub fn new(
        table: &Table<'a>,
        machines: Option<u32>,
        options: &ReadOptions,
        report: &mut Report,
    ) -> Result<Self, Refusal> {
        let survey = MarkSurvey::of(table, machines);
        if survey.doubtful.is_some() {
            report.preview.decimal_mark = Some(options.decimal_mark.unwrap_or_default());
        }
        let mark = options.decimal_mark.map_or_else(|| survey.conclusion(table.grid), Ok)?;
        if survey.doubtful.is_some() {
            report.preview.decimal_mark = Some(mark);
        }
        Ok(Self { grid: table.grid, mark, machines })
    }

    /// Reads a cell's number, which `read` is given with a decimal point. An empty cell gives it an empty text.
    pub fn number<T>(
        &self,
        line: &Line,
        position: usize,
        read: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.cell(line, position, |cell| match cell {
            Some(cell) => read(&self.plain(cell, &cell.text)),
            None => read(""),
        })
    }

    /// One row of times, or one for each loop.
    pub fn rows_of_times(&self, line: &Line, position: usize) -> Result<Vec<Vec<ProcessingTime>>, Error> {
        self.cell(line, position, |cell| {
            let cell = cell.ok_or_else(|| Error::invalid("the times are missing"))?;
            let read_row = |row: &str| {
                items(row, self.machines, MOST_TIMES)
                    .into_iter()
                    .map(|item| self.plain(cell, item).parse())
                    .collect()
            };
            split_rows(&cell.text).map(read_row).collect()
        })
    }

    /// A chance such as `0.3` or `30%`, or a distribution.
    pub fn rework(&self, line: &Line, position: usize) -> Result<Rework, Error> {
        self.cell(line, position, |cell| {
            let Some(cell) = cell else {
                return Ok(Rework::Never);
            };
            if let Some(percent) = cell.text.strip_suffix('%') {
                return Rework::read_chance(&format!("{}e-2", self.plain(cell, percent.trim())));
            }
            let with_points = |entry: &str| match entry.trim_end_matches(',').split_once(':') {
                Some((loops, chance)) if !chance.contains(':') => {
                    format!("{loops}:{}", self.plain(cell, chance))
                }
                _ => entry.into(),
            };
            if cell.text.contains(':') {
                return Rework::read(&joined(cell.text.split_whitespace().map(with_points), " "));
            }
            Rework::read(&self.plain(cell, &cell.text))
        })
    }

    /// A workbook's own number is never read again as text.
    fn plain(&self, cell: &Cell, part: &str) -> String {
        if cell.content == Content::Number { part.into() } else { plain(part, self.mark) }
    }

    fn cell<T>(
        &self,
        line: &Line,
        position: usize,
        read: impl FnOnce(Option<&Cell>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let cell = line.get(position);
        let checked = cell.map_or(Ok(()), check_usable);
        checked.and_then(|()| read(cell)).map_err(|error| self.grid.locate(error, line, position))
    }
}

/// The text of a cell that says which job or machine is meant. `what` names it in a refusal.
pub fn label<'a>(grid: &Grid, line: &'a Line, position: usize, what: &str) -> Result<&'a str, Error> {
    let cause = match line.get(position) {
        None => format!("{what} is missing"),
        Some(cell) if cell.content == Content::Error => {
            format!("the cell holds the error {}, in place of {what}", quoted(&cell.text))
        }
        Some(cell) if cell.content == Content::Unsaved => UNSAVED.into(),
        Some(cell) => return Ok(&cell.text),
    };
    Err(grid.locate(Error::invalid(cause), line, position))
}

fn check_usable(cell: &Cell) -> Result<(), Error> {
    let cause = match cell.content {
        Content::Text | Content::Number => return Ok(()),
        Content::Date => {
            format!("the cell holds a date or a time of day, {}, and no number", quoted(&cell.text))
        }
        Content::Error => format!("the cell holds the error {}, and no number", quoted(&cell.text)),
        Content::Unsaved => UNSAVED.into(),
    };
    Err(Error::invalid(cause))
}

/// What a table's numbers show about its decimal mark.
#[derive(Default)]
struct MarkSurvey<'a> {
    shows_point: bool,
    shows_comma: bool,
    /// A number that either mark would read. One with a comma goes before one with a point.
    doubtful: Option<DoubtfulNumber<'a>>,
}

struct DoubtfulNumber<'a> {
    line: &'a Line,
    position: usize,
    text: &'a str,
    mark: DecimalMark,
}

impl<'a> MarkSurvey<'a> {
    fn of(table: &Table<'a>, machines: Option<u32>) -> Self {
        let mut survey = Self::default();
        for &line in &table.rows {
            for cell in line.cells.iter().filter(|cell| cell.content == Content::Text) {
                match table.role_at(cell.position) {
                    Some(Role::Loops | Role::Weight | Role::Rework | Role::Time | Role::OnMachine) => {
                        survey.take_in(line, cell.position, &cell.text);
                    }
                    Some(Role::Times | Role::MachineTimes) if cell.text.contains(['.', ',']) => {
                        for item in split_rows(&cell.text).flat_map(|row| items(row, machines, MOST_TIMES)) {
                            survey.take_in(line, cell.position, item);
                        }
                    }
                    _ => {}
                }
            }
        }
        survey
    }

    fn take_in(&mut self, line: &'a Line, position: usize, text: &'a str) {
        match evidence(text) {
            Some(Evidence::Shows(DecimalMark::Point)) => self.shows_point = true,
            Some(Evidence::Shows(DecimalMark::Comma)) => self.shows_comma = true,
            Some(Evidence::Doubtful(mark))
                if self.doubtful.as_ref().is_none_or(|known| known.mark == DecimalMark::Point) =>
            {
                self.doubtful = Some(DoubtfulNumber { line, position, text, mark });
            }
            _ => {}
        }
    }

    fn conclusion(&self, grid: &Grid) -> Result<DecimalMark, Refusal> {
        let Some(doubtful) = &self.doubtful else {
            return Ok(DecimalMark::Point);
        };
        // Where commas or a workbook set cells apart, a point is a decimal point.
        let expects_points = matches!(grid.origin, Origin::Separated(b',') | Origin::Workbook);
        match (self.shows_point, self.shows_comma) {
            (_, false) if expects_points && doubtful.mark == DecimalMark::Point => Ok(DecimalMark::Point),
            (true, false) => Ok(DecimalMark::Point),
            (false, true) => Ok(DecimalMark::Comma),
            _ => {
                let cause = format!("{} could have decimals or thousands", quoted(doubtful.text));
                let (row, column) = grid.coordinates(doubtful.line, doubtful.position);
                Err(Doubt::DecimalMark.because(cause).in_cell(row, column))
            }
        }
    }
}
