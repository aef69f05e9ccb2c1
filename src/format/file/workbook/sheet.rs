//! One sheet, and how its cells are gathered.

use std::ops::Range;

use super::archive::too_large;
use crate::error::Error;
use crate::format::file::grid::{Content, Grid, Hidden, Origin};
use crate::model::limits;

/// With more, the workbook is refused.
pub const MOST_SHEETS: usize = 200;
/// The bytes of `<c><v></v></c>`, the least that a cell takes in a workbook.
const CELL_OVERHEAD: usize = 14;

pub struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    pub grid: Grid,
}

/// What a cell holds.
#[derive(Clone, Debug)]
pub struct Value {
    pub text: String,
    pub content: Content,
}

/// A block of cells that is shown as one.
pub struct Merge {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

/// What is left of the limit on a workbook's size, if each of its cells were written out. Many cells can
/// share one long text, and many sheets one part of the archive.
pub struct Budget(usize);

impl Budget {
    pub fn new() -> Self {
        Self(limits::BYTES)
    }

    pub fn spend(&mut self, bytes: usize) -> Result<(), Error> {
        self.0 = self.0.checked_sub(bytes).ok_or_else(too_large)?;
        Ok(())
    }
}

struct Placed {
    row: usize,
    column: usize,
    value: Value,
}

/// Takes a sheet's cells in any order.
#[derive(Default)]
pub struct Cells {
    placed: Vec<Placed>,
    pub merges: Vec<Merge>,
    pub hidden: Hidden,
}

impl Cells {
    pub fn add(&mut self, row: usize, column: usize, value: Value, budget: &mut Budget) -> Result<(), Error> {
        if !value.text.is_empty() {
            budget.spend(value.text.len() + CELL_OVERHEAD)?;
            self.placed.push(Placed { row, column, value });
        }
        Ok(())
    }

    pub fn into_grid(mut self, budget: &mut Budget) -> Result<Grid, Error> {
        self.sort();
        self.fill_merges(budget)?;
        self.sort();
        let mut grid = Grid::new(Origin::Workbook);
        for Placed { row, column, value } in self.placed {
            grid.add(row, column, &value.text, value.content)?;
        }
        grid.hidden = self.hidden;
        Ok(grid)
    }

    /// Of two values for one cell, the later stays.
    fn sort(&mut self) {
        self.placed.reverse();
        self.placed.sort_by_key(|cell| (cell.row, cell.column));
        self.placed.dedup_by_key(|cell| (cell.row, cell.column));
    }

    /// A merged value counts in every row that it covers. A number also counts in every column, while a
    /// text across several is a title.
    fn fill_merges(&mut self, budget: &mut Budget) -> Result<(), Error> {
        let sorted = self.placed.len();
        for Merge { rows, columns } in std::mem::take(&mut self.merges) {
            let corner = (rows.start, columns.start);
            let Ok(index) =
                self.placed[..sorted].binary_search_by_key(&corner, |cell| (cell.row, cell.column))
            else {
                continue;
            };
            let value = self.placed[index].value.clone();
            let width = if value.content == Content::Text { 1 } else { columns.len().max(1) };
            for row in rows {
                for column in (columns.start..).take(width) {
                    self.add(row, column, value.clone(), budget)?;
                }
            }
        }
        Ok(())
    }
}
