use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

/// An exact decimal with nine places, such as an objective value. It prints without rounding.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Decimal(i128);

impl Decimal {
    pub(crate) const PLACES: usize = 9;
    /// Billionths in one.
    pub(crate) const ONE: i128 = 1_000_000_000;
    pub(crate) const ZERO: Self = Self(0);

    pub(crate) const fn from_billionths(billionths: i128) -> Self {
        Self(billionths)
    }

    pub(crate) const fn billionths(self) -> i128 {
        self.0
    }

    /// The value in floating point, for ratios and plots.
    pub fn to_f64(self) -> f64 {
        self.0 as f64 / Self::ONE as f64
    }

    /// By what share this exceeds `base`. The difference is taken exactly, so it is 0 only if they are equal.
    pub(crate) fn excess_over(self, base: Self) -> f64 {
        (self - base).to_f64() / base.to_f64()
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.0 < 0 { "-" } else { "" };
        let (whole, fraction) = (self.0.abs() / Self::ONE, self.0.abs() % Self::ONE);
        f.pad(format!("{sign}{whole}.{fraction:09}").trim_end_matches('0').trim_end_matches('.'))
    }
}

impl Add for Decimal {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Decimal {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Mul<u64> for Decimal {
    type Output = Self;
    fn mul(self, factor: u64) -> Self {
        Self(self.0 * i128::from(factor))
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
        let printed = [0, 1, 115_300_000_000, 100_000_000_000, -500_000_000].map(|b| Decimal(b).to_string());
        assert_eq!(printed, ["0", "0.000000001", "115.3", "100", "-0.5"]);
    }
}
