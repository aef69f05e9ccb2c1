//! The zip archive around an xlsx or ods workbook, and the XML in it.

use std::fmt::Display;
use std::io::{self, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use zip::ZipArchive;

use crate::error::{Error, ErrorKind};
use crate::model::limits;
use crate::text::words::shortened;

/// Characters of a library's own message that are passed on.
const LONGEST_DETAIL: usize = 100;

pub fn damaged(detail: impl Display) -> Error {
    let detail = shortened(&detail.to_string(), LONGEST_DETAIL);
    Error::new(ErrorKind::Unreadable, format!("this is no readable workbook ({detail})"))
}

pub fn too_large() -> Error {
    limits::too_many_bytes("the unpacked workbook")
}

pub struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Archive<'a> {
    /// Unpacks every part once and counts, since the sizes that an archive states may be false.
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut room = limits::BYTES as u64;
        for index in 0..archive.len() {
            let mut part = archive.by_index(index).map_err(damaged)?.take(room + 1);
            let size = io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
            room = room.checked_sub(size).ok_or_else(too_large)?;
        }
        Ok(Self(archive))
    }

    pub fn has(&self, path: &str) -> bool {
        self.0.index_for_name(path).is_some()
    }

    /// Empty if there is no such part.
    pub fn text(&mut self, path: &str) -> Result<String, Error> {
        let mut bytes = Vec::new();
        if let Ok(mut part) = self.0.by_name(path) {
            part.read_to_end(&mut bytes).map_err(damaged)?;
        }
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }
}

/// Calls `visit` on each event. An empty element gives both a start and an end.
pub fn for_each_event(xml: &str, mut visit: impl FnMut(Event<'_>) -> Result<(), Error>) -> Result<(), Error> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().check_end_names = false;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Eof => return Ok(()),
            event => visit(event)?,
        }
    }
}

/// Calls `visit` with the name of each element, less its prefix, and the element.
pub fn for_each_element(xml: &str, mut visit: impl FnMut(&str, &BytesStart<'_>)) -> Result<(), Error> {
    for_each_event(xml, |event| {
        if let Event::Start(element) = event {
            visit(element.local_name().as_ref(), &element);
        }
        Ok(())
    })
}

/// `name` is without its prefix.
pub fn attribute(element: &BytesStart<'_>, name: &str) -> Option<String> {
    let mut attributes = element.attributes();
    let found = attributes
        .with_checks(false)
        .map_while(Result::ok)
        .find(|found| found.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

pub fn number_attribute(element: &BytesStart<'_>, name: &str) -> Option<usize> {
    attribute(element, name)?.parse::<u32>().ok().map(|number| number as usize)
}

pub fn is_on(element: &BytesStart<'_>, name: &str) -> bool {
    matches!(attribute(element, name).as_deref(), Some("1" | "true"))
}
