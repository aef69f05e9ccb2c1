//! Why a file gave no instance: it is at fault, or it leaves something open.

use serde::{Deserialize, Serialize};

use crate::error::{Error, ErrorKind};

#[derive(Debug, PartialEq)]
pub enum Refusal {
    Error(Error),
    Question(Question),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub doubt: Doubt,
    /// Of the kind `Ambiguous`.
    pub cause: Error,
}

/// Which of the `ReadOptions` would answer a question.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Doubt {
    Machines,
    Columns,
    Direction,
    DecimalMark,
    Part,
}

impl Doubt {
    pub(super) fn because(self, cause: impl Into<String>) -> Refusal {
        Refusal::Question(Question { doubt: self, cause: Error::new(ErrorKind::Ambiguous, cause) })
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Error(error) => error,
            Refusal::Question(question) => question.cause,
        }
    }
}

impl Refusal {
    /// Both count from 0.
    pub(super) fn in_cell(self, row: usize, column: usize) -> Self {
        match self {
            Self::Error(error) => Self::Error(error.in_cell(row, column)),
            Self::Question(Question { doubt, cause }) => {
                Self::Question(Question { doubt, cause: cause.in_cell(row, column) })
            }
        }
    }
}
