//! LibreOffice's ods. It is read from its XML here, since calamine gives neither hidden rows, merged cells
//! nor dates as they are shown, and would unfold a few bytes of repeated cells into gigabytes.

use quick_xml::events::{BytesStart, Event};

use super::archive::{Archive, attribute, for_each_event, number_attribute};
use super::sheet::{Budget, Cells, MOST_SHEETS, Merge, Sheet, Value};
use crate::error::Error;
use crate::format::file::foreign;
use crate::format::file::grid::Content;
use crate::model::limits;

/// A run of spaces in a cell is cut to this many.
const MOST_SPACES: usize = 100;
/// The attributes that hold a value which is no number.
const OTHER_VALUES: [&str; 4] = ["string-value", "date-value", "time-value", "boolean-value"];

struct Reader {
    sheets: Vec<Sheet>,
    budget: Budget,
    /// The names of the styles that hide a sheet, and of the style that is being read.
    hiding_styles: Vec<String>,
    style: String,
    name: String,
    is_hidden: bool,
    cells: Cells,
    /// How many columns have been declared.
    declared_columns: usize,
    row: usize,
    row_repeats: usize,
    column: usize,
    cell: Option<OpenCell>,
    /// How deep the reader is in comments and drawings, whose text is not the cell's.
    aside_depth: usize,
}

/// A cell whose text is still being read.
struct OpenCell {
    repeats: usize,
    value_type: Option<String>,
    number: Option<f64>,
    has_formula: bool,
    /// A value that is no number, for a cell that a program wrote without the text that shows it.
    unshown: Option<String>,
    text: String,
}

pub fn sheets(archive: &mut Archive<'_>) -> Result<Vec<Sheet>, Error> {
    let media_type = archive.text("mimetype")?;
    if !media_type.is_empty() && !media_type.contains("spreadsheet") {
        return Err(foreign::refusal(
            "an OpenDocument file, but no spreadsheet; copy its table and paste it",
        ));
    }
    if archive.text("META-INF/manifest.xml")?.contains("encryption-data") {
        return Err(foreign::refusal("a workbook with a password; save it without one"));
    }
    let mut reader = Reader {
        sheets: Vec::new(),
        budget: Budget::new(),
        hiding_styles: Vec::new(),
        style: String::new(),
        name: String::new(),
        is_hidden: false,
        cells: Cells::default(),
        declared_columns: 0,
        row: 0,
        row_repeats: 1,
        column: 0,
        cell: None,
        aside_depth: 0,
    };
    for_each_event(&archive.text("content.xml")?, |event| reader.take(event))?;
    Ok(reader.sheets)
}

fn is_aside(element: &str) -> bool {
    matches!(element, "annotation" | "frame" | "custom-shape" | "shapes")
}

fn is_collapsed(element: &BytesStart<'_>) -> bool {
    attribute(element, "visibility").is_some_and(|visibility| visibility != "visible")
}

fn count(element: &BytesStart<'_>, name: &str) -> usize {
    number_attribute(element, name).unwrap_or(1).max(1)
}

impl Reader {
    fn take(&mut self, event: Event<'_>) -> Result<(), Error> {
        match event {
            Event::Start(element) if is_aside(element.local_name().as_ref()) => self.aside_depth += 1,
            Event::End(element) if is_aside(element.local_name().as_ref()) => {
                self.aside_depth = self.aside_depth.saturating_sub(1);
            }
            _ if self.aside_depth > 0 => {}
            Event::Start(element) => self.start(&element),
            Event::End(element) => self.end(element.local_name().as_ref())?,
            Event::Text(text) => self.write(&text.xml10_content()),
            Event::GeneralRef(name) => {
                self.write(
                    &quick_xml::escape::unescape(&format!("&{};", name.xml10_content())).unwrap_or_default(),
                );
            }
            _ => {}
        }
        Ok(())
    }

    fn write(&mut self, text: &str) {
        if let Some(cell) = &mut self.cell {
            cell.text += text;
        }
    }

