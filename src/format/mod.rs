//! Reading and writing instances, results and links. `docs/formats.md` describes each format.

pub mod csv;
pub mod file;
pub mod json;
pub mod link;
pub mod result;

use crate::error::Error;
use crate::text::number;
use crate::text::words::quoted;

/// The version of files, links and drafts that this release writes. It reads every version up to this one.
pub const VERSION: u64 = 1;

/// What was read, and what the user should be told about it.
#[derive(Clone, Debug, PartialEq)]
pub struct Noted<T> {
    pub value: T,
    pub notices: Vec<String>,
}

/// `what` is the kind of thing that has this version, such as "file".
fn check_version(text: &str, what: &str) -> Result<(), Error> {
    if number::whole(text, "the version", 1..=u64::MAX)? > VERSION {
        let version = quoted(text);
        return Err(Error::invalid(format!(
            "this {what} has format version {version}, but this Loopshop reads up to {VERSION}: use a newer Loopshop"
        )));
    }
    Ok(())
}
