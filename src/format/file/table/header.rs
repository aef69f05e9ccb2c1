//! Finding a table's header, and which way its jobs run.

use crate::format::file::grid::{Cell, Grid, Line};
use crate::format::file::headings::{self, Fit, Meaning, meaning};
use crate::format::file::options::{Direction, ReadOptions};
use crate::format::file::role::Role;

/// A header is looked for this far down, and this far to the right.
const REACH: usize = 100;
/// A row of units or a comment may stand between a heading and its first number.
const LINES_TO_FIRST_NUMBER: usize = 3;
/// What numbers under a heading add to its header's strength. A role adds 2 to 4, by how well it is named.
const NUMBERS_BONUS: usize = 2;
/// What two or more machines add.
const MACHINES_BONUS: usize = 6;
/// That of two roles, or of several machines, with numbers under them.
const LEAST_STRENGTH_OF_A_TABLE: usize = 8;

/// Where a table begins, as an index into its grid's lines.
#[derive(Clone, Copy, Debug)]
pub enum Start {
    Header(usize),
    /// The first job's line, with no header above it.
    Bare(usize),
}

/// How much a grid looks like a job table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Likeness {
    strength: usize,
    pub names_loops: bool,
}

impl Likeness {
    pub fn is_table(self) -> bool {
        self.names_loops || self.strength >= LEAST_STRENGTH_OF_A_TABLE
    }
}

/// A row or a column that could be the header.
struct Candidate {
    /// The index of its line, or of its first one if jobs go across.
    line: usize,
    direction: Direction,
    likeness: Likeness,
}

pub fn likeness(grid: &Grid) -> Likeness {
    best(candidates(grid)).map(|candidate| candidate.likeness).unwrap_or_default()
}

/// The index of the table's first line, if its jobs go across.
pub fn first_line_across(grid: &Grid, options: &ReadOptions) -> Option<usize> {
    let first_wide_line = grid.lines.iter().position(|line| line.cells.len() > 1);
    let first_wide_line =
        first_wide_line.map(|index| index + usize::from(spans_numbers(&grid.lines[index..])));
    let mut candidates = candidates(grid);
    match options.direction {
        Some(Direction::Down) => return None,
        Some(Direction::Across) => {
            candidates.retain(|candidate| candidate.direction == Direction::Across);
            return Some(best(candidates).map(|best| best.line).or(first_wide_line).unwrap_or(0));
        }
        None => {}
    }
    // Whoever lists the columns means those that they see, unless the loops plainly go across.
    if options.roles.is_some() {
        candidates.retain(|candidate| candidate.likeness.names_loops);
    }
    match best(candidates) {
        Some(best) => (best.direction == Direction::Across).then_some(best.line),
        None if options.roles.is_some() => None,
        None => first_wide_line.filter(|&index| lists_jobs(&grid.lines[index])),
    }
}

/// For a grid whose jobs go down. `None` if it has neither a header nor a number.
pub fn start(grid: &Grid, options: &ReadOptions) -> Option<Start> {
    let mut candidates = candidates(grid);
    candidates.retain(|candidate| candidate.direction == Direction::Down);
    if let Some(best) = best(candidates) {
        return Some(Start::Header(best.line));
    }
    let first = grid.lines.iter().position(Line::has_value)?;
    let line = &grid.lines[first];
    if !line.has_number() && headings::role(&line.cells[0].text) == Some(Role::Name) {
        // Its values are headings whose formulas failed.
        return Some(Start::Header(first));
    }
    let wants_loops = options.roles.iter().flatten().any(|&role| role == Some(Role::Loops));
    if !wants_loops && grid.lines.get(first + 1).is_some_and(|next| numbers_the_columns(line, next)) {
        return Some(Start::Header(first));
    }
    let is_wide_enough = |above: &usize| 2 * grid.lines[*above].cells.len() > line.cells.len();
    Some(first.checked_sub(1).filter(is_wide_enough).map_or(Start::Bare(first), Start::Header))
}

/// Whether a first row is `J1, J2, …`, or its corner says that machines go down.
fn lists_jobs(line: &Line) -> bool {
    let corner = &line.cells[0].text;
    line.texts().skip(1).all(headings::is_job_label)
        || headings::rows_by_corner(corner) == Some(Role::Machine)
        || (headings::role(corner) == Some(Role::Machine)
            && (line.texts().skip(1).all(|text| headings::role(text).is_none())
                || line.texts().filter(|text| headings::is_job_label(text)).count() > 1))
}

