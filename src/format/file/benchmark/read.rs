//! Choosing one of a file's instances, and accounting for the lines around its matrix.

use super::blocks::{self, Block, Line};
use super::matrix;
use crate::error::Error;
use crate::format::file::grid::{Cell, Grid};
use crate::format::file::headings;
use crate::format::file::options::ReadOptions;
use crate::format::file::refusal::Refusal;
use crate::format::file::report::{PREVIEW_ROWS, Report};
use crate::format::file::role::Role;
use crate::model::{Instance, Job, Times, Weight};
use crate::text::words::{counted, grouped, quoted};

const MOST_TITLE_ROWS: usize = 100;
const PREVIEW_COLUMNS: usize = 40;
/// In the files of Ruiz and Stützle, each line under this has a release date, a due date, a −1 and a weight.
const DATES_AND_WEIGHTS: &str = "Reldue";

/// Whether a workbook's first line of numbers is short enough to be a size.
pub fn may_be_in(grid: &Grid) -> bool {
    let first = grid.lines.iter().find(|line| line.has_value());
    first.is_some_and(|line| {
        line.cells.len() == 2 && line.cells.iter().all(Cell::is_number) && line.number < MOST_TITLE_ROWS
    })
}

/// `None` if the text is no such file.
pub fn read(text: &str, options: &ReadOptions, report: &mut Report) -> Result<Option<Instance>, Refusal> {
    // The user who says what the columns hold has a table.
    if options.roles.is_some() {
        return Ok(None);
    }
    let lines = blocks::lines_of(text);
    let blocks = blocks::blocks(&lines, options.machines.is_some());
    if blocks.is_empty() {
        return Ok(None);
    }
    let names: Vec<String> = blocks.iter().map(name_of).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let block = &blocks[report.choose_part(&names, "instances", options.part.as_deref())?];
    let first_rows = block.rows.iter().take(PREVIEW_ROWS);
    report.preview.rows =
        first_rows.map(|row| row.items().take(PREVIEW_COLUMNS).map(String::from).collect()).collect();

    let times = matrix::times(block, options, report)?;
    if blocks.len() > 1 {
        report.leave_out(|| counted(blocks.len() - 1, "other instance"));
    }
    leave_out(block.preamble, report);
    if let Some(size) = block.size_lines.first().filter(|size| size.width > 2) {
        report.leave_out(|| {
            format!("what follows the size in line {} ({})", size.number + 1, quoted(size.text))
        });
    }
    let weights = read_rest(block, times.len(), report)?;

    let machines = options.machines.unwrap_or(times[0].len() as u32);
    let weight_of = |job: usize| weights.get(job).copied().unwrap_or(Weight::ONE);
    let jobs = times
        .into_iter()
        .enumerate()
        .map(|(job, row)| Job::new(1, weight_of(job)).with_times(Times::Table([row].into())));
    Ok(Some(Instance::new(machines, jobs.collect())?))
}

/// OR-Library's `instance car1`, a label such as `first:`, or else the size.
fn name_of(block: &Block<'_>) -> String {
    let labelled = block
        .preamble
        .last()
        .and_then(|line| line.text.strip_suffix(':'))
        .filter(|label| !label.contains(','));
    match block.library_name().or(labelled) {
        Some(name) => name.trim().into(),
        None => format!("{} on {}", counted(block.first, "job"), counted(block.second, "machine")),
    }
}

/// Returns the weights, if they follow the matrix under a label. All else is named as left out.
fn read_rest(block: &Block<'_>, jobs: usize, report: &mut Report) -> Result<Vec<Weight>, Error> {
    let mut rest = block.rest;
    if matrix::listed_routes(block).is_some() && block.rows.len() == jobs {
        rest = &rest[1 + jobs..];
    }
    let mut weights = Vec::new();
    while let [first, following @ ..] = rest {
        let numbers = &following[..following.iter().take_while(|line| line.is_numbers()).count()];
        let (section, later) = rest.split_at(1 + numbers.len());
        rest = later;
        let per_job = |width: usize| numbers.len() == jobs && numbers.iter().all(|line| line.width == width);
        let is_one_line = matches!(numbers, [line] if line.width == jobs);
        if weights.is_empty() && first.text == DATES_AND_WEIGHTS && per_job(4) {
            weights = read_weights(numbers, 3)?;
            report.leave_out(|| format!("the dates under line {}", first.number + 1));
        } else if weights.is_empty()
            && headings::role(first.text) == Some(Role::Weight)
            && (per_job(1) || is_one_line)
        {
            weights = read_weights(numbers, 0)?;
        } else {
            leave_out(section, report);
        }
    }
    Ok(weights)
}

/// The numbers of each line, after its first `skipped`.
fn read_weights(lines: &[Line<'_>], skipped: usize) -> Result<Vec<Weight>, Error> {
    let mut weights = Vec::new();
    for line in lines {
        for item in line.items().skip(skipped) {
            weights.push(item.parse().map_err(|error: Error| error.on_line(line.number))?);
        }
    }
    Ok(weights)
}

fn leave_out(lines: &[Line<'_>], report: &mut Report) {
    match lines {
        [] => {}
        [line] => report.leave_out(|| format!("line {} ({})", grouped(line.number + 1), quoted(line.text))),
        [first, .., last] => report.leave_out(|| {
            format!(
                "lines {} to {} (from {})",
                grouped(first.number + 1),
                grouped(last.number + 1),
                quoted(first.text)
            )
        }),
    }
}
