//! When a step's challenge counts as done.

use std::cmp::Ordering;

use super::text::Text;
use crate::chart::View;
use crate::error::Error;
use crate::teach::facts::{Facts, Value};
use crate::text::words::quoted;

/// Comparisons joined by `and`, such as `{objective} < 150 and {view} = jobs`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Goal {
    pub(super) text: Text,
    pub comparisons: Vec<Comparison>,
}

/// Each side is one fact in braces, or a literal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comparison {
    pub left: String,
    relation: Relation,
    pub right: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Relation {
    Less,
    Greater,
    AtLeast,
    AtMost,
    Equal,
    Unequal,
}

const SIGNS: [(&str, Relation); 6] = [
    (" < ", Relation::Less),
    (" > ", Relation::Greater),
    (" >= ", Relation::AtLeast),
    (" <= ", Relation::AtMost),
    (" = ", Relation::Equal),
    (" != ", Relation::Unequal),
];

impl Goal {
    pub fn read(text: Text) -> Result<Self, Error> {
        let comparisons = text.split(" and ").map(Comparison::read).collect::<Result<_, _>>()?;
        Ok(Self { text, comparisons })
    }

    /// A goal is never reached while one of its facts is unknown.
    pub fn is_reached(&self, facts: &Facts<'_>) -> bool {
        self.comparisons.iter().all(|comparison| comparison.holds(facts))
    }
}

impl Comparison {
    fn read(text: &str) -> Result<Self, Error> {
        for (sign, relation) in SIGNS {
            if let Some((left, right)) = text.split_once(sign) {
                if let Some(side) = [left, right].into_iter().find(|side| !is_one_term(side)) {
                    let cause = "is more than one fact or value; a sum goes in braces, as in {= [C 1] + 2}";
                    return Err(Error::invalid(format!("{} {cause}", quoted(side))));
                }
                // A view may go by an older name than the one that the fact gives.
                let view = right.trim().parse().ok().filter(|_| left.trim() == "{view}");
                return Ok(Self {
                    left: left.into(),
                    relation,
                    right: view.map_or(right, |view: View| view.name()).into(),
                });
            }
        }
        Err(Error::invalid(format!("{} has no <, >, <=, >=, = or != between spaces", quoted(text))))
    }

    fn holds(&self, facts: &Facts<'_>) -> bool {
        self.relation.holds(&facts.evaluate(&self.left), &facts.evaluate(&self.right))
    }
}

/// A literal, or one fact in braces.
fn is_one_term(side: &str) -> bool {
    let side = side.trim();
    let inner = side.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    !inner.unwrap_or(side).contains(['{', '}'])
}

impl Relation {
    fn holds(self, left: &Value, right: &Value) -> bool {
        match self {
            Self::Less => left.compare(right).is_some_and(Ordering::is_lt),
            Self::Greater => left.compare(right).is_some_and(Ordering::is_gt),
            Self::AtLeast => left.compare(right).is_some_and(Ordering::is_ge),
            Self::AtMost => left.compare(right).is_some_and(Ordering::is_le),
            Self::Equal => left.equals(right),
            Self::Unequal => left.is_known() && right.is_known() && !left.equals(right),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_view_of_lanes_has_two_names() {
        assert_eq!(Comparison::read("{view} = progressions"), Comparison::read("{view} = lanes"));
    }
}
