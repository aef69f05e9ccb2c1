//! The instance as a table, which Loopshop reads back.

use super::format::{Content, Format};
use crate::format::csv;

pub const FORMAT: Format = Format {
    name: "csv",
    content: Content::Instance,
    title: "CSV",
    file: "instance.csv",
    media_type: "text/csv",
    write: |subject| Ok(csv::instance(&subject.scene.instance, subject.dialect)),
    caveat: |_| None,
};
