//! Cutting a file into blocks: a size, the rows that it promises, and whatever stands between them.

use crate::format::file::grid::MOST_CELLS;
use crate::format::file::headings;
use crate::format::file::numbers::is_number;
use crate::format::file::role::Role;
use crate::model::limits;

const MOST_BLOCKS: usize = 500;
/// Taillard's size is followed by a seed and two bounds.
const MOST_NUMBERS_IN_A_SIZE: usize = 6;
/// A line of text with more words is a sentence, and no table's header.
const MOST_WORDS_IN_A_HEADER: usize = 6;
/// In bytes, likewise.
const LONGEST_HEADER: usize = 200;

/// A line that is not empty.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    /// From 0.
    pub number: usize,
    pub text: &'a str,
    /// How many numbers it has. 0 if it has words.
    pub width: usize,
}

impl<'a> Line<'a> {
    fn new(number: usize, text: &'a str) -> Self {
        let mut line = Self { number, text: text.trim(), width: 0 };
        let is_digits = |item: &str| {
            item.contains(|c: char| c.is_ascii_digit())
                && item.bytes().all(|byte| byte.is_ascii_digit() || b"-.,".contains(&byte))
        };
        if line.items().all(is_digits) {
            line.width = line.items().count();
        }
        line
    }

    /// Commas set numbers apart only where nothing else does, so `1,5 2,5` is two numbers.
    pub fn items(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let is_spaced = self.text.contains([' ', '\t', ';']);
        let is_separator = move |c: char| c.is_whitespace() || c == ';' || (c == ',' && !is_spaced);
        self.text.split(is_separator).map(|item| item.trim_end_matches(',')).filter(|item| !item.is_empty())
    }

    pub fn is_numbers(&self) -> bool {
        self.width > 0
    }

    fn is_label_of_times(&self) -> bool {
        let label = self.text.to_lowercase();
        label.starts_with("processing times") || label.trim_end_matches([':', ' ']) == "times"
    }

    fn could_head_a_job_table(&self) -> bool {
        let words = || {
            self.text.split(|c: char| c.is_whitespace() || ",;|".contains(c)).filter(|word| !word.is_empty())
        };
        let is_role = |word: &str| matches!(headings::role(word), Some(Role::Loops | Role::Weight));
        !self.is_numbers() && words().count() <= MOST_WORDS_IN_A_HEADER && words().any(is_role)
    }
}

pub struct Block<'a> {
    /// The text before it, back to the last block.
    pub preamble: &'a [Line<'a>],
    /// The lines of its size, and the two numbers in them.
    pub size_lines: &'a [Line<'a>],
    pub first: usize,
    pub second: usize,
    /// Whether "processing times" stands between its size and its rows, as in Taillard's own files.
    pub is_labelled: bool,
    /// The lines of numbers up to the next text or block.
    pub rows: &'a [Line<'a>],
    /// What follows them, up to the next block's preamble.
    pub rest: &'a [Line<'a>],
}

pub fn lines_of(text: &str) -> Vec<Line<'_>> {
    let is_blank = |line: &str| line.chars().all(|c| c.is_whitespace() || c == ',' || c == ';');
    let filled = text.lines().enumerate().filter(|(_, line)| !is_blank(line));
    filled.take(MOST_CELLS).map(|(number, line)| Line::new(number, line)).collect()
}

