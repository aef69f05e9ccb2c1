//! The columns of the job table: how each shows a job, and reads what is typed into it.

use crate::error::Error;
use crate::format::Noted;
use crate::model::{Job, Kind, ProcessingTime, Rework, Times, Weight, counts};

/// A column of the job table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Name,
    Loops,
    Weight,
    /// One time for all of a job's operations.
    Time,
    /// A time for each machine, and perhaps for each loop.
    Times,
    Rework,
}

impl Column {
    /// The columns that an instance of this kind has.
    pub fn of(kind: Kind) -> &'static [Self] {
        match kind {
            Kind::Unit | Kind::MachineOrdered => &[Self::Name, Self::Loops, Self::Weight],
            Kind::Proportionate => &[Self::Name, Self::Loops, Self::Weight, Self::Time],
            Kind::Arbitrary => &[Self::Name, Self::Loops, Self::Weight, Self::Times],
            Kind::Random => &[Self::Name, Self::Loops, Self::Weight, Self::Rework],
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Name => "Name",
            Self::Loops => "Loops",
            Self::Weight => "Weight",
            Self::Time => "Time",
            Self::Times => "Times",
            Self::Rework => "Rework",
        }
    }

    /// A job's cell, as [`Self::read`] reads it.
    pub fn text(self, job: &Job) -> String {
        match self {
            Self::Name => job.name().unwrap_or_default().into(),
            Self::Loops => job.loops().to_string(),
            Self::Weight => job.weight().to_string(),
            Self::Time | Self::Times => job.times.to_string(),
            Self::Rework => job.rework().to_string(),
        }
    }

    /// The job with this cell, and a notice if the cell was rounded.
    pub fn read(self, job: Job, text: &str) -> Result<Noted<Job>, Error> {
        let mut notices = Vec::new();
        let job = match self {
            Self::Name => job.named(text),
            Self::Loops => job.with_loops(counts::read_loops(text)?),
            Self::Weight => {
                let (weight, notice) = Weight::read(text)?;
                notices.extend(notice);
                job.with_weight(weight)
            }
            Self::Time | Self::Times if text.trim().is_empty() => job.with_times(Times::OfMachine),
            Self::Time => job.with_times(Times::Each(ProcessingTime::read_positive(text)?)),
            Self::Times => job.with_times(Times::read_table(text)?),
            Self::Rework => job.with_rework(Rework::read(text)?),
        };
        Ok(Noted { value: job, notices })
    }
}
