//! Text whose columns are set apart by spaces, as people type it and as programs print it.

use std::ops::Range;

use crate::error::Error;
use crate::format::file::grid::{Content, Grid, MOST_CELLS, Origin};
use crate::format::file::headings::{self, Meaning};
use crate::format::file::numbers::is_number;
use crate::format::file::role::Role;

/// A line with more words is not looked at as a header.
const MOST_HEADINGS: usize = 100;
/// Enough rows to tell whether each begins with its number.
const SAMPLE_ROWS: usize = 20;

/// A cell, with the characters of its line that it covers.
#[derive(Clone)]
struct Piece<'a> {
    line: &'a str,
    bytes: Range<usize>,
    columns: Range<usize>,
}

impl<'a> Piece<'a> {
    fn text(&self) -> &'a str {
        &self.line[self.bytes.clone()]
    }

    fn joined_with(&self, last: &Self) -> Self {
        Self {
            line: self.line,
            bytes: self.bytes.start..last.bytes.end,
            columns: self.columns.start..last.columns.end,
        }
    }
}

/// What the rows under a header are fitted to.
struct Header {
    /// Where each heading stands. A column of row numbers has an empty range.
    columns: Vec<Range<usize>>,
    name: Option<usize>,
}

pub fn split(text: &str) -> Result<Grid, Error> {
    // Web pages align with spaces that do not break. A lone one stays, as in a name or a number.
    let text = text.replace("\u{a0}\u{a0}", "  ").replace(" \u{a0}", "  ").replace("\u{a0} ", "  ");
    let mut grid = Grid::new(Origin::Aligned);
    let mut header: Option<Header> = None;
    let mut lines = text.lines().enumerate().filter(|(_, line)| !is_rule(line));
    while let Some((row, line)) = lines.next() {
        let pieces = pieces_of(line, header.as_ref());
        let mut positions = positions_of(&pieces, header.as_ref());
        if is_header(&pieces, header.is_some()) {
            let has_row_numbers = has_row_numbers(&pieces, lines.clone().map(|(_, line)| line));
            positions = (usize::from(has_row_numbers)..).take(pieces.len()).collect();
            header = Some(Header::new(&pieces, &positions));
        }
        for (piece, position) in pieces.iter().zip(positions) {
            grid.add(row, position, unquoted(piece.text()), Content::Text)?;
        }
    }
    Ok(grid)
}

pub fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).unwrap_or(cell)
}

/// Whether it is a line drawn under a header, or nothing at all.
pub fn is_rule(text: &str) -> bool {
    text.chars().all(|c| "-=+:|_─ ".contains(c))
}

impl Header {
    fn new(pieces: &[Piece<'_>], positions: &[usize]) -> Self {
        let mut columns = vec![0..0; positions[0]];
        columns.extend(pieces.iter().map(|piece| piece.columns.clone()));
        let name = pieces.iter().position(|piece| headings::role(piece.text()) == Some(Role::Name));
        Self { columns, name: name.map(|index| positions[index]) }
    }
}

fn words_of(line: &str) -> Vec<Piece<'_>> {
    let mut words: Vec<Piece<'_>> = Vec::new();
    for (column, (byte, c)) in line.char_indices().enumerate().filter(|(_, (_, c))| !" \t".contains(*c)) {
        let letter = Piece { line, bytes: byte..byte + c.len_utf8(), columns: column..column + 1 };
        if let Some(word) = words.last_mut().filter(|word| word.bytes.end == byte) {
            *word = word.joined_with(&letter);
        } else if words.len() > MOST_CELLS {
            break;
        } else {
            words.push(letter);
        }
    }
    words
}

