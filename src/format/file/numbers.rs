//! Numbers as spreadsheets write them, with either decimal mark and with thousands set apart.

use super::options::DecimalMark;
use crate::text::number;

/// Spaces and apostrophes only ever set thousands apart.
fn is_spacer(c: char) -> bool {
    c.is_whitespace() || ['\'', '’'].contains(&c)
}

/// Whether a text looks like one number or several. The model's readers have the last word.
pub fn is_number(text: &str) -> bool {
    let text = text.trim_start_matches(['+', '-', '−']);
    text.starts_with(|c: char| c.is_ascii_digit() || ".,".contains(c))
        && text.contains(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || is_spacer(c) || ".,eE+-".contains(c))
}

/// The whole number that numbers a row, a loop or a machine, be it written `1`, `1.0`, `1,0` or `1E+00`.
pub fn ordinal(text: &str) -> Option<u64> {
    if let Ok(number) = text.parse() {
        return Some(number);
    }
    if !is_number(text) {
        return None;
    }
    number::whole(&text.replacen(',', ".", 1), "", 0..=u32::MAX.into()).ok()
}

/// Whether a text is several numbers, as `4 2 7` is and `1 000` is not.
pub fn is_list(text: &str) -> bool {
    let whole = text.split(['.', ',']).next().unwrap_or_default();
    let is_one_number = whole.contains(char::is_whitespace) && is_grouped(whole, char::is_whitespace);
    let items: Vec<&str> =
        text.split(|c: char| c.is_whitespace() || c == '|').filter(|item| !item.is_empty()).collect();
    items.len() > 1 && items.iter().all(|item| is_number(item)) && !is_one_number
}

/// Whether a number's digits fall into thousands at these marks.
fn is_grouped(whole: &str, is_mark: impl Fn(char) -> bool) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let mut groups = whole.split(is_mark);
    let first = groups.next().unwrap_or_default();
    (1..=3).contains(&first.len())
        && is_digits(first)
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// What a cell shows about its file's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    Shows(DecimalMark),
    /// As in `1,234`, which is a decimal under this mark, and a thousand times as much under the other.
    Doubtful(DecimalMark),
}

impl DecimalMark {
    fn sign(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

pub fn evidence(text: &str) -> Option<Evidence> {
    let last = text.chars().rev().find(|c| ".,".contains(*c))?;
    if !is_number(text) {
        return None;
    }
    let mark = if last == '.' { DecimalMark::Point } else { DecimalMark::Comma };
    Some(if !is_grouped(text, |c| c == last) {
        Evidence::Shows(mark)
    } else if text.matches(last).count() == 1 {
        Evidence::Doubtful(mark)
    } else {
        Evidence::Shows(mark.other())
    })
}

/// The number with a point and no separators. What is no such number is left for the reader to refuse.
pub fn plain(text: &str, mark: DecimalMark) -> String {
    // A cell that shows its own mark is read by it.
    let mark = if let Some(Evidence::Shows(own)) = evidence(text) { own } else { mark };
    let is_separator = |c: char| c == mark.other().sign() || is_spacer(c);
    let whole = text.split(mark.sign()).next().unwrap_or_default();
    if !is_number(text) || (whole.contains(is_separator) && !is_grouped(whole, is_separator)) {
        return text.into();
    }
    whole.replace(is_separator, "") + &text[whole.len()..].replacen(mark.sign(), ".", 1)
}

/// The numbers in one row of times. Commas set them apart in `3,1` and `3, 1`, but are decimal marks in
/// `1,5 2,5`. The number of machines, where it is known, settles which is meant.
pub fn items(row: &str, machines: Option<u32>, most: usize) -> Vec<&str> {
    // Python writes a list in brackets.
    let row = row.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(row);
    let by_spaces: Vec<&str> =
        row.split_whitespace().map(|item| item.trim_end_matches(',')).take(most).collect();
    let by_commas: Vec<&str> = number::list(row).take(most).collect();
    let commas_set_apart = match machines {
        Some(count) if by_spaces.len() == count as usize => false,
        Some(count) if by_commas.len() == count as usize => true,
        _ => by_spaces.len() == 1 || by_spaces.contains(&""),
    };
    if commas_set_apart { by_commas } else { by_spaces }
}
