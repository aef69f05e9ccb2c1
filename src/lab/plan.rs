//! What every experiment must be able to do: run a trial, and report on the trials so far.

use std::iter;

use serde::{Deserialize, Serialize};

use super::report::Report;
use super::values::Values;
use crate::error::Error;
use crate::format::csv::{self, Cell, Dialect};
use crate::model::Instance;
use crate::scene::Scene;

/// An experiment with valid settings.
pub trait Plan: Sized {
    /// What one trial measures. It goes from a worker to the page as JavaScript values, so it may hold no
    /// integer above 2⁵³.
    type Measurement: 'static;

    /// The columns of the CSV file, after the trial's number.
    const COLUMNS: &[Column<Self::Measurement>];

    /// `instance` is there only for an experiment that takes one.
    fn new(values: &Values, instance: Option<&Instance>) -> Result<Self, Error>;

    fn trial_count(&self) -> u32;

    /// How many trials a worker takes at a time.
    fn batch_size(&self) -> u32 {
        1
    }

    /// Carries out the trial with this number.
    fn measure(&self, number: u32) -> Result<Self::Measurement, Error>;

    /// Reports on the trials so far. They are in order, but some may be missing.
    fn report(&self, trials: &[Trial<Self::Measurement>]) -> Report;

    /// What the workbench shows for a trial.
    fn scene(&self, trial: &Trial<Self::Measurement>) -> Result<Scene, Error>;

    /// A chart to show above the plots. An experiment with one runs as soon as a setting changes.
    fn exhibit(&self) -> Option<Scene> {
        None
    }

    fn run(&self, number: u32) -> Result<Trial<Self::Measurement>, Error> {
        Ok(Trial { number, measurement: self.measure(number)? })
    }

    fn csv(&self, trials: &[Trial<Self::Measurement>], dialect: Dialect) -> String {
        let header = iter::once("trial").chain(Self::COLUMNS.iter().map(|column| column.name));
        csv::table(header, trials.iter().map(|trial| trial.cells(Self::COLUMNS)), dialect)
    }
}

/// A trial that has been run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial<M> {
    /// From 0.
    pub number: u32,
    pub measurement: M,
}

pub struct Column<M> {
    pub name: &'static str,
    /// A value that is not known leaves its cell empty.
    pub value: fn(&M) -> Option<f64>,
}

impl<M> Trial<M> {
    fn cells(&self, columns: &[Column<M>]) -> Vec<Cell> {
        let values = columns.iter().map(|column| Cell::optional((column.value)(&self.measurement)));
        iter::once(Cell::number(self.number + 1)).chain(values).collect()
    }
}
