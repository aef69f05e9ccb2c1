//! A job's weight, and telling the user when one had to be rounded.

use std::fmt;
use std::str::FromStr;

use super::limits;
use crate::error::Error;
use crate::numeric::{BILLION, Decimal};
use crate::text::number::{self, Reading};
use crate::text::words::{grouped, quoted};

/// A job's weight: an exact decimal above 0 and up to 10⁹, with up to nine places.
///
/// Parsing rounds further places: `"2.2".parse::<Weight>()`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Weight(u64);

impl Weight {
    pub(crate) const ONE: Self = Self(BILLION as u64);

    pub(crate) fn from_billionths(billionths: u64) -> Option<Self> {
        (1..=limits::WEIGHT * Self::ONE.0).contains(&billionths).then_some(Self(billionths))
    }

    /// A generated whole weight, held within the limits.
    pub(crate) fn whole(weight: u32) -> Self {
        Self(u64::from(weight).clamp(1, limits::WEIGHT) * Self::ONE.0)
    }

    /// The weight, and a notice for the user if it had to be rounded.
    pub(crate) fn read(text: &str) -> Result<(Self, Option<String>), Error> {
        let Reading { value, rounded } = number::decimal(text, "the weight")?;
        let typed = quoted(text.trim());
        if let Some(weight) = u64::try_from(value.billionths()).ok().and_then(Self::from_billionths) {
            let notice = rounded.then(|| format!("the weight {typed} was rounded to 9 decimals, {weight}"));
            return Ok((weight, notice));
        }
        let demand = match value.billionths() {
            1.. => format!("at most {}", grouped(limits::WEIGHT)),
            0 if rounded => "at least 0.000000001 (weights have 9 decimals)".into(),
            _ => "above 0".into(),
        };
        Err(Error::invalid(format!("the weight must be {demand}, not {typed}")))
    }

    pub(crate) fn billionths(self) -> u64 {
        self.0
    }

    /// The weight as a number to calculate with.
    pub fn value(self) -> Decimal {
        Decimal::from_billionths(self.0.into())
    }
}

impl FromStr for Weight {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read(text).map(|(weight, _)| weight)
    }
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_multiple_of(Self::ONE.0) { (self.0 / Self::ONE.0).fmt(f) } else { self.value().fmt(f) }
    }
}

/// Gathers the notices of rounded weights in one input, to tell the user once.
#[derive(Default)]
pub(crate) struct Rounding {
    first: Option<String>,
    count: usize,
}

impl Rounding {
    /// Reads the weight of the job with this index.
    pub fn read(&mut self, job: usize, text: &str) -> Result<Weight, Error> {
        let (weight, notice) = Weight::read(text)?;
        if let Some(notice) = notice {
            self.first.get_or_insert_with(|| format!("job {}: {notice}", job + 1));
            self.count += 1;
        }
        Ok(weight)
    }

    pub fn notice(self) -> Option<String> {
        let first = self.first?;
        match self.count {
            1 => Some(first),
            count => Some(format!("{first} (and {} more likewise)", grouped(count - 1))),
        }
    }
}
