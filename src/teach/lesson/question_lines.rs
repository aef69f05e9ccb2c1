//! The lines of one question, sorted by their keys.

use super::key::Key;
use super::limits;
use super::question::{Answer, Choice, Question, Slip, Truth};
use super::text::Text;
use crate::error::Error;

#[derive(Default)]
pub struct QuestionLines {
    first_line: usize,
    text: Option<Text>,
    answer: Option<Text>,
    hint: Option<Text>,
    why: Option<Text>,
    look: Option<Text>,
    then: Option<Text>,
    slips: Vec<Slip>,
    choices: Vec<Choice>,
}

impl QuestionLines {
    pub fn beginning_at(first_line: usize) -> Self {
        Self { first_line, ..Self::default() }
    }

    pub fn is_asked(&self) -> bool {
        self.text.is_some()
    }

    pub fn add(&mut self, key: Key, value: Text) -> Result<(), Error> {
        let (first, rest) = value.parted();
        match key {
            Key::Ask => set_once(key, &mut self.text, value)?,
            Key::Answer => set_once(key, &mut self.answer, value)?,
            Key::Hint => set_once(key, &mut self.hint, value)?,
            Key::Why => set_once(key, &mut self.why, value)?,
            Key::Look => set_once(key, &mut self.look, value)?,
            Key::Then => set_once(key, &mut self.then, value)?,
            Key::Slip => self.slips.push(Slip { term: first, diagnosis: rest }),
            Key::Right => {
                self.choices.push(Choice { text: value, truth: Truth::Right, fault: Text::default() })
            }
            Key::Wrong => self.choices.push(Choice { text: first, truth: Truth::Wrong, fault: rest }),
            Key::Option => {
                let (text, fault) = rest.parted();
                let truth = Truth::Keyed { term: Text::default(), key: first.to_string() };
                self.choices.push(Choice { text, truth, fault });
            }
            _ => return Err(Error::invalid(format!("{}: is no part of a question", key.name()))),
        }
        limits::check_count(self.slips.len(), limits::CHOICES, "slips in this question")?;
        limits::check_count(self.choices.len(), limits::CHOICES, "choices in this question")
    }

    pub fn into_question(mut self) -> Result<Question, Error> {
        let required = |line: Option<Text>, key: Key| {
            let lack = || Error::invalid(format!("this question has no {}: line", key.name()));
            line.ok_or_else(|| lack().on_line(self.first_line))
        };
        let text = required(self.text, Key::Ask)?;
        for choice in &mut self.choices {
            if let Truth::Keyed { term, .. } = &mut choice.truth {
                *term = required(self.answer.clone(), Key::Answer)?;
            }
        }
        let answer = if self.choices.is_empty() {
            let term = required(self.answer, Key::Answer)?;
            Answer::Number { term, slips: self.slips, hint: self.hint.unwrap_or_default() }
        } else if let Some(slip) = self.slips.first() {
            return Err(slip.term.fault("a question with choices has no slips; use wrong: lines"));
        } else {
            Answer::Choices(self.choices)
        };
        Ok(Question {
            text,
            answer,
            why: required(self.why, Key::Why)?,
            look: self.look.unwrap_or_default(),
            then: self.then.unwrap_or_default(),
        })
    }
}

/// A second line with the same key would silently replace the first.
pub fn set_once<T>(key: Key, place: &mut Option<T>, value: T) -> Result<(), Error> {
    match place.replace(value) {
        Some(_) => Err(Error::invalid(format!("there is a {}: line above this one already", key.name()))),
        None => Ok(()),
    }
}
