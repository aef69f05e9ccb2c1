//! Exact decimal numbers.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

/// An exact decimal, such as an objective value. It prints without rounding.
///
/// It has twelve places, which hold any weight times any processing time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Decimal {
    trillionths: i128,
}

const THOUSAND: i128 = 1_000;
pub const BILLION: i128 = 1_000_000_000;
const TRILLION: i128 = THOUSAND * BILLION;

impl Decimal {
    pub(crate) const ZERO: Self = Self::whole(0);
    pub(crate) const ONE: Self = Self::whole(1);

    pub(crate) const fn whole(number: i128) -> Self {
        Self { trillionths: number * TRILLION }
    }

    pub(crate) const fn from_thousandths(thousandths: i128) -> Self {
        Self { trillionths: thousandths * BILLION }
    }

    pub(crate) const fn from_billionths(billionths: i128) -> Self {
        Self { trillionths: billionths * THOUSAND }
    }

    /// The nearest number with nine places. `None` if the value is not finite, or far beyond every limit.
    pub(crate) fn nearest(value: f64) -> Option<Self> {
        let is_in_reach = value.abs() < 1e20;
        is_in_reach.then(|| Self::from_billionths((value * BILLION as f64).round() as i128))
    }

    /// Exact for whatever was typed, since numbers are read to nine places.
    pub(crate) const fn billionths(self) -> i128 {
        self.trillionths / THOUSAND
    }

    /// The number as a count of `unit`, if it is a whole count.
    pub(crate) fn count_of(self, unit: Self) -> Option<i128> {
        (self.trillionths % unit.trillionths == 0).then(|| self.trillionths / unit.trillionths)
    }

    pub(crate) const fn from_trillionths(trillionths: i128) -> Self {
        Self { trillionths }
    }

    #[cfg(feature = "worker")]
    pub(crate) const fn trillionths(self) -> i128 {
        self.trillionths
    }

    /// The value in floating point, for ratios and plots.
    pub fn to_f64(self) -> f64 {
        // The smaller integers lose less in the conversion.
        if self.trillionths % THOUSAND == 0 {
            self.billionths() as f64 / BILLION as f64
        } else {
            self.trillionths as f64 / TRILLION as f64
        }
    }

    /// By what share this exceeds `base`. The difference is taken exactly, so it is 0 only if they are equal.
    pub(crate) fn excess_over(self, base: Self) -> f64 {
        (self - base).to_f64() / base.to_f64()
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.trillionths < 0 { "-" } else { "" };
        let whole = self.trillionths.abs() / TRILLION;
        let fraction = self.trillionths.abs() % TRILLION;
        let all_places = format!("{sign}{whole}.{fraction:012}");
        f.pad(all_places.trim_end_matches('0').trim_end_matches('.'))
    }
}

impl Add for Decimal {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { trillionths: self.trillionths + other.trillionths }
    }
}

impl Sub for Decimal {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { trillionths: self.trillionths - other.trillionths }
    }
}

impl Mul<u64> for Decimal {
    type Output = Self;

    fn mul(self, factor: u64) -> Self {
        Self { trillionths: self.trillionths * i128::from(factor) }
    }
}

impl Sum for Decimal {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prints_exactly() {
        let billionths = [0, 1, 115_300_000_000, 100_000_000_000, -500_000_000];
        let printed = billionths.map(|count| Decimal::from_billionths(count).to_string());
        assert_eq!(printed, ["0", "0.000000001", "115.3", "100", "-0.5"]);
        assert_eq!(Decimal::from_trillionths(1).to_string(), "0.000000000001");
    }
}