/// Empty if the file is a table. `has_machines` says that the user gave their number, as a job table needs.
pub fn blocks<'a>(lines: &'a [Line<'a>], has_machines: bool) -> Vec<Block<'a>> {
    let Some(first_numbers) = lines.iter().position(Line::is_numbers) else {
        return Vec::new();
    };
    let Some(first) = block_at(lines, first_numbers, 0).filter(|block| !block.is_a_table(has_machines))
    else {
        return Vec::new();
    };
    let mut end = first.end(first_numbers);
    let mut blocks = vec![first];
    let mut rest_start = end;
    let mut index = end;
    while index < lines.len() && blocks.len() < MOST_BLOCKS {
        let may_begin = index == end || !lines[index - 1].is_numbers();
        let text_before = if may_begin {
            lines[end..index].iter().rev().take_while(|line| !line.is_numbers()).count()
        } else {
            0
        };
        let found = if may_begin && lines[index].is_numbers() {
            block_at(lines, index, index - text_before)
        } else {
            None
        };
        let Some(block) = found.filter(Block::fits_its_size) else {
            index += lines[index..]
                .iter()
                .take_while(|line| line.is_numbers() == lines[index].is_numbers())
                .count();
            continue;
        };
        if let Some(last) = blocks.last_mut() {
            last.rest = &lines[rest_start..index - text_before];
        }
        end = block.end(index);
        rest_start = end;
        index = end;
        blocks.push(block);
    }
    if let Some(last) = blocks.last_mut() {
        last.rest = &lines[rest_start..];
    }
    blocks
}

/// The block whose size is at this index, if a size and a row stand there.
fn block_at<'a>(lines: &'a [Line<'a>], index: usize, preamble_start: usize) -> Option<Block<'a>> {
    // The two numbers may have a line each.
    let size_length = if lines[index].width == 1 && lines.get(index + 1)?.width == 1 { 2 } else { 1 };
    let size_lines = &lines[index..index + size_length];
    let mut numbers = size_lines.iter().flat_map(Line::items).map(|item| item.parse::<usize>().ok());
    let mut next_size = || numbers.next()?.filter(|size| (1..=limits::JOBS).contains(size));
    let first = next_size()?;
    let second = next_size()?;
    let is_labelled = lines.get(index + size_length)?.is_label_of_times();
    let following = &lines[index + size_length + usize::from(is_labelled)..];
    let mut block = Block {
        preamble: &lines[preamble_start..index],
        size_lines,
        first,
        second,
        is_labelled,
        rows: &following[..following.iter().take_while(|line| line.is_numbers()).count()],
        rest: &[],
    };
    if block.rows.is_empty() || lines[index].width > MOST_NUMBERS_IN_A_SIZE {
        return None;
    }
    // The next instance's size may follow at once.
    let promised = block.promised_rows().unwrap_or(block.rows.len());
    if block.rows.get(promised).is_some_and(|next| next.width != block.rows[0].width) {
        block.rows = &block.rows[..promised];
    }
    Some(block)
}

impl Block<'_> {
    /// How many rows the size promises, going by the width of the first.
    pub fn promised_rows(&self) -> Option<usize> {
        let width = self.rows[0].width;
        let has_pairs = width == 2 * self.second
            && self.rows.get(..self.first).is_some_and(|rows| rows.iter().all(|row| row.width == width));
        if has_pairs && !self.is_labelled {
            Some(self.first)
        } else if width == self.first {
            Some(self.second)
        } else if width == self.second || width == 2 * self.second {
            Some(self.first)
        } else {
            None
        }
    }

    /// As in OR-Library's `instance car1`.
    pub fn library_name(&self) -> Option<&str> {
        self.preamble.iter().rev().find_map(|line| line.text.strip_prefix("instance "))
    }

    fn fits_its_size(&self) -> bool {
        self.promised_rows() == Some(self.rows.len())
    }

    fn end(&self, size_index: usize) -> usize {
        size_index + self.size_lines.len() + usize::from(self.is_labelled) + self.rows.len()
    }

    /// Whether its size is more likely a table's first row.
    fn is_a_table(&self, has_machines: bool) -> bool {
        if self.is_labelled || (self.library_name().is_some() && self.fits_its_size()) {
            return false;
        }
        let numbers_columns =
            self.size_lines[0].items().zip(1..).all(|(item, number)| item.parse() == Ok(number));
        if numbers_columns && !self.fits_its_size() {
            return true;
        }
        let size_width = self.size_lines[0].width;
        let has_header = self.preamble.last().is_some_and(|line| {
            let is_title =
                line.text.starts_with('#') || line.text.len() > LONGEST_HEADER || line.items().any(is_number);
            line.items().count() == self.rows[0].width && !is_title
        });
        if size_width == self.rows[0].width {
            let is_plain_size = size_width == 2 && self.first > 2 && self.fits_its_size();
            return !is_plain_size || has_machines || has_header;
        }
        let is_narrow_size = size_width <= 3 && size_width < self.rows[0].width;
        self.preamble.iter().any(Line::could_head_a_job_table)
            || !(self.fits_its_size() || (is_narrow_size && !has_header))
    }
}
