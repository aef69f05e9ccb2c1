//! What marking gives, as plain data that a worker can send. All its texts are plain, and some are students'.

use std::fmt::{self, Display};
use std::iter::Sum;

use serde::{Deserialize, Serialize};

use crate::teach::exercise::{Kind, UNREADABLE};
use crate::text::words::{counted, quoted};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    /// Of the assignment that was marked.
    pub title: String,
    pub exercises: Vec<Kind>,
    /// The roster's students in its order, and then the others in the order of the text.
    pub rows: Vec<Row>,
    /// The most common first.
    pub slips: Vec<CommonSlip>,
    /// By line, and those about the roster last.
    pub findings: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    /// As the roster has it, or else as the student typed it.
    pub student: String,
    /// `None` if no link of theirs could be marked.
    pub work: Option<Work>,
    /// Of the findings about this student, each once.
    pub problems: Vec<Problem>,
}

/// The link that counts for a student.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Work {
    /// From 1.
    pub line: usize,
    /// Without its `#`. It opens the student's sheet.
    pub fragment: String,
    /// One for each exercise.
    pub marks: Vec<Mark>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    pub points: Points,
    /// Their names. An empty blank has none.
    pub slips: Vec<String>,
}

impl Mark {
    pub(super) fn is_unreadable(&self) -> bool {
        self.slips.iter().any(|slip| slip == UNREADABLE.name)
    }
}

/// In hundredths, so that a total is the sum of what is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Points(usize);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CommonSlip {
    pub kind: Kind,
    pub name: String,
    pub meaning: String,
    /// How many made it, in any exercise of this kind.
    pub students: usize,
}

/// Something that the lecturer should look into.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Finding {
    pub problem: Problem,
    /// From 1, in the text or the roster, as [`Problem::is_in_roster`] says.
    pub line: usize,
    pub student: Option<String>,
    pub cause: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Problem {
    Damaged,
    NoSheet,
    NoName,
    OtherAssignment,
    Duplicate,
    /// It has the right exercises and is marked, but is not the link that was handed out.
    Edited,
    /// An answer has no form that could be marked, and may be right all the same.
    Unreadable,
    NotOnRoster,
    NoLink,
    /// The roster has one name twice.
    Namesake,
}

impl Work {
    pub fn total(&self) -> Points {
        self.marks.iter().map(|mark| mark.points).sum()
    }
}

impl Points {
    const ONE: usize = 100;

    /// An exercise is worth one point, which its blanks share evenly.
    pub(super) fn share(right: usize, blanks: usize) -> Self {
        Self((Self::ONE * right + blanks / 2) / blanks)
    }
}

impl Sum for Points {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        Self(all.map(|points| points.0).sum())
    }
}

impl Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let padded = format!("{}.{:02}", self.0 / Self::ONE, self.0 % Self::ONE);
        f.write_str(padded.trim_end_matches('0').trim_end_matches('.'))
    }
}

impl Display for CommonSlip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let students = counted(self.students, "student");
        write!(f, "{students} in {}: {} ({})", self.kind.name(), self.meaning, self.name)
    }
}

impl Finding {
    pub(super) fn new(
        problem: Problem,
        line: usize,
        student: Option<&str>,
        cause: impl Into<String>,
    ) -> Self {
        Self { problem, line, student: student.map(String::from), cause: cause.into() }
    }
}

impl Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let source = if self.problem.is_in_roster() { "roster " } else { "" };
        write!(f, "{source}line {}", self.line)?;
        if let Some(student) = &self.student {
            write!(f, ", {}", quoted(student))?;
        }
        write!(f, ": {}", self.cause)
    }
}

impl Problem {
    /// In a row of the table.
    pub fn title(self) -> &'static str {
        match self {
            Self::Damaged => "damaged link",
            Self::NoSheet => "no assignment",
            Self::NoName => "no name",
            Self::OtherAssignment => "another assignment",
            Self::Duplicate => "duplicate",
            Self::Edited => "edited link",
            Self::Unreadable => "unreadable answer",
            Self::NotOnRoster => "not on the roster",
            Self::NoLink => "no link",
            Self::Namesake => "twice on the roster",
        }
    }

    pub fn is_in_roster(self) -> bool {
        matches!(self, Self::NoLink | Self::Namesake)
    }
}
