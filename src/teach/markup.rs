//! The small markup of lessons and explanations, as HTML: `**bold**`, and `$formulas$` as MathML, in which
//! `w_j` and `ℓ_(41)` have subscripts and `x^2` a power. A proof also marks its [terms](crate::text::terms).
//! Everything else stays text.

use crate::chart::svg::escaped;
use crate::text::terms::{self, CLOSE, OPEN};

/// A browser never breaks a line inside a formula, so one with more characters than this is cut into pieces.
const LONGEST_UNBROKEN: usize = 24;
/// A long formula may break after each of these.
const BREAKS: [&str; 6] = ["= ", "+ ", ", ", "≤ ", "≥ ", "≈ "];

pub fn html(text: &str) -> String {
    alternate(text, "$", prose, formula)
}

fn prose(text: &str) -> String {
    alternate(text, "**", with_terms, bold)
}

fn with_terms(text: &str) -> String {
    let mut html = String::new();
    let mut rest = text;
    while let Some(at) = rest.find(OPEN)
        && let Some((term, opened)) = terms::opened(&rest[at..])
        && let Some((inner, after)) = opened.split_once(CLOSE)
    {
        html += &format!("{}<span {}>{}</span>", escaped(&rest[..at]), term_attributes(term), escaped(inner));
        rest = after;
    }
    html + &escaped(rest)
}

/// A term can take the focus, so that the keyboard lights it too.
fn term_attributes(term: usize) -> String {
    format!(r#"data-term="{term}" tabindex="0""#)
}

fn bold(text: &str) -> String {
    format!("<strong>{}</strong>", escaped(text))
}

/// Converts the parts outside pairs of a mark in one way, and those inside in another.
fn alternate(text: &str, mark: &str, outside: fn(&str) -> String, inside: fn(&str) -> String) -> String {
    text.split(mark)
        .enumerate()
        .map(|(index, part)| if index % 2 == 0 { outside(part) } else { inside(part) })
        .collect()
}

/// A formula without its dollars.
pub(super) fn formula(text: &str) -> String {
    if text.chars().count() <= LONGEST_UNBROKEN {
        return math(text);
    }
    // A term stays in one piece.
    let mut is_in_term = false;
    let is_space_outside_terms = |character: char| {
        is_in_term = (is_in_term || character == OPEN) && character != CLOSE;
        character == ' ' && !is_in_term
    };
    let words: Vec<&str> = text.split_inclusive(is_space_outside_terms).collect();
    let pieces: Vec<String> = words
        .split_inclusive(|word| BREAKS.iter().any(|ending| word.ends_with(ending)))
        .map(|piece| math(&piece.concat()))
        .collect();
    pieces.join("<wbr>")
}

fn math(text: &str) -> String {
    format!("<math>{}</math>", row(text))
}

/// The MathML for the start of a formula, and the part of the formula that is left.
struct Parsed<'a> {
    mathml: String,
    rest: &'a str,
}

fn row(mut text: &str) -> String {
    let mut mathml = String::new();
    while let Some(mut atom) = token(text) {
        while let Some(scripted) = with_script(&atom) {
            atom = scripted;
        }
        mathml += &atom.mathml;
        text = atom.rest;
    }
    mathml
}

/// The base with the subscript or the power that follows it, if one does.
fn with_script<'a>(base: &Parsed<'a>) -> Option<Parsed<'a>> {
    let mut chars = base.rest.chars();
    let element = match chars.next()? {
        '_' => "msub",
        '^' => "msup",
        _ => return None,
    };
    let after_mark = chars.as_str();
    let script = group(after_mark).or_else(|| token(after_mark))?;
    let mathml = format!("<{element}>{}{}</{element}>", base.mathml, script.mathml);
    Some(Parsed { mathml, rest: script.rest })
}

/// Brackets around a script only group it, and are not shown.
fn group(text: &str) -> Option<Parsed<'_>> {
    let (inner, rest) = text.strip_prefix('(')?.split_once(')')?;
    Some(Parsed { mathml: format!("<mrow>{}</mrow>", row(inner)), rest })
}

/// One number, letter or sign.
fn token(text: &str) -> Option<Parsed<'_>> {
    let text = text.trim_start();
    if let Some((term, opened)) = terms::opened(text)
        && let Some((inner, rest)) = opened.split_once(CLOSE)
    {
        return Some(Parsed {
            mathml: format!("<mrow {}>{}</mrow>", term_attributes(term), row(inner)),
            rest,
        });
    }
    let first = text.chars().next()?;
    let length = if first.is_ascii_digit() { number_length(text) } else { first.len_utf8() };
    let (token, rest) = text.split_at(length);

    let content = escaped(token).replace('-', "−");
    let mathml = match first {
        '0'..='9' => format!("<mn>{content}</mn>"),
        'Σ' | 'Δ' => format!(r#"<mi mathvariant="normal">{content}</mi>"#),
        _ if first.is_alphabetic() => format!("<mi>{content}</mi>"),
        '(' | ')' | '{' | '}' | '/' | '√' | '′' => {
            format!(r#"<mo stretchy="false" lspace="0" rspace="0">{content}</mo>"#)
        }
        '·' => format!(r#"<mo lspace="0.1em" rspace="0.1em">{content}</mo>"#),
        // These keep their spacing at the end of a piece, where they would otherwise count as postfix.
        '=' | '+' | '≤' | '≥' | '≈' => format!(r#"<mo form="infix">{content}</mo>"#),
        _ => format!("<mo>{content}</mo>"),
    };
    Some(Parsed { mathml, rest })
}

/// The bytes of the number with which the text starts. A point at its end is a full stop.
fn number_length(text: &str) -> usize {
    let end = text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len());
    text[..end].trim_end_matches('.').len()
}

#[cfg(test)]
mod tests {
    use super::html;

    #[test]
    fn formulas_get_subscripts_and_text_stays_text() {
        let expected = concat!(
            "<strong>a</strong> &lt;b&gt; ",
            "<math><msub><mi>ℓ</mi><mrow><mn>41</mn></mrow></msub><mo>&lt;</mo><mn>2.5</mn></math>.",
        );
        assert_eq!(html("**a** <b> $ℓ_(41) < 2.5$."), expected);
    }
}
