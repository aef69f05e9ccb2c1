//! Flow shop benchmarks, as one loop and weight 1 for each job. Each begins with a line `n m …`. Then:
//!
//! - OR-Library has a line for each job, of m pairs of a machine (from 0) and a time;
//! - Taillard has a line for each machine, of n times.

use super::grid::MOST_CELLS;
use super::{Answers, Refusal, chosen_part};
use crate::error::Error;
use crate::format::Noted;
use crate::model::times::read_time;
use crate::model::{Instance, Job, Times, Weight, limits};
use crate::text::words::{counted, shortened};

const MOST_MACHINES: usize = limits::MACHINES as usize;
const MOST_INSTANCES: usize = 500;

/// A line with its index.
type Line<'a> = (usize, &'a str);

struct Block<'a> {
    name: String,
    /// The index of the line `n m`.
    line: usize,
    jobs: usize,
    machines: usize,
    is_by_job: bool,
    rows: Vec<Line<'a>>,
}

/// `None` if the text is no such file.
pub fn read(text: &str, answers: &Answers) -> Result<Option<Noted<Instance>>, Refusal> {
    // The user who says what the columns hold has a table.
    let blocks = if answers.roles.is_some() { Vec::new() } else { blocks(text) };
    if blocks.is_empty() {
        return Ok(None);
    }
    let block =
        &blocks[chosen_part(blocks.iter().map(|block| block.name.clone()).collect(), "instances", answers)?];
    let (source, rows, columns) = match block.is_by_job {
        true => ("OR-Library", block.jobs, 2 * block.machines),
        false => ("Taillard", block.machines, block.jobs),
    };
    if block.rows.len() < rows {
        return Err(Error::invalid(format!(
            "line {}: {} should follow, not {}",
            block.line + 1,
            counted(rows, "row"),
            block.rows.len()
        ))
        .into());
    }
    let mut times = vec![Vec::new(); block.jobs];
    for (row, &(line, text)) in block.rows.iter().enumerate() {
        let at = |error: Error| error.within(format!("line {}", line + 1));
        let numbers = text.split_whitespace().take(columns + 1).map(|number| read_time(number, 0));
        let numbers = numbers.collect::<Result<Vec<u32>, _>>().map_err(at)?;
        if numbers.len() != columns {
            return Err(
                at(Error::invalid(format!("a row of this file has {}", counted(columns, "number")))).into()
            );
        }
        if !block.is_by_job {
            times.iter_mut().zip(numbers).for_each(|(times, time)| times.push(time));
        } else if numbers.iter().step_by(2).copied().eq(0..block.machines as u32) {
            times[row] = numbers.into_iter().skip(1).step_by(2).collect();
        } else {
            return Err(at(Error::invalid(
                "this job takes the machines in another order, so the file is no flow shop",
            ))
            .into());
        }
    }
    let jobs = times.into_iter().map(|row| Job::new(1, Weight::ONE).with_times(Times::Table([row].into())));
    let instance = Instance::new(answers.machines.unwrap_or(block.machines as u32), jobs.collect())?;
    Ok(Some(Noted {
        value: instance,
        notices: vec![format!(
            "read as a flow shop in {source}’s format: one loop and weight 1 for each job"
        )],
    }))
}

fn is_numbers(line: &str) -> bool {
    line.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace())
}

fn blocks(text: &str) -> Vec<Block<'_>> {
    let mut lines =
        text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty()).take(MOST_CELLS).peekable();
    let (mut blocks, mut name, mut is_after_numbers) = (Vec::new(), None, false);
    while let Some((line, text)) = lines.next().filter(|_| blocks.len() < MOST_INSTANCES) {
        if !is_numbers(text) {
            name = text.trim().strip_prefix("instance ").or(name);
            // A job table's header.
            if text.split_whitespace().count() <= 6
                && text.split_whitespace().any(|word| word.eq_ignore_ascii_case("loops"))
            {
                return Vec::new();
            }
            is_after_numbers = false;
            continue;
        }
        let sizes: Vec<usize> =
            text.split_whitespace().take(6).map(|number| number.parse().unwrap_or(0)).collect();
        let is_labelled = lines.next_if(|(_, next)| next.trim().starts_with("processing times")).is_some();
        let first: Vec<&str> =
            lines.peek().map_or("", |line| line.1).split_whitespace().take(limits::JOBS + 1).collect();
        let (&[jobs @ 1..=limits::JOBS, machines @ 1..=MOST_MACHINES, ..], false) =
            (&sizes[..], std::mem::replace(&mut is_after_numbers, true))
        else {
            continue;
        };
        let is_by_job = sizes.len() == 2 && first.len() / 2 == machines && first[0] == "0" && !is_labelled;
        // Rows no wider than the first line are a job table without a header.
        if is_by_job
            || is_labelled
            || (first.len() == jobs && jobs > sizes.len() && first.iter().all(|cell| is_numbers(cell)))
        {
            let rows = std::iter::from_fn(|| {
                lines.next_if(|(_, row)| row.trim_start().starts_with(|c: char| c.is_ascii_digit()))
            });
            let rows = rows.take(if is_by_job { jobs } else { machines }).collect();
            let name = name.take().map_or_else(
                || format!("{} on {}", counted(jobs, "job"), counted(machines, "machine")),
                |name| shortened(name, 40),
            );
            blocks.push(Block { name, line, jobs, machines, is_by_job, rows });
            is_after_numbers = false;
        }
    }
    blocks
}
