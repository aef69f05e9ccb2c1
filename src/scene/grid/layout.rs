//! How an instance's cells lie in rows and columns.

use super::cell::{Cell, Column};
use crate::model::{Instance, Job, Kind, Times};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrow {
    Up,
    Down,
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Row {
    /// The first row of every grid, in which the machines are named.
    Heading,
    MachineTimes,
    /// If the job's loops differ, each has a row, and only the first holds the job's own columns.
    Job {
        job: usize,
        loop_index: Option<usize>,
    },
}

/// First come the job's own columns, and then one for each machine.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    pub job_columns: &'static [Column],
    pub machine_columns: usize,
    body: Body,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Body {
    Nothing,
    MachineTimes,
    /// For each job, the number of the row after its last.
    Jobs(Vec<usize>),
}

impl Grid {
    pub fn of_jobs(instance: &Instance) -> Self {
        let mut ends = Vec::new();
        let mut end = 1;
        for job in instance.jobs() {
            end += rows_of(job);
            ends.push(end);
        }
        let has_machines = instance.kind() == Kind::Arbitrary;
        Self {
            job_columns: Column::of(instance.kind()),
            machine_columns: if has_machines { instance.machines() as usize } else { 0 },
            body: Body::Jobs(ends),
        }
    }

    /// For the kinds of instance whose jobs have no column for each machine.
    pub fn of_machines(instance: &Instance) -> Self {
        let body = if instance.machine_times().is_some() { Body::MachineTimes } else { Body::Nothing };
        Self { job_columns: &[], machine_columns: instance.machines() as usize, body }
    }

    /// The grid in which a cell of this instance lies.
    pub fn around(cell: Cell, instance: &Instance) -> Self {
        match cell {
            Cell::MachineName(_) | Cell::MachineTime(_) if instance.kind() != Kind::Arbitrary => {
                Self::of_machines(instance)
            }
            _ => Self::of_jobs(instance),
        }
    }

    pub fn has_jobs(&self) -> bool {
        matches!(self.body, Body::Jobs(_))
    }

    /// With the heading.
    pub fn row_count(&self) -> usize {
        match &self.body {
            Body::Nothing => 1,
            Body::MachineTimes => 2,
            Body::Jobs(ends) => ends.last().copied().unwrap_or(1),
        }
    }

    pub fn column_count(&self) -> usize {
        self.job_columns.len() + self.machine_columns
    }

    pub fn row(&self, number: usize) -> Option<Row> {
        match &self.body {
            _ if number == 0 => Some(Row::Heading),
            _ if number >= self.row_count() => None,
            Body::Nothing | Body::MachineTimes => Some(Row::MachineTimes),
            Body::Jobs(ends) => {
                let job = ends.partition_point(|&end| end <= number);
                let first = self.first_row_of(job);
                Some(Row::Job { job, loop_index: (ends[job] - first > 1).then_some(number - first) })
            }
        }
    }

    pub fn first_row_of(&self, job: usize) -> usize {
        match (&self.body, job.checked_sub(1)) {
            (Body::Jobs(ends), Some(previous)) => ends.get(previous).copied().unwrap_or(self.row_count()),
            _ => 1,
        }
    }

    /// Some positions have none, such as the weight's in the row of a second loop.
    pub fn cell(&self, Position { row, column }: Position) -> Option<Cell> {
        let row = self.row(row)?;
        if let Some(&column) = self.job_columns.get(column) {
            return row.own_cell(column);
        }
        (column < self.column_count()).then(|| row.cell_on(column - self.job_columns.len()))
    }

    pub fn position(&self, cell: Cell) -> Position {
        let machine_column = |machine: usize| self.job_columns.len() + machine;
        match cell {
            Cell::OfJob { job, column } => Position {
                row: self.first_row_of(job),
                column: self.job_columns.iter().position(|&listed| listed == column).unwrap_or(0),
            },
            Cell::Time { job, loop_index, machine } => Position {
                row: self.first_row_of(job) + loop_index.unwrap_or(0),
                column: machine_column(machine),
            },
            Cell::MachineName(machine) => Position { row: 0, column: machine_column(machine) },
            Cell::MachineTime(machine) => Position { row: 1, column: machine_column(machine) },
        }
    }

    /// The nearest cell that way, past any positions without one.
    pub fn neighbour(&self, cell: Cell, arrow: Arrow) -> Option<Cell> {
        let mut position = self.position(cell);
        while position.row < self.row_count() && position.column < self.column_count() {
            match arrow {
                Arrow::Up => position.row = position.row.checked_sub(1)?,
                Arrow::Down => position.row += 1,
                Arrow::Left => position.column = position.column.checked_sub(1)?,
                Arrow::Right => position.column += 1,
            }
            if let Some(found) = self.cell(position) {
                return Some(found);
            }
        }
        None
    }
}

impl Row {
    pub fn own_cell(self, column: Column) -> Option<Cell> {
        match self {
            Self::Job { job, loop_index: None | Some(0) } => Some(Cell::OfJob { job, column }),
            _ => None,
        }
    }

    pub fn cell_on(self, machine: usize) -> Cell {
        match self {
            Self::Heading => Cell::MachineName(machine),
            Self::MachineTimes => Cell::MachineTime(machine),
            Self::Job { job, loop_index } => Cell::Time { job, loop_index, machine },
        }
    }
}

fn rows_of(job: &Job) -> usize {
    if let Times::Table(rows) = &job.times { rows.len() } else { 1 }
}
