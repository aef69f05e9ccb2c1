//! A value that comes with notices.

/// What was read, and what the user should be told about it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Noted<T> {
    /// What was read.
    pub value: T,
    /// What was left out, rounded or assumed, in words for the user.
    pub notices: Vec<String>,
}
