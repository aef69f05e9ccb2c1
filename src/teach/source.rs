//! Where a lesson's text comes from, and how a link says so.

use std::sync::Arc;

use super::course::LESSONS;
use super::lesson::{file, limits};
use super::listing::SitePath;
use crate::error::Error;
use crate::format::link::Fields;
use crate::format::version::Version;
use crate::text::{names, number};

/// The value of `lesson=` in a link that holds the lesson, as `text=`.
const LINKED: &str = "own";

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum LessonSource {
    /// An index into [`LESSONS`].
    BuiltIn(usize),
    /// The link holds the text.
    Linked(Arc<str>),
    /// A file beside the site, and perhaps the list of the course that it belongs to.
    File { path: SitePath, course: Option<SitePath> },
}

impl LessonSource {
    /// `name` is the value of `lesson=`, which has been taken from the fields.
    pub fn read(name: &str, fields: &mut Fields) -> Result<Self, Error> {
        let in_field = |error: Error| error.in_link_field("lesson");
        if name == LINKED {
            let text = fields.read("text", |text| limits::check_bytes(text.len()).map(|()| text.into()))?;
            text.map(Self::Linked).ok_or_else(|| Error::invalid("the link lacks the lesson’s text="))
        } else if file::has_extension(name) {
            Ok(Self::File {
                path: name.parse().map_err(in_field)?,
                course: fields.read("course", str::parse)?,
            })
        } else {
            built_in(name).map(Self::BuiltIn).map_err(in_field)
        }
    }

    pub fn write(&self, fields: &mut Fields) {
        match self {
            Self::BuiltIn(index) => fields.set_since(Version::Second, "lesson", LESSONS[*index].name),
            Self::Linked(text) => {
                fields.set_since(Version::Second, "lesson", LINKED);
                fields.set("text", text);
            }
            Self::File { path, course } => {
                fields.set_since(Version::Second, "lesson", path);
                if let Some(course) = course {
                    fields.set("course", course);
                }
            }
        }
    }

    /// The index of a built-in lesson.
    pub fn index(&self) -> Option<usize> {
        if let Self::BuiltIn(index) = self { Some(*index) } else { None }
    }
}

/// A lesson goes by its name, or by its number from 1.
fn built_in(name: &str) -> Result<usize, Error> {
    if name.starts_with(char::is_alphabetic) {
        let indices: Vec<usize> = (0..LESSONS.len()).collect();
        names::find("lesson", name, &indices, |index| LESSONS[index].name)
    } else {
        Ok(number::whole(name, "the lesson", 1..=LESSONS.len() as u64)? as usize - 1)
    }
}
