//! The format version that files, links and drafts share. Each is written in the oldest version that
//! can hold it, so that an older Loopshop opens whatever it can.

use crate::error::{Error, ErrorKind};
use crate::model::{Instance, TimeScale};
use crate::text::number;
use crate::text::words::quoted;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    #[default]
    First = 1,
    /// Adds times with decimals and names for the machines, and in links the open tool and its step,
    /// the view of areas, what colour stands for, the job that was found, what is hidden, and a
    /// lecturer's lessons and homework.
    Second = 2,
}

impl Version {
    const NEWEST: Self = Self::Second;

    pub fn needed_for(instance: &Instance) -> Self {
        let fits_the_first = instance.scale() == TimeScale::WHOLE && instance.machine_names().is_empty();
        if fits_the_first { Self::First } else { Self::Second }
    }

    pub fn number(self) -> u64 {
        self as u64
    }

    /// Fails on a version from the future. `what` is the thing that has it, such as "file".
    pub fn check(text: &str, what: &str) -> Result<(), Error> {
        let newest = Self::NEWEST.number();
        if number::whole(text, "the version", 1..=u64::MAX)? <= newest {
            return Ok(());
        }
        let given = quoted(text);
        let cause = format!(
            "this {what} has format version {given}, but this Loopshop reads up to {newest}: use a newer Loopshop"
        );
        Err(Error::new(ErrorKind::NewerFormat, cause))
    }
}
