//! Workbooks: finding the sheet with the table. Each format has a file that gives its sheets' cells.

mod archive;
mod ods;
mod sheet;
mod values;
mod xls;
mod xlsx;

use super::foreign;
use super::grid::Grid;
use super::options::ReadOptions;
use super::refusal::Refusal;
use super::report::Report;
use super::table::{self, Likeness};
use crate::error::{Error, ErrorKind};
use crate::text::words::quoted;
use archive::Archive;
use sheet::Sheet;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// Microsoft's compound files, which hold old workbooks and encrypted new ones.
const COMPOUND_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn is_container(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(COMPOUND_SIGNATURE)
}

pub fn read(bytes: &[u8], options: &ReadOptions, report: &mut Report) -> Result<Grid, Refusal> {
    let mut sheets = sheets_of(bytes)?;
    sheets.retain(|sheet| !sheet.grid.lines.is_empty());
    if sheets.is_empty() {
        return Err(Error::new(ErrorKind::Unreadable, "the workbook has no cells").into());
    }
    let chosen = choose(&sheets, options.part.as_deref(), report)?;
    let sheet = sheets.remove(chosen);
    for other in &sheets {
        let kind = if other.is_hidden { "hidden sheet" } else { "sheet" };
        report.leave_out(|| format!("the {kind} {}", quoted(&other.name)));
    }
    Ok(sheet.grid)
}

fn sheets_of(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    if bytes.starts_with(COMPOUND_SIGNATURE) {
        return xls::sheets(bytes);
    }
    let mut archive = Archive::open(bytes)?;
    if archive.has("content.xml") {
        ods::sheets(&mut archive)
    } else if archive.has("xl/workbook.bin") {
        Err(foreign::refusal("a binary workbook (xlsb); save it as xlsx"))
    } else if archive.has("word/document.xml") || archive.has("ppt/presentation.xml") {
        Err(foreign::refusal("a Word or PowerPoint file; copy its table and paste it"))
    } else if archive.has("[Content_Types].xml") || archive.has("xl/workbook.xml") {
        xlsx::sheets(bytes, &mut archive)
    } else {
        Err(foreign::refusal(
            "a zip archive with no workbook of ours in it; unpack it, or export its table as CSV",
        ))
    }
}

/// Any sheet can be chosen by its name. Otherwise the choice is among the visible ones that have a table.
fn choose(sheets: &[Sheet], wanted: Option<&str>, report: &mut Report) -> Result<usize, Refusal> {
    let likeness: Vec<Likeness> = sheets.iter().map(|sheet| table::likeness(&sheet.grid)).collect();
    let mut candidates: Vec<usize> = (0..sheets.len()).collect();
    narrow(&mut candidates, |index| !sheets[index].is_hidden);
    narrow(&mut candidates, |index| likeness[index].is_table());
    narrow(&mut candidates, |index| sheets[index].grid.lines.iter().any(|line| line.has_value()));
    // The tables with loops come first, so that a sheet of times before them does not shift their numbers.
    candidates.sort_by_key(|&index| !likeness[index].names_loops);

    let is_number =
        wanted.is_some_and(|part| part.parse().is_ok_and(|number: usize| number <= candidates.len()));
    let named =
        sheets.iter().position(|sheet| Some(sheet.name.to_lowercase()) == wanted.map(str::to_lowercase));
    if let Some(index) = named
        && !is_number
        && !candidates.contains(&index)
    {
        candidates.push(index);
    }
    let names: Vec<&str> = candidates.iter().map(|&index| sheets[index].name.as_str()).collect();
    Ok(candidates[report.choose_part(&names, "sheets with a table", wanted)?])
}

/// Keeps the candidates that pass a test, unless none does.
fn narrow(candidates: &mut Vec<usize>, passes: impl Fn(usize) -> bool) {
    if candidates.iter().any(|&index| passes(index)) {
        candidates.retain(|&index| passes(index));
    }
}
