//! The steps of reading a table, in their order.

use super::columns::Table;
use super::header::{self, Start};
use super::values::Values;
use super::{assumptions, doubts, jobs, leftovers, other_lines, roles, routes};
use crate::error::{Error, ErrorKind};
use crate::format::file::grid::{Grid, Line};
use crate::format::file::options::{Direction, ReadOptions};
use crate::format::file::refusal::Refusal;
use crate::format::file::report::Report;
use crate::model::Instance;

pub fn read(file: &Grid, options: &ReadOptions, report: &mut Report) -> Result<Instance, Refusal> {
    let turned;
    let mut titles: &[Line] = &[];
    let mut grid = file;
    report.preview.direction = Some(Direction::Down);
    if let Some(first) = header::first_line_across(file, options) {
        report.preview.direction = Some(Direction::Across);
        titles = &file.lines[..first];
        turned = file.transposed(first);
        grid = &turned;
    }
    let start: Start = header::start(grid, options).ok_or_else(no_table)?;
    let mut table = Table::new(grid, start);
    doubts::refuse_own_exports(&table)?;

    let mut stated_machines = other_lines::read_preamble(file, titles, options, report)?;
    let above = &grid.lines[..table.first_line];
    stated_machines = stated_machines.or(other_lines::read_preamble(grid, above, options, report)?);
    other_lines::set_aside_comments(&mut table, report);
    table.survey_columns();
    let machines = options.machines.or(stated_machines);
    let open_question = roles::assign(&mut table, options, machines);
    let stated_below = other_lines::set_aside_ending(&mut table, options, report)?;
    table.show(&mut report.preview);
    if options.roles.is_none() {
        routes::refuse_job_shop(&table)?;
    }

    let machines = match options.machines {
        Some(machines) => Some(machines),
        None => jobs::machines_of_column(&table)?.or(stated_machines).or(stated_below),
    };
    report.preview.lacks_machines =
        options.machines.is_some() || (machines.is_none() && !table.counts_machines());
    doubts::check(&table, open_question, machines, options)?;

    let values = Values::new(&table, machines, options, report)?;
    let instance = jobs::read(&table, values, machines, report)?;
    leftovers::name_all(&table, report);
    assumptions::tell_all(&table, &instance, report);
    Ok(instance)
}

fn no_table() -> Error {
    let cause = "no cell holds a number, so there is no job table here. One has a header such as \
                 “name, loops, weight” or “job, M1, M2”, and a row for each job";
    Error::new(ErrorKind::Unreadable, cause)
}
