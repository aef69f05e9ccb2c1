//! The value of a fact.

use std::cmp::Ordering;
use std::fmt::{self, Display};

use crate::error::Error;
use crate::numeric::BILLION;
use crate::numeric::Decimal;
use crate::text::number;
use crate::text::rounding::rough;
use crate::text::words::grouped;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// The value is rounded just as the text is, so that a goal never turns on digits that the reader
    /// cannot see.
    Number { value: Decimal, text: String },
    /// A name, or a piece of markup.
    Word(String),
    /// The fact is not known, or not yet, for this reason.
    Unknown(Error),
}

impl Value {
    pub fn word(text: impl Into<String>) -> Self {
        Self::Word(text.into())
    }

    pub fn yes_or_no(is_so: bool) -> Self {
        Self::word(if is_so { "yes" } else { "no" })
    }

    /// The word for a thing that the scene is known not to have.
    pub fn none() -> Self {
        Self::word("none")
    }

    pub fn exact(value: Decimal) -> Self {
        Self::Number { value, text: value.to_string() }
    }

    pub fn whole(number: impl Into<u64>) -> Self {
        Self::exact(Decimal::ONE * number.into())
    }

    pub fn count(count: usize) -> Self {
        Self::whole(count as u64)
    }

    /// A whole number with its thousands set apart.
    pub fn grouped(whole: f64) -> Self {
        Self::Number { value: rounded(whole, 0), text: grouped(whole) }
    }

    /// A number with all its digits.
    pub fn float(number: f64) -> Self {
        Self::Number { value: rounded(number, MOST_PLACES), text: number.to_string() }
    }

    /// A number with exactly this many places after the point.
    pub fn fixed(number: f64, places: usize) -> Self {
        Self::Number { value: rounded(number, places), text: format!("{number:.places$}") }
    }

    /// A number above 0, to three significant digits.
    pub fn rough(number: f64) -> Self {
        let third_digit = 10f64.powf(number.log10().floor() - 2.0);
        let value = rounded((number / third_digit).round() * third_digit, MOST_PLACES);
        Self::Number { value, text: rough(number) }
    }

    /// A value that a lesson spells out, such as `1.1`, `10,000` or `jobs`.
    pub fn literal(text: &str) -> Self {
        match number::decimal(&text.replace(',', ""), "a literal") {
            Ok(reading) => Self::Number { value: reading.value, text: text.into() },
            Err(_) => Self::word(text),
        }
    }

    pub fn is_known(&self) -> bool {
        !matches!(self, Self::Unknown(_))
    }

    /// Only numbers have an order.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Number { value: a, .. }, Self::Number { value: b, .. }) => Some(a.cmp(b)),
            _ => None,
        }
    }

    /// An unknown value equals nothing, not even another unknown one.
    pub fn equals(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Unknown(_), _) | (_, Self::Unknown(_)) => false,
            (Self::Number { value: a, .. }, Self::Number { value: b, .. }) => a == b,
            (Self::Word(a), Self::Word(b)) => a == b,
            // A lesson spells the name of a loop, such as 4.1, just like a number.
            (Self::Word(word), Self::Number { text, .. }) | (Self::Number { text, .. }, Self::Word(word)) => {
                word == text
            }
        }
    }
}

impl Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number { text, .. } | Self::Word(text) => f.write_str(text),
            Self::Unknown(_) => f.write_str("…"),
        }
    }
}

/// As many as a typed number has.
const MOST_PLACES: usize = 9;
/// In billionths. Larger facts compare as this, which still fits a `Decimal`.
const HUGE: i128 = 10i128.pow(34);

/// Rounds to at most nine places, in the same way as `format!`.
fn rounded(number: f64, places: usize) -> Decimal {
    let scale = 10i128.pow(places as u32);
    let scaled = number * scale as f64;
    // The product is rounded itself, and may only look like a tie. What it lost then decides.
    let lost = number.mul_add(scale as f64, -scaled);
    let is_false_tie = scaled.fract().abs() == 0.5 && lost != 0.0;
    let units = if is_false_tie { scaled + 0.5f64.copysign(lost) } else { scaled.round_ties_even() };
    Decimal::from_billionths((units as i128).saturating_mul(BILLION / scale).clamp(-HUGE, HUGE))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_compares_as_it_is_shown() {
        for step in 1..40_000 {
            let number = f64::from(step) / 20_000.0;
            for value in [Value::fixed(number, 2), Value::fixed(number, 4), Value::rough(number * 1000.0)] {
                assert!(value.equals(&Value::literal(&value.to_string())), "{value:?}");
            }
        }
    }

    #[test]
    fn loops_compare_by_name_and_the_unknown_with_nothing() {
        assert!(Value::word("4.1").equals(&Value::literal("4.1")));
        assert!(!Value::word("4.10").equals(&Value::literal("4.1")));

        let unknown = Value::Unknown(Error::invalid("not yet"));
        assert!(!unknown.equals(&unknown));
        assert_eq!(unknown.compare(&Value::count(1)), None);
    }
}
