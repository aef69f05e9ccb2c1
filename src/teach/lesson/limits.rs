//! The largest lesson that is read. A lesson may be a stranger's, and within these it cannot hang the page.

use crate::error::{Error, ErrorKind};
use crate::model::{Instance, limits};
use crate::text::words::grouped;

pub const BYTES: usize = 200_000;
pub const STEPS: usize = 100;
/// In one step.
pub const QUESTIONS: usize = 10;
/// The choices or the slips of one question.
pub const CHOICES: usize = 20;
/// In one step, counting those within others.
pub const FACTS: usize = 300;
/// Of one step's prose, and of any line but a scene's.
pub const CHARACTERS: usize = 10_000;
/// The characters of a heading.
pub const TITLE: usize = 200;
/// Loops × machines, in one scene.
pub const OPERATIONS: u64 = 20_000;
/// The time limit of a scene's solvers, in seconds.
pub const SECONDS: f64 = 60.0;

pub fn check_bytes(bytes: usize) -> Result<(), Error> {
    if bytes > BYTES {
        let cause = format!("the lesson is larger than the limit of {} kB", BYTES / 1000);
        return Err(Error::new(ErrorKind::TooLarge, cause));
    }
    Ok(())
}

pub fn check_instance(instance: &Instance) -> Result<(), Error> {
    if instance.operations() > OPERATIONS {
        let cause = format!(
            "this instance has {} operations (loops × machines), and the limit in a lesson is {}",
            grouped(instance.operations()),
            grouped(OPERATIONS)
        );
        return Err(Error::new(ErrorKind::TooLarge, cause));
    }
    Ok(())
}

pub fn check_time_limit(seconds: f64) -> Result<(), Error> {
    if seconds > SECONDS {
        let cause = format!("a lesson may let a solver run for at most {SECONDS} s");
        return Err(Error::new(ErrorKind::TooLarge, cause));
    }
    Ok(())
}

pub use limits::check as check_count;
