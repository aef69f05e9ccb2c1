//! Files that hold no instance, told by how they begin or by a telltale line, so that each is refused for its real cause.

use crate::error::{Error, ErrorKind};

pub const READABLE: &str = "Loopshop reads JSON, CSV, TSV, aligned text, xlsx, xls and ods";
pub const JOB_SHOP: &str = "this job takes the machines in another order than the first, so this is a job shop. \
    Loopshop solves flow shops, in which all jobs take the machines in one order";

const BINARY_FILES: [(&[u8], &str); 10] = [
    (b"%PDF-", "a PDF; copy its table and paste it, or open the file that it was made from"),
    (b"\x89PNG", "a PNG image"),
    (b"\xff\xd8\xff", "a JPEG image"),
    (b"GIF8", "a GIF image"),
    (b"\x1f\x8b", "a gzip archive; unpack it first"),
    (b"7z\xbc\xaf", "a 7-Zip archive; unpack it first"),
    (b"Rar!\x1a", "a RAR archive; unpack it first"),
    (b"SQLite format", "an SQLite database; export its table as CSV"),
    (b"\x93NUMPY", "a NumPy array; save it as CSV"),
    (b"MATLAB 5", "a MATLAB file; save its matrix as CSV"),
];

/// In lower case.
const TEXT_FILES: [(&str, &str); 9] = [
    ("<svg", "an SVG figure, which does not hold its instance"),
    ("<!doctype html", "a web page; copy its table and paste it"),
    ("<html", "a web page; copy its table and paste it"),
    ("<table", "a web page; copy its table and paste it"),
    ("<?xml", "XML"),
    ("\\documentclass", "a LaTeX document"),
    ("% to use this in a paper", "a TikZ figure that Loopshop exported, which does not hold its instance"),
    ("\\ a reentrant flow shop", "an LP model that Loopshop exported, for other solvers to read"),
    ("version https://git-lfs", "a Git LFS pointer, and not the file that it points to"),
];

pub fn refusal(what: &str) -> Error {
    Error::new(ErrorKind::Unreadable, format!("this is {what}. {READABLE}"))
}

/// What the file is, if it is a known kind that holds no text.
pub fn binary_kind(bytes: &[u8]) -> Option<&'static str> {
    BINARY_FILES.iter().find(|(beginning, _)| bytes.starts_with(beginning)).map(|&(_, what)| what)
}

pub fn check_bytes(bytes: &[u8]) -> Result<(), Error> {
    binary_kind(bytes).map_or(Ok(()), |what| Err(refusal(what)))
}

pub fn check_text(whole: &str) -> Result<(), Error> {
    let text = whole.trim_start();
    let begins_with =
        |beginning: &str| text.get(..beginning.len()).is_some_and(|own| own.eq_ignore_ascii_case(beginning));
    if let Some((_, what)) = TEXT_FILES.iter().find(|(beginning, _)| begins_with(beginning)) {
        return Err(refusal(what));
    }
    if is_json(after_comments(text)) {
        let cause = "this JSON begins with a comment, which JSON does not allow; remove it";
        return Err(Error::new(ErrorKind::Unreadable, cause).on_line(0));
    }
    match telltale_line(whole) {
        Some((line, what)) => Err(refusal(what).on_line(line)),
        None => Ok(()),
    }
}

/// Kinds of text that have no fixed beginning, with the line that gives them away.
fn telltale_line(text: &str) -> Option<(usize, &'static str)> {
    let mut previous = "";
    for (number, line) in text.lines().map(str::trim).enumerate() {
        if line.contains("\"jobs\":") {
            return Some((number, "JSON with other text before it; remove all that is outside its braces"));
        }
        if previous == "jobs:" && line.starts_with("- ") {
            return Some((number, "YAML; convert it to JSON"));
        }
        if line.starts_with("\\begin{tabular") || (line.contains(" & ") && line.ends_with("\\\\")) {
            return Some((number, "a LaTeX table; put commas between its cells, and remove its commands"));
        }
        previous = line;
    }
    None
}

pub fn check_json(text: &str) -> Result<(), Error> {
    if text.trim_start().trim_start_matches('{').trim_start().starts_with("\"loopshop_backup\"") {
        return Err(refusal("a backup of what a browser kept; open it in the page to restore it"));
    }
    Ok(())
}

/// A table's title may begin with a bracket too, but not with these.
pub fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    match marks.next() {
        Some('{') => true,
        Some('[') => {
            let is_one_list = text.trim_end().ends_with(']') && text.matches(']').count() == 1;
            is_one_list || matches!(marks.next(), Some('{' | '[' | ']'))
        }
        _ => false,
    }
}

fn after_comments(mut text: &str) -> &str {
    loop {
        let closer = match text.as_bytes() {
            [b'/', b'*', ..] => "*/",
            [b'/', b'/', ..] | [b'#', ..] => "\n",
            _ => return text,
        };
        text = text.split_once(closer).map_or("", |(_, rest)| rest.trim_start());
    }
}
