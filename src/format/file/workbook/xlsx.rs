//! Excel's xlsx. calamine gives the values. What it passes over, such as hidden rows, is read from the XML.

use std::collections::HashMap;
use std::io::Cursor;

use calamine::{Data, DataRef, Reader, SheetVisible, Xlsx};

use super::archive::{Archive, attribute, damaged, for_each_element, is_on, number_attribute};
use super::sheet::{Budget, Cells, MOST_SHEETS, Merge, Sheet, Value};
use super::values::{DateFormat, date_system};
use crate::error::Error;
use crate::model::limits;

/// The bytes of `<c/>`.
const EMPTY_CELL: usize = 4;

type Book<'a> = Xlsx<Cursor<&'a [u8]>>;

/// What the workbook's own part says.
#[derive(Default)]
struct Contents {
    /// The part of the archive that each sheet is, by its name.
    paths: HashMap<String, String>,
    /// Programs that cannot calculate write a 0 for each formula, and set this.
    needs_calculating: bool,
}

pub fn sheets(bytes: &[u8], archive: &mut Archive<'_>) -> Result<Vec<Sheet>, Error> {
    let mut book: Book<'_> = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let contents = contents(archive)?;
    let listed = book.sheets_metadata().to_vec();
    limits::check(listed.len(), MOST_SHEETS, "sheets")?;
    let mut budget = Budget::new();
    // Sheets that are one and the same part would be read over and over.
    let mut xml_budget = Budget::new();
    let mut sheets = Vec::new();
    for sheet in listed {
        let xml = archive.text(contents.paths.get(&sheet.name).map_or("", String::as_str))?;
        xml_budget.spend(xml.len())?;
        let mut cells = Cells::default();
        read_values(&mut book, &sheet.name, &mut cells, &mut budget)?;
        mark_unsaved(&mut book, &sheet.name, &contents, &mut cells, &mut budget)?;
        read_layout(&xml, &mut cells)?;
        let is_hidden = sheet.visible != SheetVisible::Visible;
        sheets.push(Sheet { name: sheet.name, is_hidden, grid: cells.into_grid(&mut budget)? });
    }
    Ok(sheets)
}

fn contents(archive: &mut Archive<'_>) -> Result<Contents, Error> {
    let mut targets = HashMap::new();
    for_each_element(&archive.text("xl/_rels/workbook.xml.rels")?, |_, element| {
        targets.extend(attribute(element, "Id").zip(attribute(element, "Target")));
    })?;
    let path = |id: String| {
        let target: &String = targets.get(&id)?;
        Some(target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from))
    };
    let mut contents = Contents::default();
    for_each_element(&archive.text("xl/workbook.xml")?, |name, element| match name {
        "sheet" => {
            contents.paths.extend(attribute(element, "name").zip(attribute(element, "id").and_then(path)))
        }
        "calcPr" => contents.needs_calculating = is_on(element, "fullCalcOnLoad"),
        _ => {}
    })?;
    Ok(contents)
}

fn read_values(
    book: &mut Book<'_>,
    sheet: &str,
    cells: &mut Cells,
    budget: &mut Budget,
) -> Result<(), Error> {
    let dates = date_system(book.has_1904_epoch());
    // A sheet that holds only a chart has no cells to read.
    let Ok(mut reader) = book.worksheet_cells_reader(sheet) else {
        return Ok(());
    };
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        if *cell.get_value() == DataRef::Empty {
            budget.spend(EMPTY_CELL)?;
            continue;
        }
        let format = || match reader.styles().get(style).and_then(|style| style.number_format.as_ref()) {
            Some(format) => DateFormat { id: format.format_id, code: Some(format.format_code.clone()) },
            None => DateFormat::default(),
        };
        let value = Value::of(&Data::from(cell.get_value().clone()), dates, format);
        let (row, column) = cell.get_position();
        cells.add(row as usize, column as usize, value, budget)?;
    }
    Ok(())
}

fn mark_unsaved(
    book: &mut Book<'_>,
    sheet: &str,
    contents: &Contents,
    cells: &mut Cells,
    budget: &mut Budget,
) -> Result<(), Error> {
    let Ok(mut reader) = book.worksheet_cells_reader(sheet) else {
        return Ok(());
    };
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
        let is_stand_in = contents.needs_calculating && cell.value == DataRef::Float(0.0);
        if cell.formula.is_some() && (cell.value == DataRef::Empty || is_stand_in) {
            let (row, column) = cell.pos;
            cells.add(row as usize, column as usize, Value::unsaved(), budget)?;
        }
    }
    Ok(())
}

/// Finds the hidden rows and columns, and the merged cells.
fn read_layout(xml: &str, cells: &mut Cells) -> Result<(), Error> {
    // From 1, as in the file.
    let mut row: usize = 0;
    for_each_element(xml, |name, element| match name {
        "row" => {
            row = number_attribute(element, "r").unwrap_or(row.saturating_add(1));
            if is_on(element, "hidden") {
                cells.hidden.rows.push(row.saturating_sub(1)..row);
            }
        }
        "col" if is_on(element, "hidden") => {
            let first = number_attribute(element, "min").unwrap_or(1);
            let last = number_attribute(element, "max").unwrap_or(first);
            cells.hidden.columns.push(first.saturating_sub(1)..last);
        }
        "mergeCell" => cells.merges.extend(attribute(element, "ref").as_deref().and_then(read_merge)),
        _ => {}
    })
}

/// Reads `D2:D4`.
fn read_merge(range: &str) -> Option<Merge> {
    let (first, last) = range.split_once(':')?;
    let (top, left) = read_address(first)?;
    let (bottom, right) = read_address(last)?;
    Some(Merge { rows: top.checked_sub(1)?..bottom, columns: left.checked_sub(1)?..right })
}

/// The row and the column of `D2`, from 1.
fn read_address(address: &str) -> Option<(usize, usize)> {
    let (letters, digits) = address.split_at(address.find(|c: char| !c.is_ascii_uppercase())?);
    let mut column: usize = 0;
    for letter in letters.bytes() {
        column = column.checked_mul(26)?.checked_add(usize::from(letter - b'A') + 1)?;
    }
    Some((digits.parse().ok()?, column))
}
