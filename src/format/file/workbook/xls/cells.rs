//! The cells of one sheet of an xls file.

use super::globals::Globals;
use super::records::{self, Record};
use crate::error::Error;
use crate::format::file::grid::Content;
use crate::format::file::workbook::archive::damaged;
use crate::format::file::workbook::sheet::{Budget, Cells, Merge, Value};

const ROW: u16 = 0x0208;
const COLUMNS: u16 = 0x007D;
const MERGES: u16 = 0x00E5;
const TEXT_OF_FORMULA: u16 = 0x0207;
// These begin with a row and a column.
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027E;
const SHORT_NUMBERS: u16 = 0x00BD;
const SHARED_TEXT: u16 = 0x00FD;
const TEXT: u16 = 0x0204;
const STYLED_TEXT: u16 = 0x00D6;
const TRUTH_OR_ERROR: u16 = 0x0205;
const FORMULA: u16 = 0x0006;

const ROW_IS_HIDDEN: u16 = 0x20;
const COLUMNS_ARE_HIDDEN: u16 = 0x01;
/// A style, and a short number.
const BYTES_PER_SHORT_NUMBER: usize = 6;
/// What a record takes from the budget, so that many sheets cannot all name one long part.
const RECORD_OVERHEAD: usize = 1;

pub fn read(stream: &[u8], globals: &Globals, budget: &mut Budget) -> Result<Cells, Error> {
    let mut reader =
        Reader { globals, budget, cells: Cells::default(), formulas: Vec::new(), has_results: false };
    records::for_each(stream, |record| reader.take_in(record))?;
    // A program that writes formulas without working them out gives each an empty text as its value.
    if !reader.has_results {
        for (row, column) in reader.formulas {
            reader.cells.add(row, column, Value::unsaved(), reader.budget)?;
        }
    }
    Ok(reader.cells)
}

struct Reader<'a> {
    globals: &'a Globals,
    budget: &'a mut Budget,
    cells: Cells,
    /// The row and column of each. If one's value is a text, that follows in a record of its own.
    formulas: Vec<(usize, usize)>,
    /// Whether any of them has a value that is not empty.
    has_results: bool,
}

impl Reader<'_> {
    fn take_in(&mut self, mut record: Record<'_>) -> Result<(), Error> {
        self.budget.spend(RECORD_OVERHEAD)?;
        match record.kind {
            ROW => {
                let row = record.index()?;
                record.skip(10)?;
                if record.word()? & ROW_IS_HIDDEN != 0 {
                    self.cells.hidden.rows.push(row..row + 1);
                }
            }
            COLUMNS => {
                let columns = record.index()?..record.index()? + 1;
                record.skip(4)?;
                if record.word()? & COLUMNS_ARE_HIDDEN != 0 {
                    self.cells.hidden.columns.push(columns);
                }
            }
            MERGES => {
                for _ in 0..record.word()? {
                    let rows = record.index()?..record.index()? + 1;
                    let columns = record.index()?..record.index()? + 1;
                    self.cells.merges.push(Merge { rows, columns });
                }
            }
            TEXT_OF_FORMULA => {
                if let Some(&(row, column)) = self.formulas.last() {
                    self.has_results = true;
                    self.cells.add(row, column, Value::new(record.text()?, Content::Text), self.budget)?;
                }
            }
            SHORT_NUMBERS => {
                let row = record.index()?;
                let first = record.index()?;
                for column in first..first + record.bytes_left() / BYTES_PER_SHORT_NUMBER {
                    let value = self.value(&mut record)?;
                    self.cells.add(row, column, value, self.budget)?;
                }
            }
            NUMBER | SHORT_NUMBER | SHARED_TEXT | TEXT | STYLED_TEXT | TRUTH_OR_ERROR | FORMULA => {
                let row = record.index()?;
                let column = record.index()?;
                let value = self.value(&mut record)?;
                if record.kind == FORMULA {
                    self.formulas.push((row, column));
                    self.has_results |= !value.text.is_empty();
                }
                self.cells.add(row, column, value, self.budget)?;
            }
            _ => {}
        }
        Ok(())
    }

    /// Reads a cell's style and its value.
    fn value(&self, record: &mut Record<'_>) -> Result<Value, Error> {
        let style = record.index()?;
        let number = |number: f64| self.globals.value(number, style);
        Ok(match record.kind {
            NUMBER => number(f64::from_le_bytes(record.bytes()?)),
            SHORT_NUMBER | SHORT_NUMBERS => number(short_number(i32::from_le_bytes(record.bytes()?))),
            SHARED_TEXT => {
                let text = self.globals.texts.get(record.long_index()?);
                Value::new(text.ok_or_else(|| damaged("a cell’s text is missing"))?, Content::Text)
            }
            TRUTH_OR_ERROR => match record.bytes()? {
                [value, 0] => truth(value),
                [code, _] => error(code),
            },
            // A value that is no number ends in two bytes of ones, and begins with its kind.
            FORMULA => match record.bytes::<8>()? {
                [1, _, value, .., 0xFF, 0xFF] => truth(value),
                [2, _, code, .., 0xFF, 0xFF] => error(code),
                [.., 0xFF, 0xFF] => Value::new("", Content::Text),
                bytes => number(f64::from_le_bytes(bytes)),
            },
            _ => Value::new(record.text()?, Content::Text),
        })
    }
}

/// The two lowest bits say whether it counts hundredths, and whether the others are an integer or the front of
/// a float.
fn short_number(bits: i32) -> f64 {
    let is_in_hundredths = bits & 1 != 0;
    let is_integer = bits & 2 != 0;
    let number = if is_integer {
        f64::from(bits >> 2)
    } else {
        f64::from_bits(u64::from((bits & !3).cast_unsigned()) << 32)
    };
    if is_in_hundredths { number / 100.0 } else { number }
}

fn truth(value: u8) -> Value {
    Value::new((value != 0).to_string(), Content::Text)
}

fn error(code: u8) -> Value {
    let text = match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };
    Value::new(text, Content::Error)
}