/// Whether a line is a header such as `Job, 1, 2, 3`, or the `0, 1, 2` that pandas writes.
fn numbers_the_columns(line: &Line, next: &Line) -> bool {
    let corner = &line.cells[0];
    let has_corner =
        headings::role(&corner.text).is_some() || headings::rows_by_corner(&corner.text).is_some();
    let numbers: Option<Vec<usize>> =
        line.texts().skip(has_corner.into()).map(|text| text.parse().ok()).collect();
    let Some(numbers) = numbers.filter(|numbers| numbers.len() > 1) else {
        return false;
    };
    let counts_up = numbers[0] <= 1 && numbers.is_sorted_by(|a, b| a.checked_add(1) == Some(*b));
    counts_up
        && (has_corner || next.cells.len() == line.cells.len() + 1 || (numbers[0] == 0 && numbers.len() > 2))
}

/// Whether a heading in the first line spans `1, 2, 3` in the second, which is then the header.
fn spans_numbers(lines: &[Line]) -> bool {
    let [upper, lower, first_job, ..] = lines else {
        return false;
    };
    let corner = &lower.cells[0];
    (!corner.is_value() || corner.position > first_job.cells[0].position)
        && numbers_the_columns(lower, first_job)
        && lower.cells[1..].iter().any(|cell| upper.get(cell.position).is_none())
}

/// One that names the loops wins, then the strongest, then the first.
fn best(candidates: Vec<Candidate>) -> Option<Candidate> {
    candidates
        .into_iter()
        .rev()
        .max_by_key(|candidate| (candidate.likeness.names_loops, candidate.likeness.strength))
}

/// A header has an anchor: a heading for loops or times, with numbers under it or beside it.
fn candidates(grid: &Grid) -> Vec<Candidate> {
    let lines = &grid.lines[..grid.lines.len().min(REACH)];
    let meanings: Vec<Vec<Meaning>> =
        lines.iter().map(|line| line.texts().take(REACH).map(meaning).collect()).collect();
    let search = Search { lines, meanings };
    let mut found = Vec::new();
    for (index, meanings) in search.meanings.iter().enumerate() {
        for (offset, &meaning) in meanings.iter().enumerate().filter(|(_, meaning)| is_anchor(**meaning)) {
            found.extend(search.down(index, offset, meaning));
            found.extend(search.across(index, offset, meaning));
        }
    }
    found
}

fn is_anchor(meaning: Meaning) -> bool {
    matches!(
        meaning,
        Meaning::Role(Role::Loops | Role::Time | Role::Times, _) | Meaning::Machine(_) | Meaning::Process
    )
}

struct Search<'a> {
    lines: &'a [Line],
    /// Of each line's first cells.
    meanings: Vec<Vec<Meaning>>,
}

