//! The chart as a plain SVG file.

use super::{Format, Topic, figures};
use crate::chart::svg;

pub const FORMAT: Format = Format {
    name: "svg",
    topic: Topic::Chart,
    title: "SVG",
    file: "schedule.svg",
    media_type: "image/svg+xml",
    write: |subject| Ok(svg::document(&figures(subject)?, subject.style)),
};
