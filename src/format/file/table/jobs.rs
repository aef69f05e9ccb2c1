//! From a table's rows to its jobs. A job has one row, or one for each of its loops or operations.

use super::columns::{OWN_HEADINGS, Table};
use super::long_form::rows_of_each_job;
use super::machine_columns::MachineColumns;
use super::operations::{MachineOrder, in_loop_order};
use super::values::{Values, label};
use crate::error::Error;
use crate::format::csv::escape::{split_names, unguarded};
use crate::format::file::grid::{Content, Line};
use crate::format::file::refusal::{Doubt, Refusal};
use crate::format::file::report::Report;
use crate::format::file::role::Role;
use crate::model::{Conflict, Instance, Job, ProcessingTime, Rounding, Times, Weight, counts, limits};
use crate::text::words::counted;

struct Reader<'a> {
    table: &'a Table<'a>,
    values: Values<'a>,
    machines: Option<u32>,
    machine_columns: MachineColumns<'a>,
    machine_order: Option<MachineOrder<'a>>,
    rounding: Rounding,
}

pub fn read(
    table: &Table<'_>,
    values: Values<'_>,
    machines: Option<u32>,
    report: &mut Report,
) -> Result<Instance, Refusal> {
    let groups = rows_of_each_job(table, report)?;
    let machine_order = groups
        .first()
        .filter(|_| table.has(Role::Machine))
        .map(|first| MachineOrder::of(table, values, first))
        .transpose()?;
    let mut reader = Reader {
        table,
        values,
        machines,
        machine_columns: MachineColumns::of(table, machines),
        machine_order,
        rounding: Rounding::default(),
    };
    let mut jobs = Vec::new();
    for (index, rows) in groups.iter().enumerate() {
        jobs.push(reader.job(index, rows)?);
    }
    let machine_times = agreed(table, &table.rows, Role::MachineTimes, |line, position| {
        values.rows_of_times(line, position).map(|rows| rows.concat())
    })?;
    let implied = machine_times.as_ref().map(Vec::len).or_else(|| jobs.iter().find_map(times_per_loop));
    let implied = implied.filter(|_| table.counts_machines()).map(|count| count as u32);
    let machines = machines.or(implied);

    // A fault of the jobs is told before the question for the machines.
    let mut instance = Instance::with_times(machines.unwrap_or(1), jobs, machine_times)?;
    if machines.is_none() {
        return Err(Doubt::Machines.because("the table does not give the number of machines"));
    }
    if let Some(names) = reader.machine_names()? {
        instance = instance.with_machine_names(names)?;
    }
    if let Some(notice) = reader.rounding.notice() {
        report.note(notice);
    }
    reader.machine_columns.tell_of_loops(report);
    tell_of_empty_cells(table, report);
    Ok(instance)
}

/// Those that are not refused, since they have a meaning.
fn tell_of_empty_cells(table: &Table<'_>, report: &mut Report) {
    let meanings = [(Role::Weight, "the job’s other rows give it"), (Role::Rework, "that adds no rework")];
    for (role, meaning) in meanings {
        let Some(column) = table.column(role) else { continue };
        let empty = table.rows.iter().filter(|row| row.get(column.position).is_none()).count();
        if empty > 0 && empty < table.rows.len() && !table.is_own_export() {
            report.note(format!("{} has {}; {meaning}", table.name_of(column), counted(empty, "empty cell")));
        }
    }
}

pub fn machines_of_column(table: &Table<'_>) -> Result<Option<u32>, Error> {
    agreed(table, &table.rows, Role::Machines, |line, position| {
        counts::read_machines(line.text(position)).map_err(|error| table.grid.locate(error, line, position))
    })
}

fn times_per_loop(job: &Job) -> Option<usize> {
    match &job.times {
        Times::Table(rows) => rows.first().map(Vec::len),
        Times::OfMachine | Times::Each(_) => None,
    }
}

/// The one value that these rows give in a role's column. Some of their cells may be empty.
fn agreed<T: PartialEq>(
    table: &Table<'_>,
    rows: &[&Line],
    role: Role,
    mut read: impl FnMut(&Line, usize) -> Result<T, Error>,
) -> Result<Option<T>, Error> {
    let Some(position) = table.position(role) else {
        return Ok(None);
    };
    let mut agreed = None;
    for line in rows.iter().filter(|line| line.get(position).is_some()) {
        let value = read(line, position)?;
        if agreed.as_ref().is_some_and(|earlier| *earlier != value) {
            let error =
                Error::invalid(format!("an earlier row gives another value for the {}", role.title()));
            return Err(table.grid.locate(error, line, position));
        }
        agreed = Some(value);
    }
    Ok(agreed)
}

