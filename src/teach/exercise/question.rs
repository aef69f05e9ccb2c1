//! Questions that have just one right entry, and know what the usual slips would give.

use super::blank::{Blank, Choice, Form};
use super::slip::{self, Fault, Slip};
use crate::numeric::Decimal;
use crate::text::number;
use crate::text::words::joined;

/// An exercise of such questions alone.
#[derive(Clone)]
pub struct Closed {
    pub prompt: String,
    pub questions: Vec<Question>,
    /// What the solution says before the questions' reasons.
    working: Option<String>,
}

#[derive(Clone)]
pub struct Question {
    pub label: String,
    pub key: Key,
    /// For a wrong number that no slip gives.
    pub hint: String,
    why: String,
}

#[derive(Clone)]
pub enum Key {
    Number {
        right: i64,
        slips: Vec<(i64, Fault)>,
    },
    /// The right choice is the one without a fault.
    Choices(Vec<(Choice, Option<Fault>)>),
}

impl Closed {
    pub(super) fn new(prompt: impl Into<String>, questions: Vec<Question>) -> Self {
        Self { prompt: prompt.into(), questions, working: None }
    }

    pub(super) fn with_working(self, working: String) -> Self {
        Self { working: Some(working), ..self }
    }

    /// The worked solution.
    pub fn explanation(&self) -> String {
        joined(self.working.iter().chain(self.questions.iter().map(|question| &question.why)), " ")
    }
}

impl Question {
    fn new(label: impl Into<String>, key: Key) -> Self {
        Self { label: label.into(), key, hint: String::new(), why: String::new() }
    }

    pub(super) fn number(label: impl Into<String>, right: i64) -> Self {
        Self::new(label, Key::Number { right, slips: Vec::new() })
    }

    pub(super) fn choice(label: &str, choices: Vec<(Choice, Option<Fault>)>) -> Self {
        Self::new(label, Key::Choices(choices))
    }

    /// Adds a slip, unless its number is the answer's or an earlier slip's. A kind that needs a slip to show
    /// rejects such a draw beforehand.
    pub(super) fn slip(mut self, number: i64, slip: Slip, advice: impl Into<String>) -> Self {
        if let Key::Number { right, slips } = &mut self.key
            && number != *right
            && slips.iter().all(|(known, _)| *known != number)
        {
            slips.push((number, slip.advising(advice)));
        }
        self
    }

    pub(super) fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: hint.into(), ..self }
    }

    /// The reason for the right entry. It must not give away another question's.
    pub(super) fn why(self, why: impl Into<String>) -> Self {
        Self { why: why.into(), ..self }
    }

    pub(super) fn blank(&self) -> Blank {
        let form = match &self.key {
            Key::Number { .. } => Form::Number,
            Key::Choices(choices) => Form::Choice(choices.iter().map(|(choice, _)| *choice).collect()),
        };
        Blank { label: self.label.clone(), form }
    }

    pub(super) fn right_entry(&self) -> String {
        match &self.key {
            Key::Number { right, .. } => right.to_string(),
            Key::Choices(choices) => {
                choices.iter().filter(|(_, fault)| fault.is_none()).map(|(choice, _)| choice.key).collect()
            }
        }
    }

    pub(super) fn judge(&self, entry: &str) -> Result<String, Fault> {
        let fault = match &self.key {
            Key::Number { right, slips } => {
                let given = read_number(entry)?;
                let is_given = |number: i64| given == Decimal::whole(number.into());
                match slips.iter().find(|(number, _)| is_given(*number)) {
                    Some((_, fault)) => Some(fault.clone()),
                    None if is_given(*right) => None,
                    None => Some(slip::OTHER.advising(&self.hint)),
                }
            }
            Key::Choices(choices) => {
                match choices.iter().find(|(choice, _)| choice.key.eq_ignore_ascii_case(entry.trim())) {
                    Some((_, fault)) => fault.clone(),
                    None => Some(slip::UNREADABLE.advising("Choose one of the answers.")),
                }
            }
        };
        fault.map_or_else(|| Ok(self.why.clone()), Err)
    }
}

/// Phones put in a dash for a minus sign, and people a space after it.
fn read_number(entry: &str) -> Result<Decimal, Fault> {
    let entry = entry.replace(['–', '−'], "-").replace("- ", "-");
    Ok(number::decimal(&entry, "the answer")?.value)
}
