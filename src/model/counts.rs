//! Reading the two counts that every format has.

use super::limits;
use crate::error::Error;
use crate::text::number;

pub fn read_machines(text: &str) -> Result<u32, Error> {
    number::count(text, "the number of machines", limits::MACHINES)
}

/// Of one job.
pub fn read_loops(text: &str) -> Result<u32, Error> {
    number::count(text, "the number of loops", limits::LOOPS)
}
