//! One value of an instance that the user can type.

use crate::model::{Instance, Job, Kind, Times};

/// What a job has once, however many machines there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Name,
    Loops,
    Weight,
    /// One time for all of a job's operations.
    Time,
    Rework,
}

impl Column {
    /// The columns that an instance of this kind has.
    pub fn of(kind: Kind) -> &'static [Self] {
        match kind {
            Kind::Unit | Kind::MachineOrdered | Kind::Arbitrary => &[Self::Name, Self::Loops, Self::Weight],
            Kind::Proportionate => &[Self::Name, Self::Loops, Self::Weight, Self::Time],
            Kind::Random => &[Self::Name, Self::Loops, Self::Weight, Self::Rework],
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Name => "Name",
            Self::Loops => "Loops",
            Self::Weight => "Weight",
            Self::Time => "Time",
            Self::Rework => "Rework",
        }
    }

    fn text(self, job: &Job) -> String {
        match self {
            Self::Name => job.name().unwrap_or_default().into(),
            Self::Loops => job.loops().to_string(),
            Self::Weight => job.weight().to_string(),
            Self::Time => job.times.to_string(),
            Self::Rework => job.rework().to_string(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    OfJob {
        job: usize,
        column: Column,
    },
    /// A job's time on a machine: in one loop, or in all of them.
    Time {
        job: usize,
        loop_index: Option<usize>,
        machine: usize,
    },
    MachineName(usize),
    /// The time that every job takes on a machine.
    MachineTime(usize),
}

impl Cell {
    /// It is `None` if the instance has no such cell.
    pub fn text(self, instance: &Instance) -> Option<String> {
        match self {
            Self::OfJob { job, column } => Some(column.text(instance.jobs().get(job)?)),
            Self::Time { job, loop_index, machine } => {
                let Times::Table(rows) = &instance.jobs().get(job)?.times else { return None };
                Some(rows.get(loop_index.unwrap_or(0))?.get(machine)?.to_string())
            }
            Self::MachineName(machine) => Some(instance.machine_name(machine).unwrap_or_default().into()),
            Self::MachineTime(machine) => Some(instance.machine_times()?.get(machine)?.to_string()),
        }
    }

    /// It names the cell for a screen reader, and in messages.
    pub fn label(self) -> String {
        match self {
            Self::OfJob { job, column } => format!("{} of job {}", column.title(), job + 1),
            Self::Time { job, loop_index: None, machine } => {
                format!("Time of job {} on machine {}", job + 1, machine + 1)
            }
            Self::Time { job, loop_index: Some(index), machine } => {
                format!("Time of job {}, loop {}, on machine {}", job + 1, index + 1, machine + 1)
            }
            Self::MachineName(machine) => format!("Name of machine {}", machine + 1),
            Self::MachineTime(machine) => format!("Time on machine {}", machine + 1),
        }
    }

    pub fn is_name(self) -> bool {
        matches!(self, Self::OfJob { column: Column::Name, .. } | Self::MachineName(_))
    }

    /// Whether it holds a single number, which may be typed with a decimal comma.
    pub fn is_number(self) -> bool {
        !self.is_name() && !matches!(self, Self::OfJob { column: Column::Rework, .. })
    }
}
