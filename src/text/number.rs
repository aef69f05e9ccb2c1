//! Reading numbers from text without passing through floating point.

use std::ops::RangeInclusive;

use super::words::{grouped, quoted};
use crate::error::Error;
use crate::numeric::Decimal;

/// Typed numbers are read to this many places.
const PLACES: i64 = 9;
/// In billionths. Larger numbers are read as this, which is far beyond every limit and still fits a `Decimal`.
const HUGE: i128 = 10i128.pow(34);

/// A number as it was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reading {
    /// Rounded half up to nine places.
    pub value: Decimal,
    pub rounded: bool,
}

/// Reads `2.2`, `-3`, `.5` or `1e-3`. `what` names the number in messages.
pub fn decimal(text: &str, what: &str) -> Result<Reading, Error> {
    let text = text.trim();
    if text.is_empty() {
        return Err(Error::invalid(format!("{what} is missing")));
    }
    if let Some(reading) = scan(text) {
        return Ok(reading);
    }
    let has_decimal_comma = scan(&text.replacen(',', ".", 1)).is_some();
    let hint =
        if has_decimal_comma { " (use a point for decimals, and no separator for thousands)" } else { "" };
    Err(Error::invalid(format!("{what} must be a number, not {}{hint}", quoted(text))))
}

/// Turns a typed decimal comma into a point. A comma that may as well set off thousands is refused.
pub fn with_decimal_point(text: &str) -> Result<String, Error> {
    let text = text.trim();
    let with_point = text.replacen(',', ".", 1);
    let Some((whole, fraction)) = text.split_once(',').filter(|_| scan(&with_point).is_some()) else {
        return Ok(text.into());
    };
    let may_be_thousands = (1..=3).contains(&whole.len()) && !whole.starts_with('0') && fraction.len() == 3;
    if may_be_thousands {
        return Err(Error::invalid(format!(
            "{} has two readings: type {whole}{fraction} for thousands, or {text}0 for decimals",
            quoted(text)
        )));
    }
    Ok(with_point)
}

/// Reads a whole number within `range`. `2.0` counts as whole.
pub fn whole(text: &str, what: &str, range: RangeInclusive<u64>) -> Result<u64, Error> {
    // Long lists of plain numbers should not pay for 128-bit arithmetic.
    if let Some(plain) = text.parse().ok().filter(|plain| range.contains(plain)) {
        return Ok(plain);
    }
    let Reading { value, rounded } = decimal(text, what)?;
    let is_too_large = value >= Decimal::whole(i128::from(*range.end()) + 1);
    let demand = match value.count_of(Decimal::ONE) {
        _ if is_too_large => format!("at most {}", grouped(range.end())),
        Some(whole) if !rounded && whole >= i128::from(*range.start()) => return Ok(whole as u64),
        Some(_) if !rounded => format!("at least {}", range.start()),
        _ => "a whole number".into(),
    };
    Err(Error::invalid(format!("{what} must be {demand}, not {}", quoted(text.trim()))))
}

/// Reads how many there are of something, from 1 to `most`.
pub fn count(text: &str, what: &str, most: u32) -> Result<u32, Error> {
    whole(text, what, 1..=most.into()).map(|count| count as u32)
}

/// Reads `4-8`, or `5` for a range of one number.
pub fn range(text: &str, what: &str, within: RangeInclusive<u32>) -> Result<RangeInclusive<u32>, Error> {
    let read_end = |end: &str| whole(end, what, u64::from(*within.start())..=u64::from(*within.end()));
    // A dash at the very start is a minus sign.
    let ends = text.split_once(['-', '–']).filter(|(from, _)| !from.trim().is_empty());
    let (from, to) = ends.unwrap_or((text, text));
    let range = read_end(from)? as u32..=read_end(to)? as u32;
    if range.is_empty() {
        return Err(Error::invalid(format!("{what}: put the smaller number first, not {}", quoted(text))));
    }
    Ok(range)
}

