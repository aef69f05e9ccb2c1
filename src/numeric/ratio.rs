/// A fraction as a sort key: its whole part, and 64 bits of the rest. Equal fractions give equal keys,
/// and a larger one never gives a smaller key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ratio(u128, u64);

impl Ratio {
    pub fn new(numerator: u128, denominator: u64) -> Self {
        let denominator = u128::from(denominator.max(1));
        Self(numerator / denominator, (((numerator % denominator) << 64) / denominator) as u64)
    }
}
