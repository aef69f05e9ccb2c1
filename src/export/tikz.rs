//! The chart as a LaTeX document.

use super::{Format, Topic, figures};
use crate::chart::tikz;

pub const FORMAT: Format = Format {
    name: "tikz",
    topic: Topic::Chart,
    title: "TikZ",
    file: "schedule.tex",
    media_type: "application/x-tex",
    write: |subject| Ok(tikz::document(&figures(subject)?, subject.style)),
};
