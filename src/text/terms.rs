//! Terms in the markup. `⟦2 text⟧` ties the text to the third of a proof step's lights.

pub const OPEN: char = '⟦';
pub const CLOSE: char = '⟧';

/// The number of the term that this text opens, and the rest of the text.
pub fn opened(text: &str) -> Option<(usize, &str)> {
    let (number, rest) = text.strip_prefix(OPEN)?.split_once(' ')?;
    Some((number.parse().ok()?, rest))
}

pub fn without_terms(markup: &str) -> String {
    let mut plain = String::new();
    let mut rest = markup;
    while let Some(at) = rest.find(OPEN) {
        plain += &rest[..at];
        rest = opened(&rest[at..]).map_or(&rest[at + OPEN.len_utf8()..], |(_, after)| after);
    }
    (plain + rest).replace(CLOSE, "")
}
