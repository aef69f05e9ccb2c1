//! The chart as a plain SVG file.

use super::figures::figures;
use super::format::{Content, Format};
use crate::chart::svg;

pub const FORMAT: Format = Format {
    name: "svg",
    content: Content::Chart,
    title: "SVG",
    file: "schedule.svg",
    media_type: "image/svg+xml",
    write: |subject| Ok(svg::document(&figures(subject)?, subject.style)),
    caveat: |_| None,
};
