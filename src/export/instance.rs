//! The instance, in the forms that Loopshop reads back.

use super::{Format, Topic};
use crate::format::{csv, json};

pub const JSON: Format = Format {
    name: "json",
    topic: Topic::Instance,
    title: "JSON",
    file: "instance.json",
    media_type: "application/json",
    write: |subject| Ok(json::write(&subject.scene.instance)),
};

pub const CSV: Format = Format {
    name: "csv",
    topic: Topic::Instance,
    title: "CSV",
    file: "instance.csv",
    media_type: "text/csv",
    write: |subject| Ok(csv::instance(&subject.scene.instance)),
};
