//! Time, in two forms. Users give processing times as decimals. Schedules count in whole *ticks*, so
//! that every solver works in integers. A tick is one time unit unless some processing time has decimals.

use std::fmt;
use std::str::FromStr;

use super::limits;
use super::weight::Weight;
use crate::error::Error;
use crate::numeric::Decimal;
use crate::text::number::{self, Reading};
use crate::text::words::{grouped, quoted};

/// A point in time, or a span of it, in ticks. [`TimeScale::in_units`] turns it into what people read.
pub type Time = u64;

const THOUSAND: u32 = 1_000;

/// How long an operation takes: from 0 to 1,000,000, with up to three decimals.
///
/// A whole number converts with `into`, and a decimal parses exactly: `"2.5".parse::<ProcessingTime>()`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ProcessingTime {
    thousandths: u32,
}

impl ProcessingTime {
    pub(crate) const ZERO: Self = Self { thousandths: 0 };
    pub(crate) const ONE: Self = Self { thousandths: THOUSAND };
    pub(crate) const LONGEST: Self = Self { thousandths: limits::TIME * THOUSAND };

    /// The time as a number to calculate with.
    pub fn value(self) -> Decimal {
        Decimal::from_thousandths(self.thousandths.into())
    }

    /// Reads a time that stands for a whole job or a whole machine, and so cannot be 0.
    pub(crate) fn read_positive(text: &str) -> Result<Self, Error> {
        match text.parse()? {
            Self::ZERO => Err(refusal("above 0", text)),
            time => Ok(time),
        }
    }
}

fn refusal(demand: &str, text: &str) -> Error {
    Error::invalid(format!("a processing time must be {demand}, not {}", quoted(text.trim())))
}

/// A number past the limit is refused when the instance is made.
impl From<u32> for ProcessingTime {
    fn from(whole: u32) -> Self {
        Self { thousandths: whole.saturating_mul(THOUSAND) }
    }
}

impl FromStr for ProcessingTime {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        // Long lists of plain numbers should not pay for 128-bit arithmetic.
        if let Ok(whole @ ..=limits::TIME) = text.parse::<u32>() {
            return Ok(whole.into());
        }
        let Reading { value, rounded } = number::decimal(text, "a processing time")?;
        if value > Self::LONGEST.value() {
            return Err(refusal(&format!("at most {}", grouped(limits::TIME)), text));
        }
        if value < Decimal::ZERO {
            return Err(refusal("at least 0", text));
        }
        match value.count_of(Decimal::from_thousandths(1)) {
            Some(thousandths) if !rounded => Ok(Self { thousandths: thousandths as u32 }),
            _ => Err(refusal("a number with at most 3 decimals", text)),
        }
    }
}

impl fmt::Display for ProcessingTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.thousandths.is_multiple_of(THOUSAND) {
            (self.thousandths / THOUSAND).fmt(f)
        } else {
            self.value().fmt(f)
        }
    }
}

/// How long a tick is: 1, 0.1, 0.01 or 0.001 time units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeScale {
    thousandths_per_tick: u32,
}

impl TimeScale {
    pub const WHOLE: Self = Self { thousandths_per_tick: THOUSAND };

    /// The coarsest scale on which all these times are whole.
    pub fn fitting(times: impl Iterator<Item = ProcessingTime>) -> Self {
        let mut thousandths_per_tick = THOUSAND;
        for time in times {
            while !time.thousandths.is_multiple_of(thousandths_per_tick) {
                thousandths_per_tick /= 10;
            }
        }
        Self { thousandths_per_tick }
    }

    pub fn ticks_per_unit(self) -> Time {
        (THOUSAND / self.thousandths_per_tick).into()
    }

    pub fn ticks(self, time: ProcessingTime) -> Time {
        (time.thousandths / self.thousandths_per_tick).into()
    }

    pub fn in_units(self, time: Time) -> Decimal {
        Decimal::from_thousandths(i128::from(time) * i128::from(self.thousandths_per_tick))
    }

    /// A sum of weights times ticks, from its count of billionths, as weights times time units.
    pub fn cost_of_billionths(self, billionths: i128) -> Decimal {
        Decimal::from_trillionths(billionths * i128::from(self.thousandths_per_tick))
    }

    /// A weight times a time, in time units.
    pub fn cost(self, weight: Weight, time: Time) -> Decimal {
        self.cost_of_billionths(i128::from(weight.billionths()) * i128::from(time))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_is_exact_or_refused() {
        let read = |text: &str| match text.parse::<ProcessingTime>() {
            Ok(time) => time.to_string(),
            Err(error) => error.to_string(),
        };
        assert_eq!(
            ["7", "2.50", "1e-3", "0", "999999.999"].map(read),
            ["7", "2.5", "0.001", "0", "999999.999"]
        );
        assert!(read("0.0005").contains("at most 3 decimals"));
        assert!(read("1.0000000001").contains("at most 3 decimals"));
        assert!(read("1000000.001").contains("at most 1,000,000"));
        assert!(read("4294967295").contains("at most 1,000,000"));
        assert!(read("-2").contains("at least 0"));
    }

    #[test]
    fn ticks_are_as_long_as_the_times_allow() {
        let per_unit = |texts: &[&str]| {
            TimeScale::fitting(texts.iter().map(|text| text.parse().unwrap())).ticks_per_unit()
        };
        assert_eq!(
            [per_unit(&["0", "20"]), per_unit(&["1.5", "3"]), per_unit(&["0.125", "1.5"])],
            [1, 10, 1000]
        );
    }
}
