//! The instance as a table, which Loopshop reads back.

use super::{Format, Topic};
use crate::format::csv;

pub const FORMAT: Format = Format {
    name: "csv",
    topic: Topic::Instance,
    title: "CSV",
    file: "instance.csv",
    media_type: "text/csv",
    write: |subject| Ok(csv::instance(&subject.scene.instance)),
};
