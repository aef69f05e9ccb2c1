//! What the page says to a student's answer.

use crate::error::Error;
use crate::text::words::sentence;

/// Whether an answer is right, with a reason or a hint in the markup.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Right(String),
    Wrong(String),
}

impl Verdict {
    /// The verdict on an answer that was refused before it could be judged.
    pub(super) fn refusing(error: Error) -> Self {
        Self::Wrong(refusal(error))
    }
}

/// An error as a sentence in the markup. It may quote what was typed, which must not be taken for markup.
pub(super) fn refusal(error: Error) -> String {
    sentence(error).replace(['$', '*', '_', '`', '[', ']', '<', '\\'], "")
}
