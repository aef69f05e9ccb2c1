//! `loopshop mark`.

use std::path::{Path, PathBuf};

use super::dialect::DialectFlag;
use super::input::flag;
use super::source::Source;
use super::stderr::Notes;
use crate::error::Error;
use crate::format::{Noted, file};
use crate::teach::homework::{Report, Roster, mark, read_handout};
use crate::text::words::{counted, quoted};

/// The CSV has every slip, so the notes name only those worth a minute of the next lecture.
const MOST_SLIPS_NOTED: usize = 10;

/// Marks homework, and prints a CSV row for each student
#[derive(clap::Args)]
pub struct Mark {
    /// Any text that holds the students' links, such as a course system's export; or - for standard input
    file: PathBuf,
    /// The class: a name on each line, or a CSV with a column of names
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    /// The link that was handed out. Without it, the assignment is the one that most students handed in
    #[arg(long, value_name = "LINK")]
    assignment: Option<String>,
    #[command(flatten)]
    dialect: DialectFlag,
}

impl Mark {
    pub fn run(&self, notes: &mut Notes) -> Result<String, Error> {
        if self.file.as_os_str() == "-" && self.roster.as_ref() == Some(&self.file) {
            return Err(Error::invalid("standard input already holds the links").within("--roster"));
        }
        let handout = flag("--assignment", self.assignment.as_deref(), read_handout)?;
        let roster = self.roster.as_ref().map(|path| read_text(path, notes, Roster::read)).transpose()?;
        let report = read_text(&self.file, notes, |text| mark(text, roster.as_ref(), handout.as_ref()))?;
        notes.add([summary(&report)]);
        notes.add(report.findings.iter().map(ToString::to_string));
        notes.add(report.slips.iter().take(MOST_SLIPS_NOTED).map(|slip| format!("a slip of {slip}")));
        Ok(report.csv(self.dialect.chosen()))
    }
}

/// There may be two files, so errors and notes name theirs.
fn read_text<T>(
    path: &Path,
    notes: &mut Notes,
    read: impl FnOnce(&str) -> Result<T, Error>,
) -> Result<T, Error> {
    let name = Source(path).name();
    let in_file = |error: Error| error.within(&name);
    let Noted { value, notices } =
        Source(path).bytes().and_then(|bytes| file::plain_text(&bytes)).map_err(in_file)?;
    notes.add(notices.iter().map(|notice| format!("{name}: {notice}")));
    read(&value).map_err(in_file)
}

fn summary(report: &Report) -> String {
    let marked = report.rows.iter().filter(|row| row.work.is_some()).count();
    format!("marked {} for {marked} of {}", quoted(&report.title), counted(report.rows.len(), "student"))
}
