//! How users' text is put into a cell and got back out.

/// Between the names in a cell that holds several.
const SEPARATOR: char = '|';
const ESCAPE: char = '\\';

/// Whether a spreadsheet would run it. Apostrophes in front do not count, so that guarding can be undone.
fn is_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

/// An apostrophe in front keeps it text.
pub fn guarded(text: &str) -> String {
    if is_formula(text) { format!("'{text}") } else { text.into() }
}

pub fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(text)
}

/// Several names for one cell, as in `Litho | Etch`.
pub fn joined_names(names: &[String]) -> String {
    let escaped = |name: &String| name.replace(ESCAPE, r"\\").replace(SEPARATOR, r"\|");
    names.iter().map(escaped).collect::<Vec<_>>().join(" | ")
}

/// Gives at most `most` names, with the space around them.
pub fn split_names(text: &str, most: usize) -> Vec<String> {
    let mut names = Vec::new();
    let mut name = String::new();
    let mut chars = text.chars();
    while let Some(c) = chars.next() {
        match c {
            ESCAPE => name.extend(chars.next()),
            SEPARATOR if names.len() + 1 < most => names.push(std::mem::take(&mut name)),
            _ => name.push(c),
        }
    }
    names.push(name);
    names
}
