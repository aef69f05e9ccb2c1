//! Small pieces of English that messages share.

use std::fmt::{Display, Write};

/// Characters of the user's text that a message repeats: enough to find it by.
const LONGEST_QUOTE: usize = 40;
/// A percentage with more decimals than this is told in words.
const MOST_PERCENT_DECIMALS: i32 = 7;

/// A number that is not negative, with its thousands set apart: `2,000,000` or `1,250.5`.
pub fn grouped(number: impl Display) -> String {
    let number = number.to_string();
    let (digits, decimals) = number.split_at(number.find('.').unwrap_or(number.len()));
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text + decimals
}

/// `1 loop`, `3 loops`.
pub fn counted(count: impl Display, noun: &str) -> String {
    let count = grouped(count);
    let ending = if count == "1" { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

pub fn joined(items: impl IntoIterator<Item: Display>, separator: &str) -> String {
    let mut text = String::new();
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            text.push_str(separator);
        }
        // Writing to a string cannot fail.
        _ = write!(text, "{item}");
    }
    text
}

/// `a, b and c`, with the given last word.
pub fn listed(items: &[impl AsRef<str>], last_word: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {last_word} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// Text on one line, cut to `most` characters, and safe to print at a terminal.
pub fn shortened(text: &str, most: usize) -> String {
    let mut chars = text.chars().map(printable);
    let mut short: String = chars.by_ref().take(most).collect();
    if chars.next().is_some() {
        short.push('…');
    }
    short
}

fn printable(c: char) -> char {
    match c {
        '\n' | '\r' | '\t' => ' ',
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}

/// What the user typed, fit to stand in a message.
pub fn quoted(text: &str) -> String {
    format!("“{}”", shortened(text, LONGEST_QUOTE))
}

/// A message as a sentence of its own.
pub fn sentence(message: impl Display) -> String {
    let mut text = message.to_string();
    if let Some(first_letter) = text.get_mut(..1) {
        first_letter.make_ascii_uppercase();
    }
    if !text.ends_with(['.', '?']) {
        text.push('.');
    }
    text
}

/// A share as a percentage with two significant digits, so that a small gap never reads as none.
pub fn percent(share: f64) -> String {
    let value = share * 100.0;
    if value > 0.0 && value < 1e-6 {
        return "under 0.000001%".into();
    }
    let shows_two_digits = |&decimals: &i32| value == 0.0 || value * 10f64.powi(decimals) >= 9.95;
    let decimals = (0..MOST_PERCENT_DECIMALS).find(shows_two_digits).unwrap_or(MOST_PERCENT_DECIMALS);
    format!("{value:.*}%", decimals as usize)
}

/// A running time in the unit that suits it.
#[cfg(any(feature = "cli", feature = "page", test))]
pub fn duration(seconds: f64) -> String {
    match seconds {
        ..0.001 => "< 1 ms".into(),
        ..0.9995 => format!("{:.0} ms", seconds * 1000.0),
        _ => format!("{seconds:.1} s"),
    }
}

/// A difference, with its sign unless it is 0.
pub fn signed(difference: impl Display) -> String {
    let text = difference.to_string();
    match text.strip_prefix('-') {
        Some(amount) => format!("−{}", grouped(amount)),
        None if text == "0" => text,
        None => format!("+{}", grouped(text)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_well() {
        assert_eq!(grouped(2_000_000), "2,000,000");
        assert_eq!([counted(1, "job"), counted(1000, "job")], ["1 job", "1,000 jobs"]);
        assert_eq!([0.0, 2.0 / 124.0, 0.21, 0.000_004].map(percent), ["0%", "1.6%", "21%", "0.00040%"]);
        assert_eq!(percent(1e-20), "under 0.000001%");
        assert_eq!([0.0001, 0.25, 3.0].map(duration), ["< 1 ms", "250 ms", "3.0 s"]);
    }

    #[test]
    fn quoted_text_cannot_steer_a_terminal() {
        assert_eq!(quoted("a\x1b[2J\n"), "“a\u{fffd}[2J ”");
        assert_eq!(quoted(&"é".repeat(99)).chars().count(), 43);
    }
}
