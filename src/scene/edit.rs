//! Edits of the instance, from what the user typed. A refused edit leaves the scene as it was.

use super::Scene;
use crate::analysis::handmade::adapt;
use crate::error::Error;
use crate::format::Noted;
use crate::model::counts;
use crate::model::times::{fitted_row, read_row, read_time};
use crate::model::{Instance, Job, Kind, LoopId, Rework, Times, Weight, limits};
use crate::numeric::Decimal;
use crate::text::number;

/// A column of the job table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Name,
    Loops,
    Weight,
    Time,
    Times,
    Rework,
}

impl Column {
    /// The columns that an instance of this kind has.
    pub fn of(kind: Kind) -> &'static [Self] {
        use Column::*;
        match kind {
            Kind::Unit | Kind::MachineOrdered => &[Name, Loops, Weight],
            Kind::Proportionate => &[Name, Loops, Weight, Time],
            Kind::Arbitrary => &[Name, Loops, Weight, Times],
            Kind::Random => &[Name, Loops, Weight, Rework],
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
    pub fn read(self, job: Job, text: &str) -> Result<(Job, Option<String>), Error> {
        let job = match self {
            Self::Name => job.named(text),
            Self::Loops => job.with_loops(counts::read_loops(text)?),
            Self::Weight => {
                return Weight::read(text).map(|(weight, notice)| (job.with_weight(weight), notice));
            }
            Self::Time | Self::Times if text.trim().is_empty() => job.with_times(Times::OfMachine),
            Self::Time => job.with_times(Times::Each(read_time(text, 1)?)),
            Self::Times => job.with_times(Times::read_table(text)?),
            Self::Rework => job.with_rework(Rework::read(text)?),
        };
        Ok((job, None))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Machines(String),
    MachineTimes(String),
    Cell { job: usize, column: Column, text: String },
    AddJob,
    RemoveJob(usize),
    Kind(Kind),
}

impl Scene {
    pub fn edited(&self, edit: &Edit) -> Result<Noted<Self>, Error> {
        let (mut machines, mut jobs) = (self.instance.machines(), self.instance.jobs().to_vec());
        let mut machine_times = self.instance.machine_times().map(<[u32]>::to_vec);
        let (mut keys, mut notice, mut removed) = (self.keys.to_vec(), None, None);
        match edit {
            Edit::Machines(text) => {
                machines = counts::read_machines(text)?;
                machine_times = machine_times.map(|row| fitted_row(&row, machines));
                jobs.iter_mut().try_for_each(|job| fit_times(job, machines))?;
            }
            Edit::MachineTimes(text) => machine_times = Some(read_row(text, 1)?),
            Edit::Cell { job, column, text } => {
                let job = jobs.get_mut(*job).ok_or_else(|| Error::invalid("this job is gone"))?;
                (*job, notice) = read_cell(job, *column, text, machines)?;
            }
            Edit::AddJob => {
                jobs.extend(jobs.last().map(|last| last.clone().named("")));
                let mut used = keys.clone();
                used.sort();
                keys.push(
                    (0..)
                        .zip(used.iter().chain([&u32::MAX]))
                        .find(|(free, used)| free != *used)
                        .map_or(0, |(free, _)| free),
                );
            }
            Edit::RemoveJob(job) if *job < jobs.len() => {
                removed = Some((*job, jobs.remove(*job), keys.remove(*job)).0)
            }
            Edit::RemoveJob(_) => {}
            Edit::Kind(kind) => {
                jobs = (0..jobs.len()).map(|job| of_kind(&self.instance, job, *kind)).collect();
                machine_times =
                    (*kind == Kind::MachineOrdered).then(|| (0..machines).map(|i| 2 - i % 2).collect());
            }
        }
        let instance = Instance::with_times(machines, jobs, machine_times)?;
        let hand = self.hand.as_ref().and_then(|hand| adapt(hand, &instance, removed).ok());
        let pins = if removed.is_some() { Vec::new() } else { self.pins.clone() };
        let scene = Self { instance, keys: keys.into(), hand, pins, ..self.clone() };
        Ok(Noted { value: scene.settled(), notices: notice.into_iter().collect() })
    }
}

/// A blank or a 0 on the way to another value must not change the instance's kind, and with it the columns.
fn read_cell(job: &Job, column: Column, text: &str, machines: u32) -> Result<(Job, Option<String>), Error> {
    if column == Column::Loops && job.rework().least_loops().is_some() {
        return Err(Error::invalid("this job’s loops come from its distribution"));
    }
    let (mut job, notice) = column.read(job.clone(), text)?;
    match column {
        Column::Time | Column::Times if job.times == Times::OfMachine => {
            return Err(Error::invalid("the time is missing"));
        }
        Column::Rework if *job.rework() == Rework::Never => {
            job = job.with_rework(Rework::Chance(Decimal::ZERO))
        }
        Column::Loops => fit_times(&mut job, machines)?,
        _ => job.times.check(machines, job.loops())?,
    }
    Ok((job, notice))
}

fn fit_times(job: &mut Job, machines: u32) -> Result<(), Error> {
    if matches!(&job.times, Times::Table(rows) if rows.len() > 1)
        && u64::from(job.loops()) * u64::from(machines) > limits::TIMED_OPERATIONS
    {
        return Err(crate::model::Conflict::TooManyOperations.into());
    }
    job.times = job.times.fitted(machines, job.loops());
    Ok(())
}

/// A job in another kind of instance, with values to start from.
fn of_kind(instance: &Instance, index: usize, kind: Kind) -> Job {
    let job = instance.jobs()[index].clone().with_times(Times::OfMachine).with_rework(Rework::Never);
    let time = |machine: usize| match instance.is_unit() {
        true => 1 + (index + 2 * machine) as u32 % 3,
        false => instance.time(LoopId::new(index, 0), machine) as u32,
    };
    match kind {
        Kind::Unit | Kind::MachineOrdered => job,
        Kind::Proportionate => job.with_times(Times::Each(time(0).max(1))),
        Kind::Arbitrary => {
            job.with_times(Times::Table([(0..instance.machines() as usize).map(time).collect()].into()))
        }
        Kind::Random => job.with_rework(Rework::Chance(Decimal::from_billionths(Decimal::ONE / 5))),
    }
}
