//! Text whose columns are set apart by spaces, as people type it and as programs print it.

use std::ops::{Range, RangeInclusive};

use crate::error::Error;
use crate::format::file::grid::{Content, Grid, MOST_CELLS, Origin};
use crate::format::file::headings::{self, Meaning};
use crate::format::file::numbers::is_number;
use crate::format::file::role::Role;

/// A line with more words is not looked at as a header.
const MOST_HEADINGS: usize = 100;
/// Enough rows to tell whether each begins with its number.
const SAMPLE_ROWS: usize = 20;
/// The characters with which programs draw a table's frame.
const BOX_DRAWING: RangeInclusive<char> = '\u{2500}'..='\u{257f}';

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
    /// The column with a list of times.
    times: Option<usize>,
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
    text.chars().all(|c| "-=+:|_ ".contains(c) || BOX_DRAWING.contains(&c))
}

impl Header {
    fn new(pieces: &[Piece<'_>], positions: &[usize]) -> Self {
        let mut columns = vec![0..0; positions[0]];
        columns.extend(pieces.iter().map(|piece| piece.columns.clone()));
        let position_of = |role: Role| {
            let index = pieces.iter().position(|piece| headings::role(piece.text()) == Some(role))?;
            Some(positions[index])
        };
        Self { columns, name: position_of(Role::Name), times: position_of(Role::Times) }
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

/// The runs of words that have single spaces between them.
fn phrases_of<'a>(words: &[Piece<'a>]) -> Vec<Piece<'a>> {
    let runs = words.chunk_by(|a, b| &a.line[a.bytes.end..b.bytes.start] == " ");
    runs.map(|run| run[0].joined_with(&run[run.len() - 1])).collect()
}

/// Cells are set apart by two spaces or more where that fits, and otherwise by single ones.
fn pieces_of<'a>(line: &'a str, header: Option<&Header>) -> Vec<Piece<'a>> {
    let words = words_of(line);
    let phrases = phrases_of(&words);
    let Some(header) = header else {
        return if phrases.len() > 1 && !phrases.iter().any(is_several_cells) { phrases } else { words };
    };
    let is_remark = line.starts_with('[') && line.trim_end().ends_with(']');
    // A single space may be all that stands between a row's number and its name.
    let is_number_in_name = header.columns[0].is_empty()
        && words.len() == header.columns.len()
        && phrases.first().is_some_and(|first| first.text().contains(' '));
    if is_number_in_name && !is_remark {
        return words;
    }
    if is_remark
        || phrases.len() == header.columns.len()
        || (phrases.len() > 1 && under_headings(&phrases, header).is_some())
    {
        return phrases;
    }
    fitted(words, header)
}

/// As in `3 2` or `loops weight`, where narrow columns leave a single space.
fn is_several_cells(phrase: &Piece<'_>) -> bool {
    let words = || phrase.text().split(' ');
    let is_heading = |word: &&str| {
        matches!(
            headings::meaning(word),
            Meaning::Role(Role::Loops | Role::Weight, _) | Meaning::Machine(Some(_))
        )
    };
    phrase.text().contains(' ')
        && (words().all(is_number) || words().take(MOST_HEADINGS).take_while(is_heading).count() > 1)
}

/// Where single spaces set cells apart, the words too many belong to the name or to a list of times.
fn fitted<'a>(mut words: Vec<Piece<'a>>, header: &Header) -> Vec<Piece<'a>> {
    let mut spare = words.len().saturating_sub(header.columns.len());
    if spare == 0 {
        return words;
    }
    if let Some(name) = header.name {
        let taken = match header.times {
            Some(times) if times < name => 0,
            Some(_) => further_words_of_name(&words[name..=name + spare]),
            None => spare,
        };
        join(&mut words, name, taken);
        spare -= taken;
    }
    if let Some(times) = header.times {
        join(&mut words, times, spare);
    }
    words
}

/// Before a list of times, a number is part of the name only in a label such as `Lot 7`.
fn further_words_of_name(words: &[Piece<'_>]) -> usize {
    match words {
        [noun, mark, ..] if headings::is_job_label(noun.joined_with(mark).text()) => 1,
        _ => words.iter().rposition(|word| word.text().contains(char::is_alphabetic)).unwrap_or(0),
    }
}

fn join(words: &mut Vec<Piece<'_>>, first: usize, further: usize) {
    let whole = words[first].joined_with(&words[first + further]);
    words.splice(first..=first + further, [whole]);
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

/// R and pandas print a number or a label before each row, and no heading above it.
fn has_row_numbers<'a>(headings: &[Piece<'_>], rows: impl Iterator<Item = &'a str>) -> bool {
    // They also print the columns' types, as in `<dbl>`, and the size, as in `[3 rows x 2 columns]`.
    let rows = rows.take(SAMPLE_ROWS).filter(|row| !row.trim_start().starts_with(['<', '[']));
    let rows: Vec<Vec<Piece<'_>>> = rows.map(words_of).filter(|words| words.len() > 1).collect();
    let has_label_in_margin = |words: &Vec<Piece<'_>>| {
        let cells = phrases_of(words);
        cells.len() == headings.len() + 1 && cells[0].columns.end < headings[0].columns.start
    };
    if !rows.is_empty() && rows.iter().all(has_label_in_margin) {
        return true;
    }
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
        numbers.first().is_some_and(|&first| first <= 1)
            && numbers.is_sorted_by(|a, b| a.checked_add(1) == Some(*b))
    });
    rows.len() > 1 && count_up && rows.iter().all(fits)
}
