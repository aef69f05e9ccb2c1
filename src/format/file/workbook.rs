//! The job table in an .xlsx workbook.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetVisible, Xlsx};

use super::columns::find_header;
use super::grid::{Grid, Origin};
use super::{Answers, Refusal, chosen_part};
use crate::error::Error;
use crate::model::limits;
use crate::text::words::shortened;

const MOST_SHEETS: usize = 50;

/// The sheet that has a job table. Hidden sheets do not count.
pub fn read(bytes: &[u8], answers: &Answers) -> Result<Grid, Refusal> {
    check_unpacked_size(bytes)?;
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let visible = book.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let names: Vec<String> = visible.take(MOST_SHEETS).map(|sheet| sheet.name.clone()).collect();
    // One sheet's cells are in memory at a time.
    let (mut filled, mut headed, mut size) = (Vec::new(), Vec::new(), 0);
    for name in &names {
        let grid = cells(&mut book, name, &mut size)?;
        filled.extend((!grid.lines.is_empty()).then_some(name));
        headed.extend(find_header(&grid).map(|_| name));
    }
    let candidates = if headed.is_empty() { filled } else { headed };
    if candidates.is_empty() {
        return Err(Error::invalid("the workbook has no cells").into());
    }
    let part = chosen_part(
        candidates.iter().map(|name| shortened(name, 40)).collect(),
        "sheets with a table",
        answers,
    )?;
    Ok(cells(&mut book, candidates[part], &mut 0)?)
}

/// `size` grows by what the cells would take if each were written out: many cells can share one long text,
/// and many sheets one part of the archive.
fn cells(book: &mut Xlsx<Cursor<&[u8]>>, name: &str, size: &mut usize) -> Result<Grid, Error> {
    let mut grid = Grid::new(Origin::Workbook);
    // A sheet that holds only a chart has no cells to read.
    let Ok(mut reader) = book.worksheet_cells_reader(name) else { return Ok(grid) };
    while let Some(cell) = reader.next_cell().map_err(damaged)? {
        let text = match cell.get_value() {
            DataRef::Empty => String::new(),
            DataRef::Int(number) => number.to_string(),
            // Excel keeps 15 digits, and the rest is the noise of binary fractions.
            DataRef::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
            DataRef::SharedString(text) => (*text).into(),
            DataRef::Bool(value) => value.to_string(),
            DataRef::DateTime(_) => "(a date)".into(),
            DataRef::Error(error) => error.to_string(),
        };
        *size += text.len() + if text.is_empty() { "<c/>".len() } else { "<c><v></v></c>".len() };
        if *size > limits::BYTES {
            return Err(limits::too_many_bytes("the unpacked workbook"));
        }
        let (row, column) = cell.get_position();
        grid.add(row as usize, column as usize, &text)?;
    }
    Ok(grid)
}

/// Unpacks every part and counts, since the sizes that an archive states may be false.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), Error> {
    let (mut archive, mut room) =
        (zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?, limits::BYTES as u64);
    for index in 0..archive.len() {
        let size = io::copy(&mut archive.by_index(index).map_err(damaged)?.take(room + 1), &mut io::sink())
            .map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(|| limits::too_many_bytes("the unpacked workbook"))?;
    }
    Ok(())
}

fn damaged(error: impl std::fmt::Display) -> Error {
    Error::invalid(format!("this is no readable .xlsx workbook ({})", shortened(&error.to_string(), 100)))
}
