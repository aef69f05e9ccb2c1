//! CSV and its relatives.

use super::aligned::{is_rule, unquoted};
use crate::error::{Error, ErrorKind};
use crate::format::file::grid::{Content, Grid, Origin};
use crate::format::file::numbers::is_number;
use crate::format::file::report::Report;

/// The separator of a file that begins with Excel's line `sep=;`.
pub fn declared(text: &str) -> Option<u8> {
    let rest = text.trim_start_matches('"').strip_prefix("sep=")?;
    rest.bytes().next().filter(u8::is_ascii)
}

pub fn split(text: &str, separator: u8) -> Result<Grid, Error> {
    let mut grid = Grid::new(Origin::Separated(separator));
    let has_declaration = declared(text).is_some();
    for_each_record(text, separator, |row, record, _| {
        if (row == 0 && has_declaration) || record.iter().all(is_rule) {
            return Ok(());
        }
        for (column, cell) in record.iter().enumerate() {
            // The `csv` crate takes quotes after a space as text.
            let cell = if cell.starts_with(' ') { unquoted(cell.trim()) } else { cell };
            grid.add(row, column, cell, Content::Text)?;
        }
        Ok(())
    })?;
    Ok(grid)
}

/// A quote that is never closed takes the following rows into its cell, and their jobs would vanish.
pub fn check_quotes(text: &str, separator: u8, grid: &Grid, report: &mut Report) -> Result<(), Error> {
    if !grid.lines.iter().any(|line| line.texts().any(|cell| cell.contains('\n'))) {
        return Ok(());
    }
    let is_like_a_row =
        |line: &str| line.contains(char::from(separator)) && line.split(char::from(separator)).any(is_number);
    let mut first_suspect = None;
    for_each_record(text, separator, |row, record, mut source| {
        for (column, cell) in record.iter().enumerate().filter(|(_, cell)| cell.trim().contains('\n')) {
            let well_quoted = format!("\"{}\"", cell.replace('"', "\"\""));
            let Some((_, rest)) = source.split_once(&well_quoted) else {
                let cause = "a quote (\") opens here and is not closed, so the rows after it would be lost";
                return Err(Error::new(ErrorKind::Unreadable, cause).in_cell(row, column));
            };
            source = rest;
            if cell.lines().skip(1).any(is_like_a_row) {
                first_suspect.get_or_insert((row + 1, column + 1));
            }
        }
        Ok(())
    })?;
    if let Some((row, column)) = first_suspect {
        report.note(format!(
            "the quoted cell at row {row}, column {column} has several lines that look like rows; check its quotes"
        ));
    }
    Ok(())
}

/// `visit` is given each record's row from 0, its cells, and the text that it was read from.
fn for_each_record(
    text: &str,
    separator: u8,
    mut visit: impl FnMut(usize, &csv::StringRecord, &str) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut reader =
        csv::ReaderBuilder::new().flexible(true).delimiter(separator).from_reader(text.as_bytes());
    // So the first row is one like the others, and the reader keeps no copies of it.
    reader.set_headers(csv::StringRecord::new());
    let mut record = csv::StringRecord::new();
    let mut row = 0;
    loop {
        let begin = reader.position().byte() as usize;
        // The reader skips empty lines, but they count as rows.
        row += text.as_bytes()[begin..].iter().take_while(|&&byte| byte == b'\n').count();
        match reader.read_record(&mut record) {
            Ok(true) => {}
            Ok(false) => return Ok(()),
            Err(error) => return Err(Error::new(ErrorKind::Unreadable, error.to_string()).on_line(row)),
        }
        let source = text.get(begin..reader.position().byte() as usize).unwrap_or_default();
        visit(row, &record, source)?;
        row += 1;
    }
}
