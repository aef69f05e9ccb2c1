//! A job's processing times, where they are not all 1.

use std::fmt;
use std::sync::Arc;

use super::limits;
use super::time::ProcessingTime;
use crate::error::Error;
use crate::text::words::{counted, grouped, joined};

/// How long a job's operations take.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Times {
    /// What the machine takes, which is 1 unless the instance says otherwise.
    #[default]
    OfMachine,
    /// Proportionate: the same on every machine.
    Each(ProcessingTime),
    /// A row with a time for each machine, or one such row for each loop. A row may hold a 0.
    Table(Arc<[Vec<ProcessingTime>]>),
}

impl Times {
    /// Every time that is stated.
    pub fn stated(&self) -> impl Iterator<Item = ProcessingTime> {
        let single = if let Self::Each(time) = self { Some(*time) } else { None };
        let rows = if let Self::Table(rows) = self { &rows[..] } else { &[] };
        single.into_iter().chain(rows.iter().flatten().copied())
    }

    pub fn check(&self, machines: u32, loops: u32) -> Result<(), Error> {
        match self {
            Self::OfMachine => Ok(()),
            Self::Each(time) => check_positive(&[*time]),
            Self::Table(rows) => check_table(rows, machines, loops),
        }
    }

    /// Reads `3 1` as one row, or `3 1 | 2 2` as a row per loop.
    pub fn read_table(text: &str) -> Result<Self, Error> {
        let rows = split_rows(text).map(read_row);
        Ok(Self::Table(rows.collect::<Result<_, _>>()?))
    }
}

/// As a table's cell holds them.
impl fmt::Display for Times {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OfMachine => Ok(()),
            Self::Each(time) => time.fmt(f),
            Self::Table(rows) => f.write_str(&joined(rows.iter().map(|row| joined(row, " ")), " | ")),
        }
    }
}

/// The text of each loop's times, up to one more than the limit.
pub fn split_rows(text: &str) -> impl Iterator<Item = &str> {
    text.split([';', '|']).filter(|row| !row.trim().is_empty()).take(limits::LOOPS as usize + 1)
}

/// Reads times set apart by spaces or commas.
pub fn read_row(text: &str) -> Result<Vec<ProcessingTime>, Error> {
    crate::text::number::list(text).take(limits::MACHINES as usize + 1).map(str::parse).collect()
}

/// Checks the one row of a machine-ordered instance.
pub fn check_machine_times(row: &[ProcessingTime], machines: u32) -> Result<(), Error> {
    check_length(row, machines)?;
    check_positive(row)
}

fn check_table(rows: &[Vec<ProcessingTime>], machines: u32, loops: u32) -> Result<(), Error> {
    limits::check(rows.len(), limits::LOOPS as usize, "rows of times")?;
    if rows.len() != 1 && rows.len() != loops as usize {
        return Err(Error::invalid(format!(
            "there are {} of times for {}: give one row, or one per loop",
            counted(rows.len(), "row"),
            counted(loops, "loop")
        )));
    }
    for row in rows {
        check_length(row, machines)?;
        check_limit(row)?;
        if row.iter().all(|&time| time == ProcessingTime::ZERO) {
            return Err(Error::invalid("a loop must take time on at least one machine"));
        }
    }
    Ok(())
}

fn check_length(row: &[ProcessingTime], machines: u32) -> Result<(), Error> {
    limits::check(row.len(), limits::MACHINES as usize, "times in a row")?;
    if row.len() != machines as usize {
        return Err(Error::invalid(format!(
            "{} given for {}: give one time per machine",
            counted(row.len(), "time"),
            counted(machines, "machine")
        )));
    }
    Ok(())
}

fn check_positive(times: &[ProcessingTime]) -> Result<(), Error> {
    if times.contains(&ProcessingTime::ZERO) {
        return Err(Error::invalid("a processing time must be above 0, not “0”"));
    }
    check_limit(times)
}

fn check_limit(times: &[ProcessingTime]) -> Result<(), Error> {
    if times.iter().any(|&time| time > ProcessingTime::LONGEST) {
        return Err(Error::invalid(format!("a processing time must be at most {}", grouped(limits::TIME))));
    }
    Ok(())
}
