//! What the user says about a file that does not say it itself.

use serde::{Deserialize, Serialize};

use super::headings::{Meaning, meaning};
use super::role::Role;
use crate::error::Error;
use crate::text::words::{listed, quoted};

/// Answers to what a file leaves open. The default gives none, and serves for most files.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ReadOptions {
    pub(crate) machines: Option<u32>,
    /// What each column holds, from the left. `None` leaves it out.
    pub(crate) roles: Option<Vec<Option<Role>>>,
    pub(crate) direction: Option<Direction>,
    pub(crate) decimal_mark: Option<DecimalMark>,
    /// The name of a sheet or an instance, or its number from 1.
    pub(crate) part: Option<String>,
    pub(crate) encoding: Option<String>,
}

/// Which way the jobs of a table run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    /// Each job is a row.
    #[default]
    Down,
    /// Each job is a column.
    Across,
}

/// What stands before the decimals of a table's numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    /// As in 1,234.5.
    #[default]
    Point,
    /// As in 1.234,5.
    Comma,
}

impl ReadOptions {
    /// Supplies or overrides the number of machines.
    pub fn with_machines(self, machines: u32) -> Self {
        Self { machines: Some(machines), ..self }
    }

    /// Says what a table's columns hold, as `--columns` does: `name,loops,-,weight`, where `-` leaves one out.
    pub fn with_columns(self, list: &str) -> Result<Self, Error> {
        let roles = list.split(',').map(read_role).collect::<Result<_, _>>()?;
        Ok(Self { roles: Some(roles), ..self })
    }

    /// Says which way the jobs run.
    pub fn with_direction(self, direction: Direction) -> Self {
        Self { direction: Some(direction), ..self }
    }

    /// Says whether `1,250` has decimals or thousands.
    pub fn with_decimal_mark(self, mark: DecimalMark) -> Self {
        Self { decimal_mark: Some(mark), ..self }
    }

    /// Chooses a sheet of a workbook, or an instance of a collection, by its name or by its number from 1.
    pub fn with_part(self, part: &str) -> Self {
        Self { part: Some(part.into()), ..self }
    }

    /// Names the encoding of a text file, such as `windows-1250`.
    pub fn with_encoding(self, label: &str) -> Self {
        Self { encoding: Some(label.into()), ..self }
    }
}

fn read_role(word: &str) -> Result<Option<Role>, Error> {
    let word = word.trim();
    if word.is_empty() || word == "-" {
        return Ok(None);
    }
    if let Some(role) = Role::ALL.into_iter().find(|role| role.key().eq_ignore_ascii_case(word)) {
        return Ok(Some(role));
    }
    match meaning(word) {
        Meaning::Role(role, _) => Ok(Some(role)),
        Meaning::Machine(_) => Ok(Some(Role::OnMachine)),
        _ => {
            let choices = listed(&Role::ALL.map(Role::key), "or");
            Err(Error::invalid(format!("{} is no column; choose {choices}, or -", quoted(word))))
        }
    }
}
