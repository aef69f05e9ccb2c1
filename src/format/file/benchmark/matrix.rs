//! One block's rows, as each job's times.

use super::blocks::{Block, Line};
use crate::error::{Error, ErrorKind};
use crate::format::file::foreign::JOB_SHOP;
use crate::format::file::numbers::{Evidence, evidence, is_number, plain};
use crate::format::file::options::{DecimalMark, Direction, ReadOptions};
use crate::format::file::refusal::{Doubt, Refusal};
use crate::format::file::report::Report;
use crate::model::ProcessingTime;
use crate::text::words::{counted, joined, quoted};

type Matrix = Vec<Vec<ProcessingTime>>;

/// Job by job, machine by machine.
pub fn times(block: &Block<'_>, options: &ReadOptions, report: &mut Report) -> Result<Matrix, Refusal> {
    if has_job_numbers(block) {
        report.leave_out(|| "the job’s number before each row".into());
        return Ok(read_matrix(block.rows, options, report)?.iter().map(|row| row[1..].to_vec()).collect());
    }
    let width = block.rows[0].width;
    let routes = listed_routes(block);
    let rows = if routes.is_some() { &block.rows[..block.first] } else { block.rows };
    check_shape(block, rows)?;
    let matrix = read_matrix(rows, options, report)?;
    if let Some(routes) = routes {
        check_one_route(routes.iter().map(|line| (line, line.items().collect())))?;
        return Ok(matrix);
    }
    if rows.len() == block.first && width == 2 * block.second {
        return from_pairs(rows, matrix, report);
    }
    report.preview.direction = Some(options.direction.unwrap_or_default());
    let direction = options.direction.map_or_else(|| direction_by_size(block, report), Ok)?;
    report.preview.direction = Some(direction);
    Ok(match direction {
        Direction::Down => matrix,
        Direction::Across => (0..width).map(|job| matrix.iter().map(|row| row[job]).collect()).collect(),
    })
}

/// Whether each job's row has one number too many, and those count the rows.
fn has_job_numbers(block: &Block<'_>) -> bool {
    let has_shape =
        block.rows.len() == block.first && block.rows.iter().all(|row| row.width == block.second + 1);
    let numbers: Vec<&str> = block.rows.iter().filter_map(|row| row.items().next()).collect();
    has_shape
        && block.first > block.second
        && numbers.is_sorted_by_key(|number| number.parse::<usize>().ok())
        && is_permutation(numbers.into_iter())
}

/// Taillard's job shops have a second matrix after the times, with each job's machines.
pub fn listed_routes<'a>(block: &Block<'a>) -> Option<&'a [Line<'a>]> {
    let jobs = block.first;
    let second_matrix = match block.rest {
        _ if block.rows.len() == 2 * jobs => &block.rows[jobs..],
        [label, rest @ ..] if block.rows.len() == jobs && !label.is_numbers() => rest.get(..jobs)?,
        _ => return None,
    };
    let is_route = |line: &Line<'_>| line.width == block.second && is_permutation(line.items());
    (block.second > 1 && second_matrix.iter().all(is_route)).then_some(second_matrix)
}

/// Whether they are the numbers from 0 or from 1 on, in some order.
fn is_permutation<'a>(items: impl Iterator<Item = &'a str>) -> bool {
    let Some(mut numbers) = items.map(|item| item.parse().ok()).collect::<Option<Vec<usize>>>() else {
        return false;
    };
    numbers.sort_unstable();
    numbers
        .first()
        .is_some_and(|&first| first <= 1 && numbers.iter().copied().eq(first..first + numbers.len()))
}

