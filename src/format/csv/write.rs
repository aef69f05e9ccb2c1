//! From cells to CSV: UTF-8 with a byte-order mark, and no cell that a spreadsheet would run as a formula.

use std::fmt::Display;

use super::escape::guarded;
use crate::text::words::joined;

/// Excel expects one or the other, by the region that its computer is set to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    /// With decimal points.
    #[default]
    Commas,
    /// With decimal commas, as in most of Europe and South America.
    #[cfg_attr(not(any(feature = "cli", feature = "page")), allow(dead_code))]
    Semicolons,
}

pub enum Cell {
    Text(String),
    /// One or several, written with decimal points.
    Numbers(String),
}

impl Cell {
    pub const EMPTY: Self = Self::Text(String::new());

    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    pub fn number(number: impl Display) -> Self {
        Self::Numbers(number.to_string())
    }

    /// Empty if the number is not known.
    pub fn optional(number: Option<impl Display>) -> Self {
        number.map_or(Self::EMPTY, Self::number)
    }

    fn written(self, dialect: Dialect) -> String {
        let text = match (self, dialect) {
            (Self::Text(text), _) => guarded(&text),
            (Self::Numbers(numbers), Dialect::Commas) => numbers,
            (Self::Numbers(numbers), Dialect::Semicolons) => {
                return joined(numbers.split(' ').map(with_decimal_comma), " ");
            }
        };
        let needs_quotes = text.contains([',', ';', '"', '\n', '\r', '\t', '|']);
        if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
    }
}

/// Three decimals get a fourth, so that `1,125` is never taken for thousands.
fn with_decimal_comma(number: &str) -> String {
    match number.split_once('.') {
        Some((whole, fraction)) if fraction.len() == 3 => format!("{whole},{fraction}0"),
        Some((whole, fraction)) => format!("{whole},{fraction}"),
        None => number.into(),
    }
}

pub fn table(
    header: impl IntoIterator<Item: Into<String>>,
    rows: impl IntoIterator<Item = Vec<Cell>>,
    dialect: Dialect,
) -> String {
    let separator = match dialect {
        Dialect::Commas => ",",
        Dialect::Semicolons => ";",
    };
    let header: Vec<Cell> = header.into_iter().map(Cell::text).collect();
    let mut text = String::from('\u{feff}');
    for row in [header].into_iter().chain(rows) {
        text += &joined(row.into_iter().map(|cell| cell.written(dialect)), separator);
        text += "\r\n";
    }
    text
}
