//! Tables with a row for each loop, or for each operation.

use super::columns::Table;
use super::values::{Values, label};
use crate::error::{Error, ErrorKind};
use crate::format::file::grid::Line;
use crate::format::file::numbers::ordinal;
use crate::format::file::role::Role;
use crate::model::{ProcessingTime, limits};
use crate::text::number;
use crate::text::words::quoted;

/// A row, with the number of the loop that it is about.
struct Numbered<'a> {
    loop_number: u64,
    step: u64,
    line: &'a Line,
}

/// The machines, in the order in which the first job visits them. Every loop of every job must keep to it.
pub struct MachineOrder<'a> {
    table: &'a Table<'a>,
    values: Values<'a>,
    machine_position: usize,
    time_position: usize,
    pub machines: Vec<String>,
}

/// A job's rows by their loops and steps. Without such columns they stay in the file's order.
fn sorted<'a>(table: &Table<'_>, values: Values<'_>, rows: &[&'a Line]) -> Result<Vec<Numbered<'a>>, Error> {
    let read = |line: &Line, position: Option<usize>, what: &str| match position {
        Some(position) => {
            values.number(line, position, |text| number::whole(text, what, 0..=u32::MAX.into()))
        }
        None => Ok(0),
    };
    let loop_position = table.position(Role::LoopNumber);
    // Steps that have names, and no numbers, say nothing about their order.
    let step_position =
        table.column(Role::Step).filter(|steps| steps.is_numeric()).map(|steps| steps.position);
    let mut numbered: Vec<Numbered<'a>> = Vec::new();
    for &line in rows {
        // A loop's number may stand at its first operation alone.
        let is_blank = loop_position.is_some_and(|position| line.get(position).is_none());
        let loop_number = match numbered.last() {
            Some(above) if is_blank && table.has(Role::Machine) => above.loop_number,
            _ => read(line, loop_position, "the loop’s number")?,
        };
        numbered
            .push(Numbered { loop_number, step: read(line, step_position, "the step’s number")?, line });
    }
    numbered.sort_by_key(|row| (row.loop_number, row.step));
    if let Some(position) = loop_position {
        check_no_loop_is_missing(table, &numbered, position)?;
    }
    Ok(numbered)
}

/// Loops count from 0 or from 1.
fn check_no_loop_is_missing(table: &Table<'_>, rows: &[Numbered<'_>], position: usize) -> Result<(), Error> {
    let mut next = 1;
    for row in rows {
        if row.loop_number > next {
            let cause = format!(
                "job {} has a loop {}, but no loop {next}",
                name_of(table, row.line),
                row.loop_number
            );
            return Err(table.grid.locate(Error::invalid(cause), row.line, position));
        }
        next = row.loop_number + 1;
    }
    Ok(())
}

/// The name in this row, or else the last one above it.
fn name_of(table: &Table<'_>, line: &Line) -> String {
    let mut upwards = table.rows.iter().rev().skip_while(|row| row.number > line.number);
    let name = table.position(Role::Name).and_then(|position| upwards.find_map(|row| row.get(position)));
    quoted(name.map_or("", |cell| &cell.text))
}

/// For a table with a row for each loop.
pub fn in_loop_order<'a>(
    table: &Table<'_>,
    values: Values<'_>,
    rows: &[&'a Line],
) -> Result<Vec<&'a Line>, Error> {
    let numbered = sorted(table, values, rows)?;
    if let Some([_, twice]) = numbered.array_windows().find(|[a, b]| a.loop_number == b.loop_number) {
        let cause =
            format!("job {} has two rows for its loop {}", name_of(table, twice.line), twice.loop_number);
        let position = table.position(Role::LoopNumber).unwrap_or_default();
        return Err(table.grid.locate(Error::invalid(cause), twice.line, position));
    }
    Ok(numbered.into_iter().map(|row| row.line).collect())
}

impl<'a> MachineOrder<'a> {
    pub fn of(table: &'a Table<'a>, values: Values<'a>, first_job: &[&'a Line]) -> Result<Self, Error> {
        let machine_position = table.position(Role::Machine).unwrap_or_default();
        let time_position = table.position(Role::Time).unwrap_or_default();
        let mut order = Self { table, values, machine_position, time_position, machines: Vec::new() };
        for row in sorted(table, values, first_job)? {
            let machine = order.machine_of(row.line)?;
            if order.machines.iter().any(|known| known.eq_ignore_ascii_case(&machine)) {
                break;
            }
            order.machines.push(machine);
            limits::check(order.machines.len(), limits::MACHINES as usize, "machines")?;
        }
        Ok(order)
    }

    /// A number is one machine however it is spelt.
    fn machine_of(&self, line: &Line) -> Result<String, Error> {
        let text = label(self.table.grid, line, self.machine_position, "the machine’s name")?;
        Ok(ordinal(text).map_or_else(|| text.into(), |number| number.to_string()))
    }

    /// A job's times, loop by loop. Each time that it has gone through the route, a new loop begins.
    pub fn times(&self, rows: &[&Line]) -> Result<Vec<Vec<ProcessingTime>>, Error> {
        let rows = sorted(self.table, self.values, rows)?;
        let mut loops = Vec::new();
        let mut last_number = None;
        for operations in rows.chunks(self.machines.len()) {
            let number = operations[0].loop_number;
            let mut times = Vec::new();
            for (row, expected) in operations.iter().zip(&self.machines) {
                if !self.machine_of(row.line)?.eq_ignore_ascii_case(expected) || row.loop_number != number {
                    return Err(self.off_the_route(row.line, expected));
                }
                times.push(self.values.number(row.line, self.time_position, str::parse)?);
            }
            if let Some(missing) = self.machines.get(times.len()) {
                return Err(self.lacks(operations[times.len() - 1].line, missing));
            }
            if self.table.has(Role::LoopNumber) && last_number == Some(number) {
                let cause =
                    format!("job {} has its loop {number} twice", name_of(self.table, operations[0].line));
                return Err(self.table.grid.locate(
                    Error::invalid(cause),
                    operations[0].line,
                    self.machine_position,
                ));
            }
            last_number = Some(number);
            loops.push(times);
        }
        Ok(loops)
    }

    fn off_the_route(&self, line: &Line, expected: &str) -> Error {
        let cause = format!(
            "job {} goes to machine {} where the first job goes to {}. If routes differ, this is a job shop, and \
             Loopshop solves flow shops, in which every loop takes all machines in one order; give a time of 0 for \
             a machine that is passed by",
            name_of(self.table, line),
            quoted(line.text(self.machine_position)),
            quoted(expected),
        );
        self.table.grid.locate(Error::new(ErrorKind::Unsupported, cause), line, self.machine_position)
    }

    fn lacks(&self, last: &Line, machine: &str) -> Error {
        let cause = format!(
            "job {} has no row for machine {} after this one; give a time of 0 for a machine that is passed by",
            name_of(self.table, last),
            quoted(machine),
        );
        self.table.grid.locate(Error::invalid(cause), last, self.machine_position)
    }
}
