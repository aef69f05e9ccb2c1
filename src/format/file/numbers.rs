//! Numbers as spreadsheets write them, with either decimal mark and with thousands set apart.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// Spaces and apostrophes only ever set thousands apart.
fn is_spacer(c: char) -> bool {
    c.is_whitespace() || ['\'', '’'].contains(&c)
}

pub fn is_number(text: &str) -> bool {
    let text = text.trim_start_matches(['+', '-', '−']);
    text.starts_with(|c: char| c.is_ascii_digit() || ".,".contains(c))
        && text.contains(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || is_spacer(c) || ".,eE+-".contains(c))
}

/// Whether a number's digits fall into thousands at this character.
fn is_grouped(whole: &str, is_mark: impl Fn(char) -> bool) -> bool {
    let mut groups = whole.split(is_mark);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    groups
        .next()
        .is_some_and(|first| (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// What a cell shows about its file's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    Shows(DecimalMark),
    /// As in `1,234`, which is a decimal under this mark, and a thousand times as much under the other.
    Doubtful(DecimalMark),
}

pub fn evidence(text: &str) -> Option<Evidence> {
    let last = text.chars().rev().find(|c| ".,".contains(*c)).filter(|_| is_number(text))?;
    let (own, other) = if last == '.' {
        (DecimalMark::Point, DecimalMark::Comma)
    } else {
        (DecimalMark::Comma, DecimalMark::Point)
    };
    Some(match (is_grouped(text, |c| c == last), text.matches(last).count()) {
        (true, 1) => Evidence::Doubtful(own),
        (true, _) => Evidence::Shows(other),
        (false, _) => Evidence::Shows(own),
    })
}

/// The number with a point and no separators. What is no such number is left for the reader to refuse.
pub fn plain(text: &str, mark: DecimalMark) -> String {
    // A cell that shows its own mark is read by it.
    let mark = if let Some(Evidence::Shows(own)) = evidence(text) { own } else { mark };
    let (point, separator) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (whole, fraction) =
        text.split_once(point).map_or((text, None), |(whole, fraction)| (whole, Some(fraction)));
    let is_separator = |c: char| c == separator || is_spacer(c);
    if !is_number(text) || (whole.contains(is_separator) && !is_grouped(whole, is_separator)) {
        return text.into();
    }
    whole.replace(is_separator, "") + &fraction.map(|fraction| format!(".{fraction}")).unwrap_or_default()
}