    fn start(&mut self, element: &BytesStart<'_>) {
        match element.local_name().as_ref() {
            "style" => self.style = attribute(element, "name").unwrap_or_default(),
            "table-properties" if attribute(element, "display").as_deref() == Some("false") => {
                self.hiding_styles.push(std::mem::take(&mut self.style));
            }
            "table" => {
                self.name = attribute(element, "name").unwrap_or_default();
                self.is_hidden =
                    attribute(element, "style-name").is_some_and(|style| self.hiding_styles.contains(&style));
                self.declared_columns = 0;
                self.row = 0;
            }
            "table-column" => {
                let first = self.declared_columns;
                self.declared_columns = first.saturating_add(count(element, "number-columns-repeated"));
                if is_collapsed(element) {
                    self.cells.hidden.columns.push(first..self.declared_columns);
                }
            }
            "table-row" => {
                self.row_repeats = count(element, "number-rows-repeated");
                self.column = 0;
                if is_collapsed(element) {
                    self.cells.hidden.rows.push(self.row..self.row.saturating_add(self.row_repeats));
                }
            }
            "table-cell" | "covered-table-cell" => self.open_cell(element),
            "s" => self.write(&" ".repeat(count(element, "c").min(MOST_SPACES))),
            "tab" => self.write("\t"),
            "line-break" => self.write("\n"),
            _ => {}
        }
    }

    fn end(&mut self, element: &str) -> Result<(), Error> {
        match element {
            "p" => self.write("\n"),
            "table-cell" | "covered-table-cell" => self.close_cell()?,
            "table-row" => self.row = self.row.saturating_add(self.row_repeats),
            "table" => {
                limits::check(self.sheets.len() + 1, MOST_SHEETS, "sheets")?;
                let grid = std::mem::take(&mut self.cells).into_grid(&mut self.budget)?;
                self.sheets.push(Sheet {
                    name: std::mem::take(&mut self.name),
                    is_hidden: self.is_hidden,
                    grid,
                });
            }
            _ => {}
        }
        Ok(())
    }

    fn open_cell(&mut self, element: &BytesStart<'_>) {
        let rows = self.row..self.row.saturating_add(count(element, "number-rows-spanned"));
        let columns = self.column..self.column.saturating_add(count(element, "number-columns-spanned"));
        if rows.len() > 1 || columns.len() > 1 {
            self.cells.merges.push(Merge { rows, columns });
        }
        self.cell = Some(OpenCell {
            repeats: count(element, "number-columns-repeated"),
            value_type: attribute(element, "value-type"),
            number: attribute(element, "value").and_then(|value| value.parse().ok()),
            has_formula: attribute(element, "formula").is_some(),
            unshown: OTHER_VALUES.into_iter().find_map(|name| attribute(element, name)),
            text: String::new(),
        });
    }

    fn close_cell(&mut self) -> Result<(), Error> {
        let Some(cell) = self.cell.take() else {
            return Ok(());
        };
        let columns = self.column..self.column.saturating_add(cell.repeats);
        self.column = columns.end;
        let value = cell.value();
        if value.text.is_empty() || columns.is_empty() {
            return Ok(());
        }
        for row in self.row..self.row.saturating_add(self.row_repeats) {
            for column in columns.clone() {
                self.cells.add(row, column, value.clone(), &mut self.budget)?;
            }
        }
        Ok(())
    }
}

impl OpenCell {
    fn value(self) -> Value {
        let text = match self.text.trim() {
            "" => self.unshown.as_deref().unwrap_or_default(),
            shown => shown,
        };
        // A formula that failed is saved as the number 0, and shows its error.
        if self.has_formula && (text.starts_with('#') || text.starts_with("Err:")) {
            return Value::new(text, Content::Error);
        }
        match (self.value_type.as_deref(), self.number) {
            (Some("float" | "percentage" | "currency"), Some(number)) => Value::number(number),
            (Some("date" | "time"), _) => Value::new(text, Content::Date),
            (None | Some("float"), _) if self.has_formula && self.text.is_empty() => Value::unsaved(),
            _ => Value::new(text, Content::Text),
        }
    }
}
