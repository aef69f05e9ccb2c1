//! Processing times other than 1.

use std::sync::Arc;

use super::limits;
use crate::error::Error;
use crate::text::number;
use crate::text::words::{counted, joined};

/// How long a job's operations take.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Times {
    /// What the machine takes, which is 1 unless the instance says otherwise.
    #[default]
    OfMachine,
    /// Proportionate: the same on every machine.
    Each(u32),
    /// A row with a time for each machine, or one such row for each loop.
    Table(Arc<[Vec<u32>]>),
}

impl Times {
    pub fn check(&self, machines: u32, loops: u32) -> Result<(), Error> {
        let Self::Table(rows) = self else { return Ok(()) };
        limits::check(rows.len(), limits::LOOPS as usize, "rows of times")?;
        if rows.len() != 1 && rows.len() != loops as usize {
            let (rows, loops) = (counted(rows.len(), "row"), counted(loops, "loop"));
            return Err(Error::invalid(format!(
                "there are {rows} of times for {loops}: give one row, or one per loop"
            )));
        }
        rows.iter().try_for_each(|row| check_row(row, machines))
    }

    /// Reads `3 1` as one row, or `3 1 | 2 2` as a row per loop.
    pub fn read_table(text: &str) -> Result<Self, Error> {
        let rows =
            text.split([';', '|']).filter(|row| !row.trim().is_empty()).take(limits::LOOPS as usize + 1);
        Ok(Self::Table(rows.map(|row| read_row(row, 0)).collect::<Result<_, _>>()?))
    }

    /// The same times for another number of machines or loops: cut short, or with the last one repeated.
    pub fn fitted(&self, machines: u32, loops: u32) -> Self {
        let Self::Table(rows) = self else { return self.clone() };
        let count = if rows.len() == 1 { 1 } else { loops as usize };
        Self::Table((0..count).map(|index| fitted_row(&rows[index.min(rows.len() - 1)], machines)).collect())
    }
}

/// As a table's cell holds them.
impl std::fmt::Display for Times {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::OfMachine => Ok(()),
            Self::Each(time) => time.fmt(f),
            Self::Table(rows) => f.write_str(&joined(rows.iter().map(|row| joined(row, " ")), " | ")),
        }
    }
}

/// Reads one time. A table may hold a 0, for a machine that a loop passes by.
pub fn read_time(text: &str, least: u64) -> Result<u32, Error> {
    number::whole(text, "a processing time", least..=limits::TIME).map(|time| time as u32)
}

/// Reads times set apart by spaces or commas.
pub fn read_row(text: &str, least: u64) -> Result<Vec<u32>, Error> {
    number::list(text).take(limits::MACHINES as usize + 1).map(|time| read_time(time, least)).collect()
}

pub fn check_row(row: &[u32], machines: u32) -> Result<(), Error> {
    limits::check(row.len(), limits::MACHINES as usize, "times in a row")?;
    if row.len() != machines as usize {
        let (times, machines) = (counted(row.len(), "time"), counted(machines, "machine"));
        return Err(Error::invalid(format!("{times} given for {machines}: give one time per machine")));
    }
    if row.iter().all(|&time| time == 0) {
        return Err(Error::invalid("a loop must take time on at least one machine"));
    }
    Ok(())
}

pub fn fitted_row(row: &[u32], machines: u32) -> Vec<u32> {
    (0..machines as usize).map(|machine| row[machine.min(row.len() - 1)]).collect()
}
