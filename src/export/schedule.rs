//! The schedule that is shown, loop by loop.

use super::format::{Content, Format};
use crate::format::csv;

pub const FORMAT: Format = Format {
    name: "schedule",
    content: Content::Schedule,
    title: "Schedule as CSV",
    file: "schedule.csv",
    media_type: "text/csv",
    write: |subject| Ok(csv::schedule(subject.shown()?.timeline.schedule(), subject.dialect)),
    caveat: |_| None,
};
