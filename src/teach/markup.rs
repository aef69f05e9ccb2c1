//! The small markup of lessons and explanations, as HTML: `**bold**`, and `$formulas$` as MathML, in which
//! `w_j` and `ℓ_(41)` have subscripts and `x^2` a power. Everything else stays text.

use crate::chart::svg::escaped;

pub fn html(text: &str) -> String {
    let prose =
        |text: &str| alternate(text, "**", escaped, |bold| format!("<strong>{}</strong>", escaped(bold)));
    alternate(text, "$", prose, formula)
}

/// Treats the parts outside and inside pairs of a mark.
fn alternate(
    text: &str,
    mark: &str,
    outside: impl Fn(&str) -> String,
    inside: impl Fn(&str) -> String,
) -> String {
    text.split(mark)
        .enumerate()
        .map(|(index, part)| if index % 2 == 0 { outside(part) } else { inside(part) })
        .collect()
}

/// A browser never breaks a line inside a formula, so a long one is cut after each `=`, `+` and `,`.
fn formula(text: &str) -> String {
    let pieces: Vec<&str> =
        if text.chars().count() > 24 { text.split_inclusive(' ').collect() } else { vec![text] };
    let lines = pieces.split_inclusive(|word| ["= ", "+ ", ", "].iter().any(|end| word.ends_with(end)));
    lines.map(|words| format!("<math>{}</math>", row(&words.concat()))).collect::<Vec<_>>().join("<wbr>")
}

fn row(mut text: &str) -> String {
    let mut markup = String::new();
    while let Some((mut atom, mut rest)) = token(text) {
        while let Some(mark) = rest.chars().next().filter(|mark| "_^".contains(*mark)) {
            let grouped = rest[1..].strip_prefix('(').and_then(|inner| inner.split_once(')'));
            let Some((script, after)) = grouped
                .map(|(inner, after)| (format!("<mrow>{}</mrow>", row(inner)), after))
                .or_else(|| token(&rest[1..]))
            else {
                break;
            };
            let element = if mark == '_' { "msub" } else { "msup" };
            (atom, rest) = (format!("<{element}>{atom}{script}</{element}>"), after);
        }
        markup += &atom;
        text = rest;
    }
    markup
}

fn token(text: &str) -> Option<(String, &str)> {
    let text = text.trim_start();
    let first = text.chars().next()?;
    let run = |is_part: fn(char) -> bool| text.find(|c: char| !is_part(c)).unwrap_or(text.len());
    let (element, length) = match first {
        '0'..='9' => ("mn", text[..run(|c| c.is_ascii_digit() || c == '.')].trim_end_matches('.').len()),
        'Σ' => ("mi mathvariant=\"normal\"", first.len_utf8()),
        _ if first.is_alphabetic() => ("mi", first.len_utf8()),
        '(' | ')' | '{' | '}' | '/' | '√' | '′' => {
            ("mo stretchy=\"false\" lspace=\"0\" rspace=\"0\"", first.len_utf8())
        }
        '·' => ("mo lspace=\"0.1em\" rspace=\"0.1em\"", first.len_utf8()),
        '=' | '+' => ("mo form=\"infix\"", 1),
        _ => ("mo", first.len_utf8()),
    };
    let name = element.split(' ').next().unwrap_or(element);
    Some((format!("<{element}>{}</{name}>", escaped(&text[..length]).replace('-', "−")), &text[length..]))
}

#[cfg(test)]
mod tests {
    use super::html;

    #[test]
    fn formulas_get_subscripts_and_text_stays_text() {
        assert_eq!(
            html("**a** <b> $ℓ_(41) < 2.5$."),
            "<strong>a</strong> &lt;b&gt; <math><msub><mi>ℓ</mi><mrow><mn>41</mn></mrow></msub><mo>&lt;</mo><mn>2.5</mn></math>."
        );
    }
}
