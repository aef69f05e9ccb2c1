//! The list of a class: a name on each line, or a course system's table.

use super::hand_in::Student;
use crate::error::{Error, ErrorKind};
use crate::format::csv::escape::unguarded;
use crate::model::limits;

pub const MOST_STUDENTS: usize = 5_000;
/// Room for a whole grade book beside the names.
const MOST_BYTES: usize = 5_000_000;

// Headings, in small letters and without their spaces and punctuation.
const GIVEN_NAME: [&str; 8] =
    ["firstname", "first", "givenname", "givennames", "forename", "vorname", "prénom", "nombre"];
const FAMILY_NAME: [&str; 8] =
    ["lastname", "last", "surname", "familyname", "nachname", "nomdefamille", "apellido", "apellidos"];
/// The first that a table has counts, since a column "student" beside a column "name" holds numbers.
const WHOLE_NAME: [&str; 8] =
    ["fullname", "studentname", "vollständigername", "name", "names", "nom", "student", "students"];

pub struct Roster {
    /// Each with their line, from 1. One name may be there twice.
    pub(super) students: Vec<(usize, Student)>,
}

impl Roster {
    pub fn read(text: &str) -> Result<Self, Error> {
        if text.len() > MOST_BYTES {
            return Err(limits::more_bytes_than(MOST_BYTES, "the roster"));
        }
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let rows = rows(&text)?;
        let columns = rows.first().and_then(|header| name_columns(&header.cells));
        let mut students = Vec::new();
        for Row { line, cells } in rows.iter().skip(usize::from(columns.is_some())) {
            let parts = match &columns {
                Some(columns) => columns.iter().filter_map(|&column| cells.get(column)).collect(),
                None => name_cells(cells),
            };
            let student = Student::named(&parts.into_iter().map(unguarded).collect::<Vec<_>>().join(" "));
            let cause = "there is no name here; head the column of names with “name”";
            students.push((*line, student.ok_or_else(|| Error::invalid(cause).on_line(line - 1))?));
        }
        limits::check(students.len(), MOST_STUDENTS, "students")?;
        if students.is_empty() {
            return Err(Error::invalid("the roster holds no names"));
        }
        Ok(Self { students })
    }
}

struct Row {
    line: usize,
    cells: csv::StringRecord,
}

/// Those that are not empty, up to a header and one more student than the limit.
fn rows(text: &str) -> Result<Vec<Row>, Error> {
    let first_line = text.trim_start().lines().next().unwrap_or_default();
    let separator =
        [b'\t', b';'].into_iter().find(|sign| first_line.as_bytes().contains(sign)).unwrap_or(b',');
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .trim(csv::Trim::All)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let has_open_quote = text.matches('"').count() % 2 == 1;
    let mut rows = Vec::new();
    for record in reader.records() {
        let cells = record.map_err(|error| Error::new(ErrorKind::Unreadable, error.to_string()))?;
        let position = cells.position().cloned().unwrap_or_else(csv::Position::new);
        // The reader's position is before the empty lines that it skips.
        let skipped =
            text.as_bytes()[position.byte() as usize..].iter().take_while(|&&byte| byte == b'\n').count();
        let line = position.line() as usize + skipped;
        if cells.iter().any(|cell| cell.contains('\n')) && has_open_quote {
            let cause = "a quote (\") is not closed, so the names after it would be lost";
            return Err(Error::new(ErrorKind::Unreadable, cause).on_line(line - 1));
        }
        if cells.iter().any(|cell| !cell.is_empty()) {
            rows.push(Row { line, cells });
        }
        if rows.len() > MOST_STUDENTS + 1 {
            break;
        }
    }
    Ok(rows)
}

/// `None` if this row is no header.
fn name_columns(header: &csv::StringRecord) -> Option<Vec<usize>> {
    let letters = |cell: &str| cell.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect();
    let headings: Vec<String> = header.iter().map(letters).collect();
    let column = |words: &[&str]| words.iter().find_map(|word| headings.iter().position(|own| own == word));
    let whole = column(&WHOLE_NAME);
    match (column(&GIVEN_NAME), column(&FAMILY_NAME)) {
        (Some(given), Some(family)) => Some(vec![given, family]),
        // Beside a given name, "name" is the family's.
        (Some(given), None) => Some([given].into_iter().chain(whole).collect()),
        (None, family) => whole.or(family).map(|column| vec![column]),
    }
}

/// Without a header, `Lee, Ann` is one name, and mail addresses and student numbers beside it are no part of it.
fn name_cells(cells: &csv::StringRecord) -> Vec<&str> {
    let names: Vec<&str> = cells.iter().map(without_address).filter(|cell| !cell.is_empty()).collect();
    let is_like_a_number = |cell: &str| cell.contains(|c: char| c.is_ascii_digit()) && !cell.contains(' ');
    let words: Vec<&str> = names.iter().copied().filter(|cell| !is_like_a_number(cell)).collect();
    if words.is_empty() { names } else { words }
}

/// What stands before the address in `Ann Lee <ann@example.org>`.
fn without_address(cell: &str) -> &str {
    match cell.split_once('@') {
        Some((before, _)) => before.rsplit_once(' ').map_or("", |(name, _)| name),
        None => cell,
    }
}