impl Reader<'_> {
    fn job(&mut self, index: usize, rows: &[&Line]) -> Result<Job, Error> {
        let values = self.values;
        let stated_loops = self.required(rows, Role::Loops, |line, position| {
            values.number(line, position, counts::read_loops)
        })?;
        let weight = self.weight(index, rows)?;
        let times = self.times(rows, stated_loops)?;
        let listed_loops = match &times {
            Times::Table(loops) => loops.len(),
            Times::OfMachine | Times::Each(_) => rows.len(),
        };
        let mut job = Job::new(stated_loops.unwrap_or(listed_loops as u32), weight).with_times(times);
        if let Some(rework) =
            agreed(self.table, rows, Role::Rework, |line, position| values.rework(line, position))?
        {
            job = job.with_rework(rework);
        }
        let name = self.table.position(Role::Name).and_then(|position| rows[0].get(position));
        if let Some(name) = name.filter(|cell| cell.content != Content::Unsaved) {
            job = job.named(unguarded(&name.text));
        }
        Ok(job)
    }

    /// As [`agreed`], but if the column is there, one of the rows must fill it.
    fn required<T: PartialEq>(
        &self,
        rows: &[&Line],
        role: Role,
        mut read: impl FnMut(&Line, usize) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        match agreed(self.table, rows, role, &mut read)? {
            Some(value) => Ok(Some(value)),
            None => self.table.position(role).map(|position| read(rows[0], position)).transpose(),
        }
    }

    /// A column with no weight at all is as good as none, and a notice says so.
    fn weight(&mut self, index: usize, rows: &[&Line]) -> Result<Weight, Error> {
        if self.table.column(Role::Weight).is_none_or(|column| column.filled == 0) {
            return Ok(Weight::ONE);
        }
        let values = self.values;
        let mut rounding = std::mem::take(&mut self.rounding);
        let weight = self.required(rows, Role::Weight, |line, position| {
            values.number(line, position, |text| rounding.read(index, text))
        });
        self.rounding = rounding;
        Ok(weight?.unwrap_or(Weight::ONE))
    }

    fn times(&self, rows: &[&Line], stated_loops: Option<u32>) -> Result<Times, Error> {
        if let Some(machine_order) = &self.machine_order {
            return Ok(Times::Table(machine_order.times(rows)?.into()));
        }
        let rows = in_loop_order(self.table, self.values, rows)?;
        if let [row] = rows[..] {
            if self.omits_unit_time(row) {
                return Ok(Times::OfMachine);
            }
            if let Some(position) = self.table.position(Role::Time).filter(|_| !self.table.is_long()) {
                return self.values.number(row, position, ProcessingTime::read_positive).map(Times::Each);
            }
        }
        let mut loops = Vec::new();
        for row in rows {
            loops.extend(self.loops_of_row(row, stated_loops)?);
        }
        Ok(if loops.is_empty() { Times::OfMachine } else { Times::Table(loops.into()) })
    }

    /// Format 1's own CSV left a job's time empty if it was 1.
    fn omits_unit_time(&self, row: &Line) -> bool {
        self.table.is_own_export()
            && self.table.header.cells.len() == OWN_HEADINGS.len() + 1
            && row.get(OWN_HEADINGS.len()).is_none()
    }

    /// The times of the loop or loops that a row gives. None if the table has no times for jobs.
    fn loops_of_row(&self, row: &Line, stated_loops: Option<u32>) -> Result<Vec<Vec<ProcessingTime>>, Error> {
        if let Some(position) = self.table.position(Role::Times) {
            return self.values.rows_of_times(row, position);
        }
        if let Some(position) = self.table.position(Role::Time) {
            let machines = self.machines.unwrap_or(1) as usize;
            if (self.table.rows.len() as u64).saturating_mul(machines as u64) > limits::TIMED_OPERATIONS {
                return Err(Conflict::TooManyOperations.into());
            }
            return Ok(vec![vec![
                self.values.number(row, position, ProcessingTime::read_positive)?;
                machines
            ]]);
        }
        self.machine_columns.loops_of(row, self.values, stated_loops)
    }

    /// `None` if the machines are merely numbered.
    fn machine_names(&self) -> Result<Option<Vec<String>>, Error> {
        let listed = agreed(self.table, &self.table.rows, Role::MachineNames, |line, position| {
            let names = label(self.table.grid, line, position, "the machines’ names")?;
            Ok(split_names(unguarded(names), limits::MACHINES as usize + 1))
        })?;
        if listed.is_some() {
            return Ok(listed);
        }
        let names = self.machine_order.as_ref().map_or(&self.machine_columns.names, |order| &order.machines);
        let counts_from = |first: usize, prefix: &str| {
            names
                .iter()
                .zip(first..)
                .all(|(name, number)| name.eq_ignore_ascii_case(&format!("{prefix}{number}")))
        };
        let are_numbered = counts_from(1, "M") || counts_from(1, "") || counts_from(0, "");
        Ok((!are_numbered).then(|| names.iter().map(|name| unguarded(name).into()).collect()))
    }
}
