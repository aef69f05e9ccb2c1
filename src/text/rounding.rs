//! Measured and estimated values, rounded for people to read.

use super::words::grouped;

/// From here on, five significant digits leave none after the point.
const LEAST_WITHOUT_DECIMALS: f64 = 10_000.0;
/// As a share of a value. A tick of a log scale, for one, is whole only to within this.
const ROUNDING_ERROR: f64 = 1e-12;
/// Keeps a tiny value from becoming a long row of zeros.
const MOST_DECIMALS: f64 = 12.0;

/// Whole numbers in full, and others to five significant digits.
pub fn number(value: f64) -> String {
    let size = value.abs();
    let is_whole = (value - value.round()).abs() <= ROUNDING_ERROR * size;
    if is_whole || size >= LEAST_WITHOUT_DECIMALS {
        let sign = if value < 0.0 { "−" } else { "" };
        return format!("{sign}{}", grouped(size.round()));
    }
    let decimals = (-last_digit_power(size, 5)).clamp(0.0, MOST_DECIMALS) as usize;
    format!("{value:.decimals$}").trim_end_matches('0').trim_end_matches('.').into()
}

/// A number above 0, to three significant digits.
pub fn rough(value: f64) -> String {
    let unit = 10f64.powf(last_digit_power(value, 3));
    number((value / unit).round() * unit)
}

/// The power of ten that the last of so many significant digits stands for.
fn last_digit_power(size: f64, digits: u8) -> f64 {
    size.log10().floor() - f64::from(digits - 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_keep_their_significant_digits() {
        assert_eq!(
            [0.0, -3.0, 1.234_567, 0.25, 12_345.6].map(number),
            ["0", "−3", "1.2346", "0.25", "12,346"]
        );
        assert_eq!([0.012_345, 1.0, 98_765.0].map(rough), ["0.0123", "1", "98,800"]);
    }
}
