//! Fractions as keys to sort by.

/// A fraction, cut off after 64 binary places. Equal fractions give equal keys, and a larger one never
/// gives a smaller key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ratio {
    whole: u128,
    fraction: u64,
}

impl Ratio {
    /// A denominator of 0 counts as 1.
    pub fn new(numerator: u128, denominator: u64) -> Self {
        let denominator = u128::from(denominator.max(1));
        let remainder = numerator % denominator;
        Self { whole: numerator / denominator, fraction: ((remainder << 64) / denominator) as u64 }
    }
}
