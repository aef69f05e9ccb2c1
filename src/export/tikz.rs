//! The chart as a LaTeX document.

use super::figures::figures;
use super::format::{Content, Format};
use crate::chart::tikz;

pub const FORMAT: Format = Format {
    name: "tikz",
    content: Content::Chart,
    title: "TikZ",
    file: "schedule.tex",
    media_type: "application/x-tex",
    write: |subject| Ok(tikz::document(&figures(subject)?, subject.style)),
    caveat: |_| None,
};
