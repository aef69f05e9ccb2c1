//! The files that the page and the command line write from a scene.
//! A new format is one file and one line here.

mod figures;
mod format;
mod series;
mod subject;

use crate::error::Error;
use crate::text::names;

pub use format::{Content, Format};
pub use series::Series;
pub use subject::Subject;

names::register! {
    /// In the order that the page offers them.
    FORMATS: Format = FORMAT of
    svg,
    tikz,
    json,
    csv,
    lp,
    schedule,
    solvers,
}

impl Format {
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        names::find("format", name, FORMATS, |format| format.name)
    }
}
