//! Excel's xls, from 1997 to 2003, as Microsoft's [MS-XLS] describes it. It is read from its records here,
//! since calamine gives neither hidden rows nor the formats of dates, and panics on damaged files.

mod cells;
mod globals;
mod records;

use std::io::{Cursor, Read};

use super::archive::damaged;
use super::sheet::{Budget, Sheet};
use crate::error::Error;
use crate::format::file::foreign;
use crate::model::limits;
use globals::Globals;

pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    let stream = workbook_stream(bytes)?;
    let globals = Globals::read(&stream)?;
    let mut budget = Budget::new();
    let mut sheets = Vec::new();
    for listed in &globals.sheets {
        let records = stream.get(listed.start..).unwrap_or_default();
        let grid = cells::read(records, &globals, &mut budget)?.into_grid(&mut budget)?;
        sheets.push(Sheet { name: listed.name.clone(), is_hidden: listed.is_hidden, grid });
    }
    Ok(sheets)
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let mut container = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if container.exists("/EncryptedPackage") {
        return Err(globals::with_password());
    }
    if !container.exists("/Workbook") {
        return Err(foreign::refusal(if container.exists("/Book") {
            "a workbook of Excel 95 or older; save it as xlsx"
        } else {
            "an old Office file, but no workbook; copy its table and paste it"
        }));
    }
    let mut stream = Vec::new();
    let part = container.open_stream("/Workbook").map_err(damaged)?;
    part.take(limits::BYTES as u64).read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}
