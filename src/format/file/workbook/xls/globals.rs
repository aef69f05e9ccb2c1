//! What all sheets of an xls file share: their list, their texts and their formats.

use std::collections::HashMap;

use super::records::{self, Record};
use crate::error::Error;
use crate::format::file::foreign;
use crate::format::file::grid::MOST_CELLS;
use crate::format::file::workbook::sheet::{MOST_SHEETS, Value};
use crate::format::file::workbook::values::{DateFormat, date_system};
use crate::model::limits;

const PASSWORD: u16 = 0x002F;
const DATE_SYSTEM: u16 = 0x0022;
const SHEET: u16 = 0x0085;
const NUMBER_FORMAT: u16 = 0x041E;
const CELL_STYLE: u16 = 0x00E0;
const SHARED_TEXTS: u16 = 0x00FC;
/// Other sheets hold charts or macros.
const SHEET_OF_CELLS: u8 = 0;

pub struct ListedSheet {
    pub name: String,
    /// Where its records begin in the stream.
    pub start: usize,
    pub is_hidden: bool,
}

#[derive(Default)]
pub struct Globals {
    pub sheets: Vec<ListedSheet>,
    pub texts: Vec<String>,
    counts_from_1904: bool,
    format_of_style: Vec<u16>,
    /// Those that are not built in: the code of each that shows a date, and `None` for the others.
    date_codes: HashMap<u16, Option<String>>,
}

pub fn with_password() -> Error {
    foreign::refusal("a workbook with a password; save it without one")
}

impl Globals {
    pub fn read(stream: &[u8]) -> Result<Self, Error> {
        let mut globals = Self::default();
        records::for_each(stream, |record| globals.take_in(record))?;
        Ok(globals)
    }

    fn take_in(&mut self, mut record: Record<'_>) -> Result<(), Error> {
        match record.kind {
            PASSWORD => return Err(with_password()),
            DATE_SYSTEM => self.counts_from_1904 = record.word()? == 1,
            SHEET => self.list_sheet(record)?,
            NUMBER_FORMAT => {
                let id = record.word()?;
                let code = record.text()?;
                self.date_codes.insert(id, DateFormat::is_date_code(&code).then_some(code));
            }
            CELL_STYLE => {
                let _font = record.word()?;
                self.format_of_style.push(record.word()?);
            }
            SHARED_TEXTS => {
                let _uses = record.long_index()?;
                let count = record.long_index()?;
                while self.texts.len() < count && !record.is_at_end() {
                    self.texts.push(record.text()?);
                    limits::check(self.texts.len(), MOST_CELLS, "texts")?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn list_sheet(&mut self, mut record: Record<'_>) -> Result<(), Error> {
        let start = record.long_index()?;
        let [visibility, kind, name_length] = record.bytes()?;
        let name = record.text_of_length(name_length.into())?;
        if kind == SHEET_OF_CELLS {
            self.sheets.push(ListedSheet { name, start, is_hidden: visibility != 0 });
        }
        limits::check(self.sheets.len(), MOST_SHEETS, "sheets")
    }

    /// A number, or a date if its style shows it as one.
    pub fn value(&self, number: f64, style: usize) -> Value {
        let Some(&id) = self.format_of_style.get(style) else { return Value::number(number) };
        let code = match self.date_codes.get(&id) {
            Some(Some(code)) => Some(code.clone()),
            None if DateFormat::is_date_id(id) => None,
            Some(None) | None => return Value::number(number),
        };
        Value::date(number, date_system(self.counts_from_1904), &DateFormat { id: Some(id.into()), code })
    }
}
