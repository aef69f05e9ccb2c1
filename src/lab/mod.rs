//! The Lab's experiments. Each is a numbered list of trials, and a trial depends on the settings and its
//! number alone. So any number of workers, in any order, give the same results as the command line.

mod settings;
#[cfg(test)]
mod tests;

pub use settings::{Control, Setting, Settings};

use crate::chart::plot::Plot;
use crate::error::Error;
use crate::format::csv;
use crate::model::Instance;
use crate::scene::{Scene, Source};
use crate::solve::{Monitor, Options, Outcome, Solver, WorkClock};
use crate::text::names;

names::register! {
    /// In the order of the page's tabs.
    EXPERIMENTS: Experiment = EXPERIMENT of
    study,
    worst,
    hunt,
    accuracy,
    scaling,
}

/// What a trial measured. NaN stands for "not known".
pub type Row = Vec<f64>;

/// It is handed to each trial, so that the page, which only reports, need not carry the solvers.
pub type Solve = fn(&Instance, Solver, &Options, &mut dyn Monitor) -> Result<Outcome, Error>;

pub struct Experiment {
    /// In links.
    pub name: &'static str,
    pub title: &'static str,
    /// In the lessons' markup.
    pub about: &'static str,
    pub settings: &'static [Setting],
    /// Whether it is about the instance that is open in the workbench.
    pub takes_instance: bool,
    /// Settings that follow when the one with this key changes.
    pub follow: fn(&mut Settings, &str),
    /// The names of a row's first numbers.
    pub columns: &'static [&'static str],
    pub prepare: fn(&Settings) -> Result<Box<dyn Plan>, Error>,
}

/// An experiment with valid settings.
pub trait Plan: Send + Sync {
    fn trials(&self) -> u32;
    /// How many trials a worker takes at a time.
    fn batch(&self) -> u32 {
        1
    }
    fn run(&self, trial: u32, solve: Solve) -> Result<Row, Error>;
    /// Of the trials so far, which are in order.
    fn report(&self, rows: &[(u32, Row)]) -> Report;
    /// What the workbench shows for a trial.
    fn scene(&self, trial: u32, row: &[f64]) -> Result<Scene, Error>;
    /// A chart to show above the plots. An experiment with one runs as soon as a setting changes.
    fn exhibit(&self) -> Option<Scene> {
        None
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub findings: Vec<Finding>,
    pub plots: Vec<Plot>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Finding {
    pub label: String,
    pub value: String,
    pub remark: String,
    pub trial: Option<u32>,
}

impl Finding {
    fn new(label: &str, value: String, remark: impl Into<String>) -> Self {
        Self { label: label.into(), value, remark: remark.into(), trial: None }
    }
}

impl Experiment {
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let name = if name.is_empty() { EXPERIMENTS[0].name } else { name };
        names::find("experiment", name, EXPERIMENTS, |experiment| experiment.name)
    }

    pub fn csv(&self, rows: &[(u32, Row)]) -> String {
        let header = ["trial"].iter().chain(self.columns).map(|name| name.to_string()).collect();
        let cell = |number: &f64| if number.is_nan() { String::new() } else { number.to_string() };
        let row = |(trial, row): &(u32, Row)| {
            [(trial + 1).to_string()]
                .into_iter()
                .chain(row.iter().take(self.columns.len()).map(cell))
                .collect()
        };
        csv::table([header].into_iter().chain(rows.iter().map(row)))
    }
}

/// (1 + √2)/2, the paper's bound on WLRL.
pub const WLRL_BOUND: f64 = (1.0 + std::f64::consts::SQRT_2) / 2.0;

/// A rule's objective over the optimum, or NaN if no proof comes with about so many seconds' work.
/// It is 1 only if the rule is optimal.
fn ratio(solve: Solve, instance: &Instance, rule: Solver, seconds: f64) -> Result<f64, Error> {
    let solved = |solver: Solver| {
        solve(instance, solver, &Options::default().limited_to(seconds), &mut WorkClock::default())
    };
    let (value, best) = (solved(rule)?.schedule().objective(), solved(Solver::Exact)?);
    let excess = value.excess_over(best.schedule().objective());
    Ok(match best.is_optimal() {
        true if excess > 0.0 => (1.0 + excess).max(1f64.next_up()),
        true => 1.0,
        false => f64::NAN,
    })
}

/// A rule's schedule above the optimum's.
fn beside_optimum(instance: Instance, rule: Solver) -> Scene {
    Scene {
        compared: Some(Source::Solver(Solver::Exact)),
        shown: Source::Solver(rule),
        ..Scene::new(instance)
    }
    .settled()
}

/// The trial with the largest number in a column, and that number. Of equals the first.
fn highest<'a>(rows: impl Iterator<Item = &'a (u32, Row)>, column: usize) -> Option<(u32, f64)> {
    let known = rows.map(|(trial, row)| (*trial, row[column])).filter(|(_, value)| !value.is_nan());
    known.reduce(|best, next| if next.1 > best.1 { next } else { best })
}
