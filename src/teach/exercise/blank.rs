//! The places in which a student enters an answer.

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blank {
    /// In the markup.
    pub label: String,
    pub form: Form,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Form {
    /// A whole number, which may be negative.
    Number,
    /// Such as a sequence.
    Text,
    Choice(Vec<Choice>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    /// The entry that stands for it.
    pub key: &'static str,
    /// Plain text.
    pub text: &'static str,
}

impl Blank {
    pub(super) fn text(label: &str) -> Self {
        Self { label: label.into(), form: Form::Text }
    }

    /// An entry as people read it, which for a choice is its text.
    pub fn shown<'a>(&self, entry: &'a str) -> &'a str {
        match &self.form {
            Form::Choice(choices) => {
                choices.iter().find(|choice| choice.key == entry).map_or(entry, |choice| choice.text)
            }
            Form::Number | Form::Text => entry,
        }
    }
}
