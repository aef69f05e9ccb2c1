//! The largest input that Loopshop takes. Within these limits every sum fits in an `i128`.

use crate::error::{Error, ErrorKind};
use crate::text::words::grouped;

pub const MACHINES: u32 = 1_000;
pub const JOBS: usize = 10_000;
/// Loops of all jobs together.
pub const LOOPS: u32 = 2_000_000;
pub const WEIGHT: u64 = 1_000_000_000;
/// Files and links, also after unpacking.
pub const BYTES: usize = 20_000_000;
/// One processing time.
pub const TIME: u32 = 1_000_000;
/// Loops × machines. With times other than 1, a schedule stores every operation.
pub const TIMED_OPERATIONS: u64 = 4_000_000;
/// The latest start in a hand-made schedule. No solver's schedule is as long.
pub const START: u64 = 10_000_000_000_000;

/// The refusal of a file or link past [`BYTES`].
pub fn too_many_bytes(what: &str) -> Error {
    more_bytes_than(BYTES, what)
}

/// The refusal of a file or link past a limit of whole kilobytes or megabytes.
pub fn more_bytes_than(most: usize, what: &str) -> Error {
    let limit = match most {
        ..1_000_000 => format!("{} kB", most / 1_000),
        _ => format!("{} MB", most / 1_000_000),
    };
    Error::new(ErrorKind::TooLarge, format!("{what} is larger than the limit of {limit}"))
}

/// Refuses a count past its limit. Readers stop at one more than the limit, so the count itself is not told.
pub fn check(count: usize, most: usize, what: &str) -> Result<(), Error> {
    if count > most {
        let cause = format!("there are more {what} than the limit of {}", grouped(most));
        return Err(Error::new(ErrorKind::TooLarge, cause));
    }
    Ok(())
}
