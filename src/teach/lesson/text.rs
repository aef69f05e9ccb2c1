//! A piece of a lesson's file, which knows where it stands.

use std::ops::Deref;

use crate::error::Error;

/// Its facts are still to be filled in.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    /// Where it begins, from 0.
    pub line: usize,
    template: String,
}

impl Text {
    pub fn new(line: usize, template: impl Into<String>) -> Self {
        Self { line, template: template.into() }
    }

    /// What stands before the first bar, and what follows it.
    pub(super) fn parted(&self) -> (Self, Self) {
        let (first, rest) = self.split_once(" | ").unwrap_or((self, ""));
        (Self::new(self.line, first), Self::new(self.line, rest))
    }

    pub(super) fn by_line(&self) -> impl Iterator<Item = Self> {
        self.lines().enumerate().map(|(offset, line)| Self::new(self.line + offset, line))
    }

    pub(super) fn fault(&self, cause: impl Into<String>) -> Error {
        Error::invalid(cause).on_line(self.line)
    }

    /// Gives an error this text's line.
    pub(super) fn locate<T>(&self, result: Result<T, Error>) -> Result<T, Error> {
        result.map_err(|error| error.on_line(self.line))
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.template
    }
}
