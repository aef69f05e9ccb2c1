//! The instance as JSON, which Loopshop reads back.

use super::{Format, Topic};
use crate::format::json;

pub const FORMAT: Format = Format {
    name: "json",
    topic: Topic::Instance,
    title: "JSON",
    file: "instance.json",
    media_type: "application/json",
    write: |subject| Ok(json::write(&subject.scene.instance)),
};
