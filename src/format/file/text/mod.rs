//! Splitting text into cells, at the separator under which it looks most like a table.

mod aligned;
mod separated;

use std::borrow::Cow;

use super::grid::{Grid, Line};
use super::numbers::is_list;
use super::report::Report;
use super::table;
use crate::error::Error;

/// Enough of a file to tell its separator.
const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 1 << 20;
/// A space stands for aligned text. Of equals the last wins, so the one least likely to stand in a cell is last.
const SEPARATORS: [u8; 5] = *b" ,|;\t";

pub fn split(text: &str, report: &mut Report) -> Result<Grid, Error> {
    // In a drawn frame, the upright lines set the cells apart.
    let text = &if text.contains('─') {
        Cow::Owned(text.replace(['│', '┃', '┆'], "|"))
    } else {
        text.into()
    };
    let separator = separated::declared(text).unwrap_or_else(|| likeliest_separator(text));
    let grid = split_at(text, separator)?;
    if separator != b' ' {
        separated::check_quotes(text, separator, &grid, report)?;
    }
    Ok(grid)
}

fn split_at(text: &str, separator: u8) -> Result<Grid, Error> {
    if separator == b' ' { aligned::split(text) } else { separated::split(text, separator) }
}

fn likeliest_separator(text: &str) -> u8 {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let sample_length = sample.split_inclusive('\n').take(SAMPLE_LINES).map(str::len).sum();
    let likeness = |&separator: &u8| {
        let grid = split_at(&sample[..sample_length], separator).ok()?;
        // Spaces and commas stand in cells and notes too, so they are weaker evidence.
        let evidence_per_row = if b" ,".contains(&separator) { 1 } else { 2 };
        let rows = evidence_per_row * regular_rows(&grid);
        Some((rows > 0, table::likeness(&grid), rows))
    };
    SEPARATORS.into_iter().max_by_key(likeness).unwrap_or(b',')
}

/// The most lines with numbers that have the same number of cells, and more than one.
fn regular_rows(grid: &Grid) -> usize {
    let has_numbers = |line: &&Line| line.has_value() || line.texts().skip(1).any(is_list);
    // A cell that ends in a separator was cut at the space after that.
    let is_cut_rightly = |line: &&Line| !line.cells[0].text.ends_with([',', ';']);
    let mut widths: Vec<usize> =
        grid.lines.iter().filter(has_numbers).filter(is_cut_rightly).map(|line| line.cells.len()).collect();
    widths.retain(|&width| width > 1);
    widths.sort_unstable();
    widths.chunk_by(|a, b| a == b).map(<[usize]>::len).max().unwrap_or(0)
}
