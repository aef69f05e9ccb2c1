//! Writing into cells. The values are checked together at the end, since a pasted block may pass through
//! states that no instance has, such as a loop of zeros.

use std::sync::Arc;

use super::cell::{Cell, Column};
use crate::error::Error;
use crate::format::Noted;
use crate::model::{Instance, Job, ProcessingTime, Rework, Times, Weight, counts};
use crate::numeric::Decimal;
use crate::scene::definition::Scene;
use crate::scene::machines::fit_times;

pub(super) struct Values<'a> {
    scene: &'a Scene,
    jobs: Vec<Job>,
    machine_names: Vec<String>,
    machine_times: Option<Vec<ProcessingTime>>,
    has_typed_times: bool,
    notices: Vec<String>,
}

impl Scene {
    pub(in crate::scene) fn with_cell(&self, cell: Cell, text: &str) -> Result<Noted<Self>, Error> {
        let mut values = Values::of(self);
        values.set(cell, text)?;
        values.into_scene()
    }
}

impl<'a> Values<'a> {
    pub fn of(scene: &'a Scene) -> Self {
        let instance = &scene.instance;
        let mut machine_names = instance.machine_names().to_vec();
        machine_names.resize(instance.machines() as usize, String::new());
        Self {
            scene,
            jobs: instance.jobs().to_vec(),
            machine_names,
            machine_times: instance.machine_times().map(<[_]>::to_vec),
            has_typed_times: false,
            notices: Vec::new(),
        }
    }

    /// An error names the cell's job or machine.
    pub fn set(&mut self, cell: Cell, text: &str) -> Result<(), Error> {
        let on_machine =
            |machine: usize| move |error: Error| error.within(format!("machine {}", machine + 1));
        match cell {
            Cell::OfJob { job, column } => self.set_own(job, column, text).map_err(|error| error.in_job(job)),
            Cell::Time { job, loop_index, machine } => self
                .set_time(job, loop_index.unwrap_or(0), machine, text)
                .map_err(on_machine(machine))
                .map_err(|error| error.in_job(job)),
            Cell::MachineName(machine) => {
                *self.machine_names.get_mut(machine).ok_or_else(gone)? = text.into();
                Ok(())
            }
            Cell::MachineTime(machine) => self.set_machine_time(machine, text).map_err(on_machine(machine)),
        }
    }

    pub fn into_scene(self) -> Result<Noted<Scene>, Error> {
        let instance = Instance::with_times(self.scene.instance.machines(), self.jobs, self.machine_times)?;
        let mut scene = self.scene.with_instance(instance.with_machine_names(self.machine_names)?);
        if self.has_typed_times {
            scene.formers.are_values_made_up = false;
        }
        Ok(Noted { value: scene, notices: self.notices })
    }

    fn set_own(&mut self, index: usize, column: Column, text: &str) -> Result<(), Error> {
        let job = self.jobs.get(index).ok_or_else(gone)?.clone();
        self.has_typed_times |= matches!(column, Column::Time | Column::Rework);
        self.jobs[index] = match column {
            Column::Name => job.named(text),
            Column::Loops => with_loops(job, text, self.scene.instance.machines())?,
            Column::Weight => {
                let (weight, notice) = Weight::read(text)?;
                self.notices.extend(notice);
                job.with_weight(weight)
            }
            Column::Time => job.with_times(Times::Each(ProcessingTime::read_positive(text)?)),
            // A blank on the way to another value must not change the instance's kind, and with it the columns.
            Column::Rework => match Rework::read(text)? {
                Rework::Never => job.with_rework(Rework::Chance(Decimal::ZERO)),
                rework => job.with_rework(rework),
            },
        };
        Ok(())
    }

    fn set_time(&mut self, job: usize, row: usize, machine: usize, text: &str) -> Result<(), Error> {
        let Times::Table(rows) = &mut self.jobs.get_mut(job).ok_or_else(gone)?.times else {
            return Err(gone());
        };
        let time = Arc::make_mut(rows).get_mut(row).and_then(|times| times.get_mut(machine));
        *time.ok_or_else(gone)? = text.parse()?;
        self.has_typed_times = true;
        Ok(())
    }

    fn set_machine_time(&mut self, machine: usize, text: &str) -> Result<(), Error> {
        let time = self.machine_times.as_mut().and_then(|times| times.get_mut(machine));
        *time.ok_or_else(gone)? = ProcessingTime::read_positive(text)?;
        self.has_typed_times = true;
        Ok(())
    }
}

fn with_loops(job: Job, text: &str, machines: u32) -> Result<Job, Error> {
    if job.rework().least_loops().is_some() {
        return Err(Error::invalid("this job’s loops come from its distribution"));
    }
    let mut job = job.with_loops(counts::read_loops(text)?);
    fit_times(&mut job, machines)?;
    Ok(job)
}

fn gone() -> Error {
    Error::invalid("this cell is no longer there")
}
