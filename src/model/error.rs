use std::fmt;

/// Why an input was refused or a solver declined, in words for the user: the place, then the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
}

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { message: cause.into() }
    }

    /// Names where the fault is, such as a job, a line or a file.
    pub(crate) fn at(self, place: impl fmt::Display) -> Self {
        Self::new(format!("{place}: {}", self.message))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
