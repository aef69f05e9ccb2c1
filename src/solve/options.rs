//! The settings of a run, and the check of their range.

use crate::error::Error;
use crate::numeric::BILLION;
use crate::text::number;
use crate::text::words::{grouped, quoted};

/// The largest value of either setting. As a time limit it is over thirty years.
const LARGEST: f64 = 1e9;

/// What messages call the settings.
const EPSILON: &str = "ε (epsilon)";
const TIME_LIMIT: &str = "the time limit";

/// How closely and for how long to solve. The default is ε = 0.1 and 10 seconds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    epsilon: f64,
    time_limit: f64,
}

impl Default for Options {
    fn default() -> Self {
        Self { epsilon: 0.1, time_limit: 10.0 }
    }
}

impl Options {
    /// The FPTAS stays within (1 + `epsilon`) × optimum. Fails unless it is between 10⁻⁹ and 10⁹.
    pub fn with_epsilon(self, epsilon: f64) -> Result<Self, Error> {
        Ok(Self { epsilon: from_number(epsilon, EPSILON)?, ..self })
    }

    /// Fails unless `seconds` is between 10⁻⁹ and 10⁹.
    pub fn with_time_limit(self, seconds: f64) -> Result<Self, Error> {
        Ok(Self { time_limit: from_number(seconds, TIME_LIMIT)?, ..self })
    }

    pub(crate) fn read_epsilon(self, text: &str) -> Result<Self, Error> {
        Ok(Self { epsilon: from_text(text, EPSILON)?, ..self })
    }

    pub(crate) fn read_time_limit(self, text: &str) -> Result<Self, Error> {
        Ok(Self { time_limit: from_text(text, TIME_LIMIT)?, ..self })
    }

    /// Sets a time limit that the crate itself has chosen, and that needs no check.
    pub(crate) fn limited_to(self, time_limit: f64) -> Self {
        Self { time_limit, ..self }
    }

    pub(crate) fn epsilon(&self) -> f64 {
        self.epsilon
    }

    /// In seconds.
    pub(crate) fn time_limit(&self) -> f64 {
        self.time_limit
    }
}

/// A setting as it was given, before its range is checked.
struct Given {
    /// Rounded to nine places, as every number in a link is.
    value: f64,
    was_rounded: bool,
}

impl Given {
    /// The value, if it is in range. `what` and `written` serve only the message.
    fn checked(self, what: &str, written: &str) -> Result<f64, Error> {
        let demand = if self.value > LARGEST {
            format!("at most {}", grouped(LARGEST))
        } else if self.value > 0.0 {
            return Ok(self.value);
        } else if self.value == 0.0 && self.was_rounded {
            "at least 0.000000001".into()
        } else {
            "above 0".into()
        };
        Err(Error::invalid(format!("{what} must be {demand}, not {}", quoted(written))))
    }
}

fn from_text(text: &str, what: &str) -> Result<f64, Error> {
    let reading = number::decimal(text, what)?;
    Given { value: reading.value.to_f64(), was_rounded: reading.rounded }.checked(what, text.trim())
}

fn from_number(number: f64, what: &str) -> Result<f64, Error> {
    let written = number.to_string();
    if !number.is_finite() {
        return Err(Error::invalid(format!("{what} must be a number, not {}", quoted(&written))));
    }
    let billion = BILLION as f64;
    let value = (number * billion).round() / billion;
    Given { value, was_rounded: value != number }.checked(what, &written)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_taken_and_refused_as_its_text_is() {
        let taken = [1e-9, 5e-10, 0.05, 0.1, 1.0 / 3.0, 2.5, 5e6, 1e9];
        let refused = [0.0, -0.0, 4e-10, -1e-12, -1.0, 1e9 + 1.0, 1e300, f64::INFINITY, f64::NAN];
        for number in taken.into_iter().chain(refused) {
            let options = Options::default();
            let text = number.to_string();
            assert_eq!(options.with_epsilon(number), options.read_epsilon(&text));
            assert_eq!(options.with_time_limit(number), options.read_time_limit(&text));
            assert_eq!(options.with_epsilon(number).is_ok(), taken.contains(&number), "{text}");
        }
    }
}