pub fn seed(text: &str) -> Result<u32, Error> {
    whole(text, "the seed", 0..=u32::MAX.into()).map(|seed| seed as u32)
}

/// The items of a list that is set apart by spaces or commas.
pub fn list(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c == ',' || c.is_whitespace()).filter(|item| !item.is_empty())
}

fn scan(text: &str) -> Option<Reading> {
    let (sign, text) = split_sign(text);
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (exponent_sign, exponent) = split_sign(exponent);
    let all_digits = [whole, fraction, exponent].iter().all(|part| part.bytes().all(|b| b.is_ascii_digit()));
    if !all_digits || exponent.is_empty() || (whole.is_empty() && fraction.is_empty()) {
        return None;
    }
    let exponent = exponent_sign * i64::from(exponent.parse::<u32>().unwrap_or(u32::MAX));

    // Counts down over the digits: the power of ten, in billionths, of the one just read.
    let mut power = whole.len() as i64 + exponent + PLACES;
    let mut billionths = 0;
    let mut rounded = false;
    for digit in whole.bytes().chain(fraction.bytes()).map(|b| i128::from(b - b'0')) {
        power -= 1;
        if power >= 0 {
            billionths = HUGE.min(billionths * 10 + digit);
        } else if digit > 0 {
            rounded = true;
            if power == -1 && digit >= 5 {
                billionths += 1;
            }
        }
    }
    for _ in 0..power.min(HUGE.ilog10().into()) {
        billionths = HUGE.min(billionths * 10);
    }
    Some(Reading { value: Decimal::from_billionths(i128::from(sign) * billionths), rounded })
}

/// The sign as 1 or −1, and the rest.
fn split_sign(text: &str) -> (i64, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (-1, rest),
        None => (1, text.strip_prefix('+').unwrap_or(text)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typed_comma_is_a_decimal_mark_unless_it_may_set_off_thousands() {
        for (typed, read) in
            [("2,5", "2.5"), ("0,125", "0.125"), ("1,2500", "1.2500"), ("2,", "2."), ("a,b", "a,b")]
        {
            assert_eq!(with_decimal_point(typed).unwrap(), read);
        }
        let refusal = with_decimal_point("1,250").unwrap_err().to_string();
        assert!(refusal.contains("type 1250 for thousands, or 1,2500 for decimals"), "{refusal}");
    }

    #[test]
    fn reads_every_spelling_exactly() {
        for (text, value, rounded) in [
            (" 2.2 ", "2.2", false),
            (".5", "0.5", false),
            ("+7.", "7", false),
            ("-3", "-3", false),
            ("1E9", "1000000000", false),
            ("25e-1", "2.5", false),
            ("0e99999999999", "0", false),
            ("1.5000000000000", "1.5", false),
            ("0.333333333333333", "0.333333333", true),
            ("0.9999999995", "1", true),
            ("1e-99999999999", "0", true),
        ] {
            let reading = decimal(text, "x").unwrap();
            assert_eq!((reading.value.to_string().as_str(), reading.rounded), (value, rounded), "{text}");
        }
    }

    #[test]
    fn refuses_what_is_no_number() {
        for text in ["abc", ".", "1e", "e5", "NaN", "inf", "1.2.3", "--1", "1 2", "0x10", "٣"] {
            assert!(decimal(text, "x").unwrap_err().to_string().starts_with("x must be a number"), "{text}");
        }
        assert!(decimal("2,2", "x").unwrap_err().to_string().contains("use a point"));
    }

    #[test]
    fn whole_numbers_name_their_fault() {
        let loops = |text| count(text, "the number of loops", 2_000_000);
        assert_eq!(loops("2.0"), Ok(2));
        for (text, problem) in [
            ("", "is missing"),
            ("2.5", "must be a whole number"),
            ("2.0000000001", "must be a whole number"),
            ("0", "must be at least 1"),
            ("-4", "must be at least 1"),
            ("1e400", "must be at most 2,000,000"),
        ] {
            assert!(loops(text).unwrap_err().to_string().contains(problem), "{text}");
        }
    }
}
