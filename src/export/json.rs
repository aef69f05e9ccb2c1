//! The instance as JSON, which Loopshop reads back.

use super::format::{Content, Format};
use crate::format::json;

pub const FORMAT: Format = Format {
    name: "json",
    content: Content::Instance,
    title: "JSON",
    file: "instance.json",
    media_type: "application/json",
    write: |subject| Ok(json::write(&subject.scene.instance)),
    caveat: |_| None,
};
