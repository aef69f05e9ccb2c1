//! A question, and the check of a response to it.

use super::text::Text;
use crate::teach::facts::{Facts, Value};
use crate::teach::verdict::Verdict;
use crate::text::number;

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub text: Text,
    pub answer: Answer,
    /// The reason for the answer, which is shown once it has been given.
    pub why: Text,
    /// The fields that change the scene before it is asked.
    pub look: Text,
    /// The fields that change the scene once it is answered.
    pub then: Text,
}

/// What a question takes as right.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Number {
        /// A fact in braces, or a literal.
        term: Text,
        slips: Vec<Slip>,
        /// The help that follows any other wrong number.
        hint: Text,
    },
    Choices(Vec<Choice>),
}

/// A usual mistake: the number that it gives, and what to say to it.
#[derive(Clone, Debug, PartialEq)]
pub struct Slip {
    pub term: Text,
    pub diagnosis: Text,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub text: Text,
    pub truth: Truth,
    /// What is wrong with it, if it is.
    pub fault: Text,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Truth {
    Right,
    Wrong,
    /// It is right if the answer's term has this key as its value.
    Keyed {
        term: Text,
        key: String,
    },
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
        let fault = match (&self.answer, response) {
            (Answer::Number { term, slips, hint }, response) => match typed_number(response) {
                Ok(given) => {
                    let is_given =
                        |term: &str| given.as_ref().is_some_and(|given| given.equals(&facts.evaluate(term)));
                    let slip = || slips.iter().find(|slip| is_given(&slip.term));
                    (!is_given(term)).then(|| slip().map_or(hint, |slip| &slip.diagnosis))
                }
                Err(verdict) => return verdict,
            },
            (Answer::Choices(choices), &Response::Chosen(index)) if index < choices.len() => {
                (!choices[index].is_right(facts)).then_some(&choices[index].fault)
            }
            (Answer::Choices(_), _) => return Verdict::Wrong("Choose one of the answers.".into()),
        };
        match fault {
            Some(fault) => Verdict::Wrong(facts.fill(fault).text),
            None => Verdict::Right(facts.fill(&self.why).text),
        }
    }

    /// For a reader who gives up.
    pub fn right_response(&self, facts: &Facts<'_>) -> Response {
        match &self.answer {
            Answer::Number { term, .. } => match facts.evaluate(term) {
                Value::Number { value, .. } => Response::Typed(value.to_string()),
                Value::Word(_) | Value::Unknown(_) => Response::Nothing,
            },
            Answer::Choices(choices) => choices
                .iter()
                .position(|choice| choice.is_right(facts))
                .map_or(Response::Nothing, Response::Chosen),
        }
    }
}

impl Choice {
    pub(super) fn is_right(&self, facts: &Facts<'_>) -> bool {
        match &self.truth {
            Truth::Right => true,
            Truth::Wrong => false,
            Truth::Keyed { term, key } => facts.evaluate(term).equals(&Value::literal(key)),
        }
    }
}

/// A number that had to be rounded has more places than any answer, and so counts as none of them.
fn typed_number(response: &Response) -> Result<Option<Value>, Verdict> {
    let typed = match response {
        Response::Typed(text) => text.as_str(),
        Response::Nothing | Response::Chosen(_) => "",
    };
    let pointed = number::with_decimal_point(&typed.replace('−', "-")).map_err(Verdict::refusing)?;
    let given = number::decimal(&pointed, "the answer").map_err(Verdict::refusing)?;
    Ok((!given.rounded).then(|| Value::exact(given.value)))
}
