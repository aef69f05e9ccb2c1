//! Text in the lessons' markup as a figure, for the slides of a proof.

use super::figure::{Anchor, Figure, Ink, Mark};
use super::words::Words;
use crate::text::terms::without_terms;

/// As a multiple of the text's size.
const LINE_HEIGHT: f64 = 1.45;

/// A paragraph, broken into lines of at most this width.
pub fn paragraph(markup: &str, size: f64, width: f64) -> Figure {
    let plain = without_terms(markup).replace('$', "").replace("**", "").replace("^2", "²");
    let mut lines: Vec<String> = Vec::new();
    for word in plain.split_whitespace() {
        match lines.last_mut() {
            Some(line) if words(&format!("{line} {word}")).width(size) <= width => {
                *line += &format!(" {word}")
            }
            _ => lines.push(word.into()),
        }
    }
    let pitch = LINE_HEIGHT * size;
    let mut figure = Figure::new(width, (lines.len() as f64 + 0.25) * pitch);
    for (index, line) in lines.iter().enumerate() {
        let at = [0.0, (index as f64 + 0.6) * pitch];
        figure.above.push(Mark::text(at, words(line), size, Anchor::Start, Ink::Text));
    }
    figure
}

/// Reads `w_j` and `ℓ_(41)` as subscripts.
fn words(line: &str) -> Words {
    let Some((before, rest)) = line.split_once('_') else { return Words::plain(line) };
    let grouped = rest.strip_prefix('(').and_then(|inner| inner.split_once(')'));
    let digits = rest.find(|character: char| !character.is_ascii_digit()).unwrap_or(rest.len());
    let first = rest.chars().next().map_or(0, char::len_utf8);
    let (subscript, after) = grouped.unwrap_or_else(|| rest.split_at(digits.max(first)));
    Words::subscripted(before, subscript).then(words(after))
}
