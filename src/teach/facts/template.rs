//! Finding the facts in a lesson's text.

use super::catalogue;
use crate::error::Error;
use crate::text::words::quoted;

pub enum Piece<'a> {
    Words(&'a str),
    /// What stands between a pair of braces.
    Query(&'a str),
    /// What follows a brace that is never closed.
    Unclosed(&'a str),
}

/// `\{` and `\}` are plain braces. Any other backslash stays, with the character after it, for Markdown.
pub fn pieces(mut rest: &str) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        let mut characters = rest.chars();
        let (piece, after) = match characters.next()? {
            '{' => match rest[1..].split_once('}') {
                Some((query, after)) => (Piece::Query(query), after),
                None => (Piece::Unclosed(rest), ""),
            },
            '\\' => {
                let escaped = characters.next();
                let after = characters.as_str();
                let from = usize::from(matches!(escaped, Some('{' | '}')));
                (Piece::Words(&rest[from..rest.len() - after.len()]), after)
            }
            _ => {
                let (words, after) = rest.split_at(rest.find(['{', '\\']).unwrap_or(rest.len()));
                (Piece::Words(words), after)
            }
        };
        rest = after;
        Some(piece)
    })
}

/// Counts those within others too. It fails on a name that is no fact's.
pub fn count_facts(text: &str) -> Result<usize, Error> {
    let mut count = 0;
    for piece in pieces(text) {
        match piece {
            Piece::Words(_) => {}
            Piece::Unclosed(rest) => return Err(unclosed(rest)),
            Piece::Query(query) => {
                // Each inner fact begins at a square bracket.
                for part in query.split('[') {
                    catalogue::check_name(name_in(part))?;
                    count += 1;
                }
            }
        }
    }
    Ok(count)
}

pub(super) fn unclosed(rest: &str) -> Error {
    Error::invalid(format!("no }} closes {}; a plain brace is written \\{{", quoted(rest)))
}

fn name_in(query: &str) -> &str {
    if query.starts_with('=') { "=" } else { query.split([' ', ']']).next().unwrap_or_default() }
}
