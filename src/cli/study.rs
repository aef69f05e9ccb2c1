//! `loopshop study`.

use std::num::NonZero;
use std::sync::atomic::{AtomicU32, Ordering};
use std::{panic, thread};

use super::dialect::DialectFlag;
use super::input::flag;
use super::json;
use super::progress::Bar;
use crate::error::Error;
use crate::format::result::object;
use crate::lab::experiments::study::{self, Measurement, Statistics};
use crate::lab::{Experiment, Finding, Plan, RULE, SEED, Setting, Settings, Trial};
use crate::text::words::joined;

/// Measures a rule against the proved optimum on random instances. The defaults are the paper's study
#[derive(clap::Args)]
pub struct Study {
    /// wlrl, lrl, mrl or wlrl-wait
    rule: String,
    /// Processing times: unit, machine, job or any. All but unit default to fewer, smaller instances
    #[arg(long)]
    kind: Option<String>,
    /// [default: 20000]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    count: Option<String>,
    /// [default: 1]
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    seed: Option<String>,
    /// [default: 4-8]
    #[arg(long, value_name = "RANGE")]
    jobs: Option<String>,
    /// [default: 2-6]
    #[arg(long, value_name = "RANGE")]
    machines: Option<String>,
    /// [default: 1-20]
    #[arg(long, value_name = "RANGE")]
    loops: Option<String>,
    /// [default: 1-20]
    #[arg(long, value_name = "RANGE")]
    weights: Option<String>,
    /// Processing times, unless the kind is unit [default: 1-10]
    #[arg(long, value_name = "RANGE")]
    lengths: Option<String>,
    /// Prints the summary as JSON
    #[arg(long)]
    json: bool,
    /// Prints every instance's ratio as CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    #[command(flatten)]
    dialect: DialectFlag,
}

impl Study {
    pub fn run(&self) -> Result<String, Error> {
        let settings = self.settings()?;
        let plan = study::Study::new(settings.values(), None)?;
        let trials = run_on_every_core(&plan)?;
        if self.csv {
            Ok(plan.csv(&trials, self.dialect.chosen()))
        } else if self.json {
            Ok(json_summary(settings.text(&RULE), &trials))
        } else {
            Ok(joined(plan.report(&trials).findings.iter().map(finding_line), "\n"))
        }
    }

    fn settings(&self) -> Result<Settings, Error> {
        let mut settings = Settings::new(Experiment::Study);
        settings.change(&RULE, &self.rule)?;
        let mut apply = |setting: &Setting, text: &Option<String>| {
            flag(&format!("--{}", setting.key), text.as_deref(), |text| settings.change(setting, text))
        };
        // The kind comes first, because it changes the defaults of the others.
        apply(&study::KIND, &self.kind)?;
        apply(&study::COUNT, &self.count)?;
        apply(&SEED, &self.seed)?;
        apply(&study::JOBS, &self.jobs)?;
        apply(&study::MACHINES, &self.machines)?;
        apply(&study::LOOPS, &self.loops)?;
        apply(&study::WEIGHTS, &self.weights)?;
        apply(&study::LENGTHS, &self.lengths)?;
        Ok(settings)
    }
}

fn finding_line(Finding { label, value, remark, .. }: &Finding) -> String {
    format!("{label:16} {value:8} {remark}").trim_end().into()
}

fn json_summary(rule: &str, trials: &[Trial<Measurement>]) -> String {
    let statistics = Statistics::of(trials);
    let proved = statistics.map_or(0, |found| found.proved);
    object(&[
        ("rule", json::name(rule)),
        ("count", trials.len().to_string()),
        ("unproved", (trials.len() - proved).to_string()),
        ("mean_ratio", json::number_or_null(statistics.map(|found| found.mean))),
        ("worst_ratio", json::number_or_null(statistics.map(|found| found.worst.ratio))),
        ("optimal_share", json::number_or_null(statistics.map(|found| found.optimal_share))),
    ])
}

/// All of the plan's trials, in order.
fn run_on_every_core(plan: &study::Study) -> Result<Vec<Trial<Measurement>>, Error> {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let next = AtomicU32::new(0);
    let bar = Bar::new();
    thread::scope(|scope| {
        let threads: Vec<_> = (0..cores).map(|_| scope.spawn(|| take_trials(plan, &next, &bar))).collect();
        let mut trials = Vec::new();
        for thread in threads {
            trials.extend(thread.join().unwrap_or_else(|cause| panic::resume_unwind(cause))?);
        }
        trials.sort_by_key(|trial| trial.number);
        Ok(trials)
    })
}

/// Runs the next trial that no thread has taken, until there is none.
fn take_trials(plan: &study::Study, next: &AtomicU32, bar: &Bar) -> Result<Vec<Trial<Measurement>>, Error> {
    let mut trials = Vec::new();
    loop {
        let number = next.fetch_add(1, Ordering::Relaxed);
        if number >= plan.trial_count() {
            return Ok(trials);
        }
        bar.show_count(number, plan.trial_count(), "instance");
        trials.push(plan.run(number)?);
    }
}
