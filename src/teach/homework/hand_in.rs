//! What one link turns out to be.

use super::links::{self, Found};
use super::report::{Finding, Problem};
use crate::error::{Error, ErrorKind};
use crate::format::link::{self, Origin, salvage};
use crate::teach::exercise::{Sheet, StudentKey};
use crate::text::words::shortened;

/// Room for the longest name and answers that a sheet takes, in any script.
const MOST_UNPACKED_BYTES: usize = 100_000;
/// In characters, where a name is shown.
const LONGEST_NAME: usize = 100;

/// A sheet with a student's name on it.
pub struct HandIn {
    pub line: usize,
    pub fragment: String,
    pub student: Student,
    pub sheet: Sheet,
    pub origin: Origin,
}

#[derive(Clone)]
pub struct Student {
    pub key: StudentKey,
    /// As it was written.
    pub name: String,
}

/// A link that is no hand-in, and whose it seems to be.
pub struct Rejected {
    pub finding: Finding,
    pub student: Option<Student>,
}

impl Student {
    pub fn named(name: &str) -> Option<Self> {
        Some(Self { key: StudentKey::of(name)?, name: shortened(name.trim(), LONGEST_NAME) })
    }
}

impl HandIn {
    pub fn read(Found { line, fragment }: Found) -> Result<Self, Rejected> {
        let rejected = |problem: Problem, student: Option<Student>, cause: String| Rejected {
            finding: Finding::new(
                problem,
                line,
                student.as_ref().map(|student| student.name.as_str()),
                cause,
            ),
            student,
        };
        let (sheet, origin) = match read_sheet(&fragment) {
            Ok(Some(read)) => read,
            Ok(None) => return Err(rejected(Problem::NoSheet, None, NO_SHEET.into())),
            Err(error) => {
                return Err(rejected(Problem::Damaged, legible_student(&fragment), error.to_string()));
            }
        };
        let Some(student) = Student::named(sheet.name()) else {
            return Err(rejected(Problem::NoName, None, "the link holds no name".into()));
        };
        Ok(Self { line, fragment, student, sheet, origin })
    }
}

const NO_SHEET: &str = "the link leads to no assignment";

/// The assignment of the first link in a text. It may be the lecturer's link, or any student's.
pub fn read_handout(text: &str) -> Result<Sheet, Error> {
    let found = links::find(text)?.into_iter().next();
    let fragment = found.map_or_else(|| text.trim().into(), |found| found.fragment);
    let (sheet, _) = read_sheet(&fragment)?.ok_or_else(|| Error::invalid(NO_SHEET))?;
    Ok(sheet.handout())
}

/// `None` for a sound link to something else.
fn read_sheet(fragment: &str) -> Result<Option<(Sheet, Origin)>, Error> {
    let mut fields =
        link::read_within(fragment, MOST_UNPACKED_BYTES).map_err(|error| match error.kind() {
            // The usual advice is for someone who wants to open the link.
            ErrorKind::Unreadable => Error::new(ErrorKind::Unreadable, "the link was cut short or altered"),
            _ => error,
        })?;
    if !Sheet::is_in(&fields) {
        return Ok(None);
    }
    let origin = fields.origin();
    let sheet = Sheet::read(&mut fields)?;
    fields.finish()?;
    Ok(Some((sheet, origin)))
}

fn legible_student(fragment: &str) -> Option<Student> {
    let mut fields = salvage::legible_fields(fragment, MOST_UNPACKED_BYTES)?;
    fields.read("student", |name| Ok(Student::named(name))).ok()??
}
