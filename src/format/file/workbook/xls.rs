//! Excel's xls, from before 2007. calamine gives the values. What it passes over, the hidden rows and the
//! formats of dates, is read from the records, which Microsoft's [MS-XLS] describes.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use calamine::{Reader, SheetVisible, Xls, XlsError, XlsOptions};

use super::archive::{damaged, too_large};
use super::sheet::{Budget, Cells, MOST_SHEETS, Merge, Sheet, Value};
use super::values::{DateFormat, date_system};
use crate::error::Error;
use crate::format::file::foreign;
use crate::format::file::grid::{Hidden, MOST_CELLS};
use crate::model::limits;

const END_OF_PART: u16 = 0x000A;
const SHEET_START: u16 = 0x0085;
const NUMBER_FORMAT: u16 = 0x041E;
const CELL_STYLE: u16 = 0x00E0;
const ROW: u16 = 0x0208;
const COLUMNS: u16 = 0x007D;
/// The records Number, RK and Formula, which begin with a row, a column and a style.
const SINGLE_NUMBERS: [u16; 3] = [0x0203, 0x027E, 0x0006];
const NUMBERS_IN_A_ROW: u16 = 0x00BD;
const ROW_IS_HIDDEN: u16 = 0x20;
const COLUMNS_ARE_HIDDEN: u16 = 0x01;

pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    let stream = workbook_stream(bytes)?;
    let mut options = XlsOptions::default();
    options.max_cells = 2 * MOST_CELLS;
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::Password => with_password(),
        XlsError::CellLimitExceeded { .. } => too_large(),
        _ => damaged(error),
    })?;
    let listed = book.sheets_metadata().to_vec();
    limits::check(listed.len(), MOST_SHEETS, "sheets")?;
    let globals = Globals::read(&stream);
    let dates = date_system(book.has_1904_epoch());
    let mut budget = Budget::new();
    let mut sheets = Vec::new();
    for (index, sheet) in listed.into_iter().enumerate() {
        let start = globals.sheet_starts.get(index).and_then(|&start| stream.get(start..));
        let Layout { hidden, styles } = Layout::read(start.unwrap_or_default());
        let mut cells = Cells::default();
        cells.hidden = hidden;
        let range = book.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let row = top as usize + row;
            let column = left as usize + column;
            let format = || globals.format(styles.get(&(row, column)).copied());
            cells.add(row, column, Value::of(data, dates, format), &mut budget)?;
        }
        for merged in book.merge_cells_by_sheet_name(&sheet.name).unwrap_or_default() {
            let rows = merged.start.0 as usize..merged.end.0 as usize + 1;
            let columns = merged.start.1 as usize..merged.end.1 as usize + 1;
            cells.merges.push(Merge { rows, columns });
        }
        let is_hidden = sheet.visible != SheetVisible::Visible;
        sheets.push(Sheet { name: sheet.name, is_hidden, grid: cells.into_grid(&mut budget)? });
    }
    Ok(sheets)
}

fn with_password() -> Error {
    foreign::refusal("a workbook with a password; save it without one")
}

/// Empty if the container has a fault that calamine may still get past.
fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let mut stream = Vec::new();
    let Ok(mut container) = cfb::CompoundFile::open(Cursor::new(bytes)) else {
        return Ok(stream);
    };
    if container.exists("/EncryptedPackage") {
        return Err(with_password());
    }
    let Some(name) = ["/Workbook", "/Book"].into_iter().find(|name| container.exists(name)) else {
        return Err(foreign::refusal("an old Office file, but no workbook; copy its table and paste it"));
    };
    let part = container.open_stream(name).map_err(damaged)?;
    part.take(limits::BYTES as u64).read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}

struct Record<'a> {
    kind: u16,
    data: &'a [u8],
}

impl Record<'_> {
    /// The 16 bits at this byte, or 0 past the end.
    fn word(&self, at: usize) -> u16 {
        self.data.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |&bytes| u16::from_le_bytes(bytes))
    }

    fn index(&self, at: usize) -> usize {
        self.word(at).into()
    }

    /// A length, a byte that says how wide the characters are, and the characters.
    fn text(&self, at: usize) -> String {
        let length = self.index(at);
        let is_wide = self.word(at + 2) & 1 == 1;
        let bytes = self.data.get(at + 3..).unwrap_or_default();
        if is_wide {
            let units: Vec<u16> =
                bytes.as_chunks().0.iter().take(length).map(|&unit| u16::from_le_bytes(unit)).collect();
            String::from_utf16_lossy(&units)
        } else {
            bytes.iter().take(length).map(|&byte| char::from(byte)).collect()
        }
    }
}

/// The records of the part that the stream begins with.
fn records(mut stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    std::iter::from_fn(move || {
        let (&[kind_low, kind_high, size_low, size_high], rest) = stream.split_first_chunk()?;
        let (data, rest) = rest.split_at_checked(u16::from_le_bytes([size_low, size_high]).into())?;
        stream = rest;
        Some(Record { kind: u16::from_le_bytes([kind_low, kind_high]), data })
    })
    .take_while(|record| record.kind != END_OF_PART)
}

/// What all sheets share.
#[derive(Default)]
struct Globals {
    /// Where each sheet's records begin in the stream.
    sheet_starts: Vec<usize>,
    format_of_style: Vec<u16>,
    format_codes: HashMap<u16, String>,
}

impl Globals {
    fn read(stream: &[u8]) -> Self {
        let mut globals = Self::default();
        for record in records(stream) {
            match record.kind {
                SHEET_START => globals.sheet_starts.push(record.index(0) | record.index(2) << 16),
                CELL_STYLE => globals.format_of_style.push(record.word(2)),
                NUMBER_FORMAT => _ = globals.format_codes.insert(record.word(0), record.text(2)),
                _ => {}
            }
        }
        globals
    }

    fn format(&self, style: Option<usize>) -> DateFormat {
        match style.and_then(|style| self.format_of_style.get(style)) {
            Some(id) => DateFormat { id: Some((*id).into()), code: self.format_codes.get(id).cloned() },
            None => DateFormat::default(),
        }
    }
}

#[derive(Default)]
struct Layout {
    hidden: Hidden,
    /// Of each number, by its row and column.
    styles: HashMap<(usize, usize), usize>,
}

impl Layout {
    fn read(stream: &[u8]) -> Self {
        let mut layout = Self::default();
        for record in records(stream) {
            let first = record.index(0);
            match record.kind {
                ROW if record.word(12) & ROW_IS_HIDDEN != 0 => layout.hidden.rows.push(first..first + 1),
                COLUMNS if record.word(8) & COLUMNS_ARE_HIDDEN != 0 => {
                    layout.hidden.columns.push(first..record.index(2) + 1);
                }
                NUMBERS_IN_A_ROW => {
                    // After the row and the first column, each number takes six bytes and begins with its style.
                    for (offset, at) in (4..record.data.len().saturating_sub(2)).step_by(6).enumerate() {
                        layout.styles.insert((first, record.index(2) + offset), record.index(at));
                    }
                }
                kind if SINGLE_NUMBERS.contains(&kind) => {
                    _ = layout.styles.insert((first, record.index(2)), record.index(4))
                }
                _ => {}
            }
        }
        layout
    }
}
