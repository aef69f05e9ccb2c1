//! The exercises' markup and tables as the plainest HTML. A course system may filter out MathML, and with it
//! the formula.

use crate::chart::svg::escaped;
use crate::text::words::joined;

pub fn from_markup(text: &str) -> String {
    let parts = text.split('$').enumerate();
    parts.map(|(index, part)| if index % 2 == 0 { prose(part) } else { formula(part) }).collect()
}

fn prose(text: &str) -> String {
    let parts = text.split("**").map(escaped).enumerate();
    parts
        .map(|(index, part)| if index % 2 == 0 { part } else { format!("<strong>{part}</strong>") })
        .collect()
}

fn formula(text: &str) -> String {
    let text = text.replace('-', "−");
    let mut html = String::new();
    let mut rest = text.as_str();
    while let Some(at) = rest.find(['_', '^']) {
        let element = if rest[at..].starts_with('_') { "sub" } else { "sup" };
        let (script, after) = split_script(&rest[at + 1..]);
        html += &format!("{}<{element}>{}</{element}>", escaped(&rest[..at]), escaped(script));
        rest = after;
    }
    html + &escaped(rest)
}

/// A script is what stands in brackets, or else one character.
fn split_script(text: &str) -> (&str, &str) {
    let bracketed = text.strip_prefix('(').and_then(|inner| inner.split_once(')'));
    bracketed.unwrap_or_else(|| text.split_at(text.ceil_char_boundary(1)))
}

/// Its texts are plain.
pub fn table(caption: &str, headings: &[&str], rows: &[Vec<String>]) -> String {
    const CELL: &str = r#"style="padding: 0.1em 0.8em; text-align: right""#;
    let mut html = format!(r#"<table><caption style="caption-side: top">{}</caption><tr>"#, escaped(caption));
    html +=
        &joined(headings.iter().map(|text| format!(r#"<th scope="col" {CELL}>{}</th>"#, escaped(text))), "");
    for row in rows {
        html += "</tr><tr>";
        html += &joined(row.iter().map(|text| format!("<td {CELL}>{}</td>", escaped(text))), "");
    }
    html + "</tr></table>"
}
