//! The schedule that is shown, loop by loop.

use super::format::{Content, Format};
use super::subject::Subject;
use crate::error::Error;
use crate::format::csv;

pub const FORMAT: Format = Format {
    name: "schedule",
    content: Content::Schedule,
    title: "Schedule as CSV",
    file: "schedule.csv",
    media_type: "text/csv",
    write: write_shown,
    caveat: |_| None,
};

/// In a proof it is the step's schedule, if that has one of the user's instance.
fn write_shown(subject: &Subject<'_>) -> Result<String, Error> {
    let shown = subject.shown()?;
    let of_step = subject.proof_step().ok().flatten().and_then(|step| step.schedule);
    Ok(csv::schedule(of_step.as_ref().unwrap_or(shown.timeline.schedule()), subject.dialect))
}