fn check_shape(block: &Block<'_>, rows: &[Line<'_>]) -> Result<(), Error> {
    let size_line = block.size_lines[0].number;
    let width = rows[0].width;
    if let Some(other) = rows.iter().find(|row| row.width != width) {
        let hint = if block.promised_rows().is_none() {
            ". If it is a flexible job shop, Loopshop cannot solve it"
        } else {
            ""
        };
        let cause =
            format!("this row has {}, but the first has {width}{hint}", counted(other.width, "number"));
        return Err(Error::invalid(cause).on_line(other.number));
    }
    let is_short = block.promised_rows().is_some_and(|promised| rows.len() < promised);
    if let Some(next) =
        block.rest.first().filter(|next| is_short && !next.is_numbers() && next.items().any(is_number))
    {
        let cause = format!("a row of times should hold only numbers, not {}", quoted(next.text));
        return Err(Error::invalid(cause).on_line(next.number));
    }
    let cause = match block.promised_rows() {
        Some(promised) if promised == rows.len() => return Ok(()),
        Some(promised) => format!("{} should follow, not {}", counted(promised, "row"), rows.len()),
        None => format!(
            "this promises {} and {}, but {} of {} follow",
            counted(block.first, "job"),
            counted(block.second, "machine"),
            counted(rows.len(), "row"),
            counted(width, "number")
        ),
    };
    Err(Error::invalid(cause).on_line(size_line))
}

fn read_matrix(rows: &[Line<'_>], options: &ReadOptions, report: &mut Report) -> Result<Matrix, Refusal> {
    let mut matrix = Vec::new();
    for line in rows {
        let mut times = Vec::with_capacity(line.width);
        for item in line.items() {
            if matches!(evidence(item), Some(Evidence::Doubtful(DecimalMark::Comma))) {
                report.preview.decimal_mark = Some(options.decimal_mark.unwrap_or_default());
                if options.decimal_mark.is_none() {
                    let cause = format!(
                        "line {}: {} could have decimals or thousands",
                        line.number + 1,
                        quoted(item)
                    );
                    return Err(Doubt::DecimalMark.because(cause));
                }
            }
            let time = if item.contains([',', '.']) {
                plain(item, options.decimal_mark.unwrap_or_default()).parse()
            } else {
                item.parse()
            };
            times.push(time.map_err(|error: Error| error.on_line(line.number))?);
        }
        matrix.push(times);
    }
    Ok(matrix)
}

fn from_pairs(rows: &[Line<'_>], matrix: Matrix, report: &mut Report) -> Result<Matrix, Refusal> {
    if !is_permutation(rows[0].items().step_by(2)) {
        let cause = "each row should hold pairs of a machine and a time, with every machine once";
        return Err(Error::invalid(cause).on_line(rows[0].number).into());
    }
    let route = check_one_route(rows.iter().map(|line| (line, line.items().step_by(2).collect())))?;
    if !route.is_sorted_by_key(|machine| machine.parse::<usize>().ok()) {
        report.note(format!("all jobs take the file’s machines in the order {}", joined(route, ", ")));
    }
    Ok(matrix.into_iter().map(|pairs| pairs.into_iter().skip(1).step_by(2).collect()).collect())
}

/// Each job's line with its machines. Returns the route that they share.
fn check_one_route<'a>(
    mut routes: impl Iterator<Item = (&'a Line<'a>, Vec<&'a str>)>,
) -> Result<Vec<&'a str>, Error> {
    let first = routes.next().map(|(_, route)| route).unwrap_or_default();
    match routes.find(|(_, route)| *route != first) {
        Some((line, _)) => Err(Error::new(ErrorKind::Unsupported, JOB_SHOP).on_line(line.number)),
        None => Ok(first),
    }
}

/// The size is taken as jobs and then machines. Where the rows could as well be meant the other way, that is said.
fn direction_by_size(block: &Block<'_>, report: &mut Report) -> Result<Direction, Refusal> {
    let rows = block.rows.len();
    let has_a_row_per_machine = rows == block.second;
    if has_a_row_per_machine && !block.is_labelled && block.first <= block.second {
        report.note(format!(
            "each of the {rows} rows is read as a machine, as in Taillard’s files; if each is a job, set the direction to down"
        ));
    }
    if has_a_row_per_machine {
        return Ok(Direction::Across);
    }
    if block.first > block.second {
        return Ok(Direction::Down);
    }
    Err(Doubt::Direction.because(format!(
        "line {}: “{1} {2}” could be {1} jobs on {2} machines, or {1} machines with {2} jobs",
        block.size_lines[0].number + 1,
        block.first,
        block.second
    )))
}
