//! The crate's one error: a kind for programs, a place for both, and a message for people.

use std::fmt::{self, Display};

/// Why an input was refused, or a solver gave no schedule. It prints as the place and then the cause.
///
/// ```
/// use loopshop::{ErrorKind, Instance, ReadOptions};
///
/// let table = "name,loops,machines\nA,2,3\nB,2.5,3\n";
/// let error = Instance::read(table.as_bytes(), &ReadOptions::default()).unwrap_err();
///
/// assert_eq!(error.kind(), ErrorKind::Invalid);
/// assert_eq!((error.place().line, error.place().column), (Some(3), Some(2)));
/// assert!(error.to_string().starts_with("row 3, column 2: the number of loops must be a whole number"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

/// Boxed, so that a `Result` stays as small as its value.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    place: Place,
    message: String,
}

/// What sort of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A value is missing, out of its range, or does not fit the others.
    Invalid,
    /// An input is past one of the limits on size.
    TooLarge,
    /// A file or link is damaged, or of a sort that Loopshop does not read.
    Unreadable,
    /// A file or link was written by a later release.
    NewerFormat,
    /// A file can be read in more than one way, and nothing says which is meant.
    Ambiguous,
    /// Some starts are no schedule.
    Infeasible,
    /// A solver or a method does not apply to this instance, or would be far past its budget.
    Unsupported,
    /// A run was ended by its time limit, its memory budget or its caller before it had a result.
    Stopped,
    /// The operating system or the browser refused something.
    System,
}

/// Where the fault is. Each part is there only if it is known.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// An index into the instance's jobs, from 0.
    pub job: Option<usize>,
    /// Which of that job's loops, from 0.
    pub loop_index: Option<usize>,
    /// The line of a file, or the row of a table, from 1.
    pub line: Option<usize>,
    /// The column of a table, from 1.
    pub column: Option<usize>,
    /// The key of a link's field, such as `w`.
    pub field: Option<String>,
}

impl Error {
    /// What sort of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Where it went wrong.
    pub fn place(&self) -> &Place {
        &self.0.place
    }

    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, place: Place::default(), message: cause.into() }))
    }

    /// The most common kind.
    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, cause)
    }

    /// Puts words in front of the message, such as a file's name or a flag.
    pub(crate) fn within(mut self, context: impl Display) -> Self {
        self.0.message = format!("{context}: {}", self.0.message);
        self
    }

    /// `job` counts from 0.
    pub(crate) fn in_job(mut self, job: usize) -> Self {
        self.0.place.job = Some(job);
        self.within(format_args!("job {}", job + 1))
    }

    /// For a cause that names the loop itself, so the message stays as it is. Both count from 0.
    pub(crate) fn about_loop(mut self, job: usize, loop_index: Option<usize>) -> Self {
        self.0.place.job = Some(job);
        self.0.place.loop_index = loop_index;
        self
    }

    /// `line` counts from 0.
    pub(crate) fn on_line(mut self, line: usize) -> Self {
        self.0.place.line = Some(line + 1);
        self.within(format_args!("line {}", line + 1))
    }

    /// Undoes [`Self::on_line`], for a text that the user never saw.
    #[cfg_attr(not(feature = "page"), allow(dead_code))]
    pub(crate) fn without_line(mut self) -> Self {
        if let Some(number) = self.0.place.line.take() {
            self.0.message = self.0.message.replacen(&format!("line {number}: "), "", 1);
        }
        self
    }

    /// For a cause that names the line itself. It counts from 1, as it is printed.
    pub(crate) fn about_line(mut self, number: usize) -> Self {
        self.0.place.line = Some(number);
        self
    }

    /// Both count from 0.
    pub(crate) fn in_cell(mut self, row: usize, column: usize) -> Self {
        self.0.place.line = Some(row + 1);
        self.0.place.column = Some(column + 1);
        self.within(format_args!("row {}, column {}", row + 1, column + 1))
    }

    pub(crate) fn in_link_field(mut self, key: &str) -> Self {
        self.0.place.field = Some(key.into());
        self.within(format_args!("the link’s {key}="))
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}
