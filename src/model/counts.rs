//! Reading the two counts that every format has.

use super::limits;
use crate::error::Error;
use crate::text::number;
use crate::text::words::grouped;

pub fn read_machines(text: &str) -> Result<u32, Error> {
    number::count(text, "the number of machines", limits::MACHINES)
}

/// Of one job.
pub fn read_loops(text: &str) -> Result<u32, Error> {
    number::count(text, "the number of loops", limits::LOOPS)
}

/// For a number that was not typed. The words are those of [`read_machines`].
pub(super) fn check_machines(machines: u32) -> Result<(), Error> {
    let demand = match machines {
        0 => "at least 1".into(),
        1..=limits::MACHINES => return Ok(()),
        _ => format!("at most {}", grouped(limits::MACHINES)),
    };
    Err(Error::invalid(format!("the number of machines must be {demand}, not “{machines}”")))
}