/// Cells are set apart by two spaces or more where that fits, and otherwise by single ones.
fn pieces_of<'a>(line: &'a str, header: Option<&Header>) -> Vec<Piece<'a>> {
    let mut words = words_of(line);
    let phrases = words.chunk_by(|a, b| &line[a.bytes.end..b.bytes.start] == " ");
    let phrases: Vec<Piece<'a>> = phrases.map(|run| run[0].joined_with(&run[run.len() - 1])).collect();
    let Some(header) = header else {
        let is_several_numbers =
            |phrase: &Piece<'_>| phrase.text().contains(' ') && phrase.text().split(' ').all(is_number);
        return if phrases.len() > 1 && !phrases.iter().any(is_several_numbers) { phrases } else { words };
    };
    if phrases.len() == header.columns.len()
        || (phrases.len() > 1 && under_headings(&phrases, header).is_some())
    {
        return phrases;
    }
    // Where single spaces set cells apart, the words too many belong to the name.
    if let Some(name) = header.name
        && words.len() > header.columns.len()
    {
        let last = name + words.len() - header.columns.len();
        let whole_name = words[name].joined_with(&words[last]);
        words.splice(name..=last, [whole_name]);
    }
    words
}

/// In a row with a gap, each cell belongs to the heading above it, and must not slide left into the gap.
fn positions_of(pieces: &[Piece<'_>], header: Option<&Header>) -> Vec<usize> {
    header.and_then(|header| under_headings(pieces, header)).unwrap_or_else(|| (0..pieces.len()).collect())
}

/// The column of each cell, if there are too few and each stands under a heading of its own.
fn under_headings(pieces: &[Piece<'_>], header: &Header) -> Option<Vec<usize>> {
    if pieces.len() >= header.columns.len() {
        return None;
    }
    let mut positions = Vec::new();
    for piece in pieces {
        let overlaps =
            |heading: &Range<usize>| heading.start < piece.columns.end && piece.columns.start < heading.end;
        let mut above = (0..header.columns.len()).filter(|&position| overlaps(&header.columns[position]));
        positions.push(above.next().filter(|_| above.next().is_none())?);
    }
    positions.is_sorted_by(|a, b| a < b).then_some(positions)
}

/// A title can mention the loops too, so a later line with the weights as well takes over.
fn is_header(pieces: &[Piece<'_>], follows_another: bool) -> bool {
    if !(2..=MOST_HEADINGS).contains(&pieces.len()) || pieces.iter().any(|piece| is_number(piece.text())) {
        return false;
    }
    let meanings: Vec<Meaning> = pieces.iter().map(|piece| headings::meaning(piece.text())).collect();
    let names = |wanted: Role| {
        meanings.iter().any(|meaning| matches!(meaning, Meaning::Role(role, _) if *role == wanted))
    };
    let machines = meanings.iter().filter(|meaning| matches!(meaning, Meaning::Machine(_))).count();
    let has_times = machines > 1 || (names(Role::Name) && (names(Role::Time) || names(Role::Times)));
    has_times || (names(Role::Loops) && (!follows_another || names(Role::Weight)))
}

/// R and pandas print a number before each row, and no heading above it.
fn has_row_numbers<'a>(headings: &[Piece<'_>], rows: impl Iterator<Item = &'a str>) -> bool {
    let rows: Vec<Vec<Piece<'_>>> = rows.take(SAMPLE_ROWS).map(words_of).collect();
    let Some(name) = headings.iter().position(|piece| headings::role(piece.text()) == Some(Role::Name))
    else {
        // Without names a row has no words to spare, so the table's reader can count its cells.
        return false;
    };
    let fits = |words: &Vec<Piece<'_>>| {
        words.len() > headings.len() && words[..=name].iter().all(|word| is_number(unquoted(word.text())))
    };
    let numbers: Option<Vec<u64>> =
        rows.iter().map(|words| unquoted(words.first()?.text()).parse().ok()).collect();
    let count_up = numbers.is_some_and(|numbers| {
        numbers.first().is_some_and(|&first| first <= 1) && numbers.is_sorted_by(|a, b| a + 1 == *b)
    });
    rows.len() > 1 && count_up && rows.iter().all(fits)
}
