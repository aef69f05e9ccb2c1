//! Putting facts into a lesson's text.

use super::context::Facts;
use super::query::Query;
use super::template::{self, Piece};
use super::value::Value;
use super::{about_chart, about_instance, about_proof, about_reader, about_sources, arithmetic};
use crate::error::Error;
use crate::text::words::quoted;

/// Answers the queries about one subject. It returns `None` for a name that is not its own.
type LookUp = fn(&Facts<'_>, Query<'_>) -> Result<Option<Value>, Error>;

/// The chart comes last, since it needs a finished schedule before it looks at the name.
const SUBJECTS: [LookUp; 5] = [
    about_instance::look_up,
    about_reader::look_up,
    about_sources::look_up,
    about_proof::look_up,
    about_chart::look_up,
];

/// A text with its facts put in.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Filled {
    pub text: String,
    /// Each fact that is not known shows as three dots in the text, and has its reason here.
    pub unknown: Vec<Error>,
}

impl Filled {
    /// Whether every fact in the text was known.
    pub fn is_complete(&self) -> bool {
        self.unknown.is_empty()
    }

    /// The text, or why its first unknown fact is unknown.
    pub fn complete(self) -> Result<String, Error> {
        self.unknown.into_iter().next().map_or(Ok(self.text), Err)
    }
}

impl Facts<'_> {
    /// Replaces each query in braces by its value.
    pub fn fill(&self, template: &str) -> Filled {
        let mut filled = Filled::default();
        for piece in template::pieces(template) {
            let value = match piece {
                Piece::Words(words) => Value::word(words),
                Piece::Query(query) => self.get(query),
                Piece::Unclosed(rest) => Value::Unknown(template::unclosed(rest)),
            };
            filled.text += &value.to_string();
            if let Value::Unknown(reason) = value {
                filled.unknown.push(reason);
            }
        }
        filled
    }

    /// The value of an answer, or of one side of a comparison: a query in braces, or else a literal.
    pub fn evaluate(&self, term: &str) -> Value {
        match term.trim().strip_prefix('{').and_then(|inner| inner.strip_suffix('}')) {
            Some(query) => self.get(query),
            None => Value::literal(term),
        }
    }

    fn get(&self, query: &str) -> Value {
        let value = self.with_inner_facts(query).and_then(|query| match query.strip_prefix('=') {
            Some(sum) => arithmetic::evaluate(sum).map(Value::exact),
            None => self.look_up(Query::new(&query)),
        });
        value.unwrap_or_else(|error| Value::Unknown(error.within(quoted(query))))
    }

    /// Within a query, other facts stand in square brackets. The innermost are worked out first.
    fn with_inner_facts(&self, query: &str) -> Result<String, Error> {
        let mut query = query.to_string();
        while let Some(close) = query.find(']')
            && let Some(open) = query[..close].rfind('[')
        {
            let text = match self.look_up(Query::new(&query[open + 1..close]))? {
                Value::Number { value, .. } => value.to_string(),
                other => other.to_string().replace(['[', ']'], ""),
            };
            query.replace_range(open..=close, &text);
        }
        Ok(query)
    }

    fn look_up(&self, query: Query<'_>) -> Result<Value, Error> {
        for look_up in SUBJECTS {
            if let Some(value) = look_up(self, query)? {
                return Ok(value);
            }
        }
        Err(Error::invalid("there is no such fact"))
    }
}