impl Search<'_> {
    fn has_below(&self, index: usize, position: usize, is_wanted: fn(&Cell) -> bool) -> bool {
        let mut below = self.lines[index + 1..].iter().take(LINES_TO_FIRST_NUMBER);
        below.any(|line| line.get(position).is_some_and(is_wanted))
    }

    /// Such a line is the header, and the one above it only its upper half.
    fn is_line_of_machines(&self, index: usize) -> bool {
        self.lines.get(index).is_some_and(|line| !line.has_number())
            && count_machines(&self.meanings[index]) > 1
    }

    /// The line as a header, anchored at the cell with this offset among its cells.
    fn down(&self, index: usize, offset: usize, anchor: Meaning) -> Option<Candidate> {
        let line = &self.lines[index];
        if self.is_line_of_machines(index + 1) {
            return None;
        }
        let position = line.cells[offset].position;
        let has_numbers = match anchor {
            Meaning::Machine(_) | Meaning::Role(Role::Times, _) => {
                self.has_below(index, position, Cell::is_like_a_value)
            }
            _ => self.has_below(index, position, Cell::is_value),
        };
        let is_lone_title =
            line.cells.len() == 1 && self.lines.get(index + 1).is_some_and(|next| next.cells.len() > 1);
        let names_loops = match anchor {
            Meaning::Role(Role::Loops, fit) => fit > Fit::Mention || (has_numbers && !is_lone_title),
            _ if !has_numbers
                || is_lone_title
                || line.has_number()
                || spans_numbers(&self.lines[index..]) =>
            {
                return None;
            }
            _ => false,
        };
        let strength = strength(&self.meanings[index]) + if has_numbers { NUMBERS_BONUS } else { 0 };
        Some(Candidate {
            line: index,
            direction: Direction::Down,
            likeness: Likeness { strength, names_loops },
        })
    }

    /// The cell's column as a header.
    fn across(&self, index: usize, offset: usize, anchor: Meaning) -> Option<Candidate> {
        let line = &self.lines[index];
        let position = line.cells[offset].position;
        if !line.cells.get(offset + 1)?.is_value() || self.has_below(index, position, Cell::is_number) {
            return None;
        }
        let first = self.first_line_of(index, position);
        let column: Vec<Meaning> =
            (first..self.lines.len()).filter_map(|index| self.meaning_at(index, position)).collect();
        let names_loops = matches!(anchor, Meaning::Role(Role::Loops, _));
        let strength = strength(&column) + NUMBERS_BONUS;
        // Jobs are often called Etch or Bake too, so those are machines only under a row of the jobs' names.
        let top = &self.lines[first];
        let heads_jobs = headings::role(top.text(position)) == Some(Role::Name) && !lists_jobs(top);
        if anchor == Meaning::Process && (top.has_value() || heads_jobs) {
            return None;
        }
        // To the right of the jobs' names, machines that repeat say what each row is about.
        let is_jobs_name =
            |cell: &Cell| cell.position < position && headings::role(&cell.text) == Some(Role::Name);
        let is_the_same = |other: &&Line| other.text(position) == line.text(position);
        let repeats = self.lines[first..].iter().filter(is_the_same).count() > 1;
        if repeats && top.cells.iter().take(REACH).any(is_jobs_name) {
            return None;
        }
        // One job that is called M1 makes no header.
        if !names_loops && strength < LEAST_STRENGTH_OF_A_TABLE {
            return None;
        }
        Some(Candidate {
            line: first,
            direction: Direction::Across,
            likeness: Likeness { strength, names_loops },
        })
    }

    /// Where a table begins that has this line, and its headings at this position.
    fn first_line_of(&self, index: usize, position: usize) -> usize {
        let width = self.lines[index].cells.len();
        let belongs = |&above: &usize| {
            let cells = &self.lines[above].cells;
            cells.len() > 1 && (2 * cells.len() > width || self.may_have_gaps(above, position))
        };
        index - (0..index).rev().take_while(belongs).count()
    }

    /// Where a job has several columns, its name and its weight may stand in the first one alone.
    fn may_have_gaps(&self, index: usize, position: usize) -> bool {
        match self.meaning_at(index, position) {
            Some(Meaning::Role(Role::Name | Role::Weight | Role::Loops, fit)) => fit > Fit::Mention,
            _ => {
                self.lines[index].cells[0].position == position + 1
                    && self
                        .lines
                        .get(index + 1)
                        .is_some_and(|below| headings::is_of_one_loop(below.text(position)))
            }
        }
    }

    fn meaning_at(&self, index: usize, position: usize) -> Option<Meaning> {
        let offset = self.lines[index].cells.binary_search_by_key(&position, |cell| cell.position).ok()?;
        self.meanings[index].get(offset).copied()
    }
}

/// The more roles a header names, and the better, the stronger it is.
fn strength(meanings: &[Meaning]) -> usize {
    let best_fit = |wanted: Role| {
        let fit_of = |meaning: &Meaning| match *meaning {
            Meaning::Role(role, fit) if role == wanted => Some(fit),
            _ => None,
        };
        meanings.iter().filter_map(fit_of).max()
    };
    let points = |fit: Fit| match fit {
        Fit::Mention => 2,
        Fit::Synonym => 3,
        Fit::Exact => 4,
    };
    let of_roles: usize = Role::ALL.into_iter().filter_map(best_fit).map(points).sum();
    of_roles + if count_machines(meanings) > 1 { MACHINES_BONUS } else { 0 }
}

fn count_machines(meanings: &[Meaning]) -> usize {
    meanings.iter().filter(|meaning| matches!(meaning, Meaning::Machine(_) | Meaning::Process)).count()
}
