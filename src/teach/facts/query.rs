//! What stands between a fact's braces: its name, and perhaps what it is asked about.

use crate::error::{Error, ErrorKind};
use crate::model::{Instance, Job, LoopId, limits};
use crate::scene::link::read_loop;
use crate::text::number;

/// A query such as `optimum`, `C 3` or `change 1.1 2.1`.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub name: &'a str,
    pub argument: Option<&'a str>,
}

impl<'a> Query<'a> {
    pub fn new(text: &'a str) -> Self {
        match text.split_once(' ') {
            Some((name, argument)) => Self { name, argument: Some(argument) },
            None => Self { name: text, argument: None },
        }
    }

    pub fn required_argument(self) -> Result<&'a str, Error> {
        self.argument.ok_or_else(|| Error::invalid("it needs something after its name"))
    }

    /// Reads the number of a job, a machine or a lane, from 1, as an index from 0.
    pub fn index(self) -> Result<usize, Error> {
        let number = number::whole(self.required_argument()?, "the number", 1..=limits::JOBS as u64)?;
        Ok(number as usize - 1)
    }

    pub fn job_index(self, instance: &Instance) -> Result<usize, Error> {
        let index = self.index()?;
        if index < instance.jobs().len() { Ok(index) } else { Err(not_known()) }
    }

    pub fn job(self, instance: &Instance) -> Result<&Job, Error> {
        Ok(&instance.jobs()[self.job_index(instance)?])
    }

    pub fn loop_id(self, instance: &Instance) -> Result<LoopId, Error> {
        existing_loop(self.required_argument()?, instance)
    }
}

/// Reads a loop such as `4.1`, which the reader may have edited away.
pub fn existing_loop(text: &str, instance: &Instance) -> Result<LoopId, Error> {
    let id = read_loop(text)?;
    if id.is_in(instance) { Ok(id) } else { Err(not_known()) }
}

/// The error of a query that is well formed, but has no answer at the moment.
pub fn not_known() -> Error {
    Error::new(ErrorKind::Unsupported, "it is not known for this scene")
}
