//! The question that ends a lesson, and the check of a response to it.

use crate::teach::facts::{Facts, Value};
use crate::teach::verdict::Verdict;
use crate::text::number;

/// Its texts are in the markup, with facts still to be filled in.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub text: &'static str,
    pub answer: Answer,
    /// The reason for the answer, which is shown once it has been given.
    pub why: &'static str,
}

/// What a question takes as right.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Number {
        /// A fact in braces, or a literal.
        term: &'static str,
        /// The help that follows a wrong number.
        hint: &'static str,
    },
    Choices(Vec<Choice>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choice {
    pub text: &'static str,
    /// What is wrong with this choice, unless it is right.
    pub fault: Option<&'static str>,
}

/// What the student has entered.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Response {
    #[default]
    Nothing,
    Typed(String),
    /// An index into the question's choices.
    Chosen(usize),
}

impl Question {
    pub fn check(&self, response: &Response, facts: &Facts<'_>) -> Verdict {
        match &self.answer {
            Answer::Number { term, hint } => self.check_number(response, term, hint, facts),
            Answer::Choices(choices) => self.check_choice(response, choices, facts),
        }
    }

    fn check_number(&self, response: &Response, term: &str, hint: &str, facts: &Facts<'_>) -> Verdict {
        let typed = match response {
            Response::Typed(text) => text,
            Response::Nothing | Response::Chosen(_) => "",
        };
        let given = match number::decimal(typed, "the answer") {
            Ok(given) => given,
            Err(error) => return Verdict::refusing(error),
        };
        // A number that had to be rounded has more places than any answer.
        if !given.rounded && Value::exact(given.value).equals(&facts.evaluate(term)) {
            Verdict::Right(facts.fill(self.why).text)
        } else {
            Verdict::Wrong(facts.fill(hint).text)
        }
    }

    fn check_choice(&self, response: &Response, choices: &[Choice], facts: &Facts<'_>) -> Verdict {
        let chosen = match response {
            Response::Chosen(index) => choices.get(*index),
            Response::Nothing | Response::Typed(_) => None,
        };
        let Some(choice) = chosen else {
            return Verdict::Wrong("Choose one of the answers.".into());
        };
        match choice.fault {
            None => Verdict::Right(facts.fill(self.why).text),
            Some(fault) => Verdict::Wrong(facts.fill(fault).text),
        }
    }
}
