use crate::error::Error;
use crate::text::number;
use crate::text::words::quoted;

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
        self.read_epsilon(&epsilon.to_string())
    }

    /// Fails unless `seconds` is between 10⁻⁹ and 10⁹.
    pub fn with_time_limit(self, seconds: f64) -> Result<Self, Error> {
        self.read_time_limit(&seconds.to_string())
    }

    pub(crate) fn read_epsilon(self, text: &str) -> Result<Self, Error> {
        Ok(Self { epsilon: positive(text, "ε (epsilon)")?, ..self })
    }

    pub(crate) fn read_time_limit(self, text: &str) -> Result<Self, Error> {
        Ok(Self { time_limit: positive(text, "the time limit")?, ..self })
    }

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

fn positive(text: &str, what: &str) -> Result<f64, Error> {
    let reading = number::decimal(text, what)?;
    let demand = match reading.value.to_f64() {
        value if value > 1e9 => "at most 1,000,000,000",
        value if value > 0.0 => return Ok(value),
        0.0 if reading.rounded => "at least 0.000000001",
        _ => "above 0",
    };
    Err(Error::invalid(format!("{what} must be {demand}, not {}", quoted(text.trim()))))
}
