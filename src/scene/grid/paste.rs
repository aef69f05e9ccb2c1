//! Pasting a block of cells from a spreadsheet. The grid grows to take it.

use super::cell::Cell;
use super::layout::{Grid, Position};
use super::values::Values;
use crate::error::Error;
use crate::format::Noted;
use crate::model::{Instance, limits};
use crate::scene::definition::Scene;
use crate::text::number;
use crate::text::words::{counted, listed, quoted};

/// A line without tabs that has this many words or numbers is a row of a text file, and no single value.
const LEAST_FIELDS_OF_A_FILE: usize = 3;

/// Text as a spreadsheet copies it: a line for each row, with tabs between the cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    /// The cell that takes its first value.
    corner: Cell,
    text: String,
}

impl Block {
    /// It is `None` for a single value, and for what is better opened as a file: a table under its own
    /// headings, or text in another format.
    pub fn new(corner: Cell, text: &str, instance: &Instance) -> Option<Self> {
        if text.len() > limits::BYTES || !text.trim().contains(['\t', '\n']) {
            return None;
        }
        let block = Self { corner, text: text.trim_end_matches(['\r', '\n']).into() };
        (!block.has_headings(instance) && !block.is_another_format()).then_some(block)
    }

    fn rows(&self) -> impl Iterator<Item = impl Iterator<Item = &str>> {
        self.text.lines().map(|line| line.split('\t'))
    }

    /// Whether the first row has a word where a number belongs.
    fn has_headings(&self, instance: &Instance) -> bool {
        let grid = Grid::around(self.corner, instance);
        let corner = grid.position(self.corner);
        // Machines' names may go on past the last machine.
        if corner.row == 0 {
            return false;
        }
        self.rows().take(1).flatten().enumerate().any(|(offset, text)| {
            let cell = grid.cell(Position { column: corner.column + offset, ..corner });
            text.trim().starts_with(char::is_alphabetic) && !cell.is_some_and(Cell::is_name)
        })
    }

    fn is_another_format(&self) -> bool {
        let last_line = self.text.lines().last().unwrap_or_default();
        let fields = last_line.split([',', ';', ' ']).filter(|field| !field.is_empty()).count();
        let is_json = self.text.trim_start().starts_with('{');
        is_json || (!self.text.contains('\t') && fields >= LEAST_FIELDS_OF_A_FILE)
    }
}

impl Scene {
    pub(in crate::scene) fn with_block(&self, block: &Block) -> Result<Noted<Self>, Error> {
        let Noted { value: grown, mut notices } = self.grown_for(block)?;
        let grid = Grid::around(block.corner, &grown.instance);
        let corner = grid.position(block.corner);
        let mut values = Values::of(&grown);
        for (down, row) in block.rows().enumerate() {
            for (across, text) in row.enumerate() {
                let cell = grid.cell(Position { row: corner.row + down, column: corner.column + across });
                let place = format!("row {}, column {} of the pasted cells", down + 1, across + 1);
                set(&mut values, cell, text).map_err(|error| error.within(place))?;
            }
        }
        let pasted = values.into_scene()?;
        notices.extend(pasted.notices);
        Ok(Noted { value: pasted.value, notices })
    }

    /// With more jobs and machines, if the block reaches past the last ones.
    fn grown_for(&self, block: &Block) -> Result<Noted<Self>, Error> {
        let grid = Grid::around(block.corner, &self.instance);
        let corner = grid.position(block.corner);
        let width = block.rows().map(Iterator::count).max().unwrap_or(0);
        let more_rows = (corner.row + block.rows().count()).saturating_sub(grid.row_count());
        let more_columns = (corner.column + width).saturating_sub(grid.column_count());

        let mut scene = self.clone();
        let mut added = Vec::new();
        if grid.has_jobs() && more_rows > 0 {
            scene = scene.with_jobs_added(more_rows)?;
            added.push(counted(more_rows, "job"));
        }
        if grid.machine_columns > 0 && more_columns > 0 {
            let machines = grid.machine_columns + more_columns;
            limits::check(machines, limits::MACHINES as usize, "machines")?;
            scene = scene.with_machines(machines as u32)?;
            added.push(counted(more_columns, "machine"));
        }
        let mut notices = Vec::new();
        if !added.is_empty() {
            notices.push(format!(
                "added {} for the pasted cells. A new cell that they do not fill repeats the one before it",
                listed(&added, "and")
            ));
        }
        Ok(Noted { value: scene, notices })
    }
}

fn set(values: &mut Values<'_>, cell: Option<Cell>, text: &str) -> Result<(), Error> {
    match cell {
        Some(cell) if cell.is_number() => values.set(cell, &number::with_decimal_point(text)?),
        Some(cell) => values.set(cell, text),
        None if text.trim().is_empty() => Ok(()),
        None => Err(Error::invalid(format!("the table has no cell there for {}", quoted(text)))),
    }
}
