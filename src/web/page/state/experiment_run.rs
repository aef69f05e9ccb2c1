//! Shares an experiment's trials out over the workers, and reports on what has come back.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;

use crate::error::Error;
use crate::lab::{Experiment, Plan, Report, Row, Settings};
use crate::scene::Scene;
use crate::web::page::platform::time;
use crate::web::page::platform::workers::pool::{self, Ticket, Urgency};
use crate::web::protocol::{Reply, Task};

/// Up to so many rows, a report is quick to make, and every batch gets one.
const FEW_ROWS: usize = 100;
/// With more rows, two reports are at least this far apart.
const REPORT_PAUSE: Duration = Duration::from_millis(120);
/// A slow report is followed by a pause so many times as long, which keeps the page responsive.
const PAUSE_PER_REPORT_TIME: u32 = 5;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TrialCount {
    pub done: u32,
    /// It is 0 before the first run.
    pub total: u32,
}

#[derive(Default)]
struct Work {
    plan: Option<Arc<dyn Plan>>,
    /// As they are sent.
    settings: String,
    /// The first trial that has not been given out.
    next_trial: u32,
    rows: Vec<(u32, Row)>,
    began: Duration,
    next_report: Duration,
}

/// Some trials that a worker has been given.
struct Batch {
    first_trial: u32,
    ticket: Ticket,
}

#[derive(Clone, Copy, Default)]
pub struct ExperimentRun {
    work: StoredValue<Work>,
    batches: RwSignal<Vec<Batch>>,
    pub report: RwSignal<Report>,
    pub trials: RwSignal<TrialCount>,
    pub seconds: RwSignal<f64>,
    /// Why the experiment could not start, or ended early.
    pub failure: RwSignal<Option<String>>,
}

impl ExperimentRun {
    /// The trials are cancelled when the calling view goes.
    pub fn new() -> Self {
        let run = Self::default();
        on_cleanup(move || run.cancel());
        run
    }

    pub fn is_running(&self) -> bool {
        !self.batches.read().is_empty()
    }

    pub fn start(&self, settings: &Settings) {
        self.clear();
        let plan = match (settings.experiment.prepare)(settings) {
            Ok(plan) => plan,
            Err(error) => return self.failure.set(Some(error.to_string())),
        };
        self.work.set_value(Work {
            plan: Some(plan.into()),
            settings: settings.fields().to_string(),
            began: time::now(),
            ..Work::default()
        });
        self.publish();
        for _ in 0..pool::size() {
            self.give_out_batch();
        }
    }

    /// Keeps the results so far.
    pub fn stop(&self) {
        self.cancel();
        self.publish();
    }

    pub fn clear(&self) {
        self.cancel();
        self.work.set_value(Work::default());
        self.report.set(Report::default());
        self.trials.set(TrialCount::default());
        self.failure.set(None);
    }

    /// The trials so far.
    pub fn csv(&self, experiment: &Experiment) -> String {
        experiment.csv(&self.work.read_value().rows)
    }

    /// What the workbench shows for a trial, if that has come back.
    pub fn scene(&self, trial: u32) -> Option<Result<Scene, Error>> {
        let work = self.work.read_value();
        let (_, row) = work.rows.iter().find(|(other, _)| *other == trial)?;
        Some(work.plan.as_ref()?.scene(trial, row))
    }

    fn cancel(&self) {
        for batch in self.batches.try_update(std::mem::take).unwrap_or_default() {
            pool::cancel(batch.ticket);
        }
    }

    fn give_out_batch(self) {
        let mut work = self.work.write_value();
        let Some(plan) = work.plan.clone() else { return };
        let from = work.next_trial;
        if from >= plan.trials() {
            return;
        }
        let to = plan.trials().min(from + plan.batch());
        work.next_trial = to;
        let task = Task::Trials { settings: work.settings.clone(), from, to };
        let ticket = pool::submit(Urgency::Usual, move || task, move |reply| self.hear(from, reply));
        self.batches.write().push(Batch { first_trial: from, ticket });
    }

    fn hear(&self, first_trial: u32, reply: Reply) {
        self.batches.write().retain(|batch| batch.first_trial != first_trial);
        match reply {
            Reply::Rows(rows) => {
                self.work.write_value().rows.extend((first_trial..).zip(rows));
                self.give_out_batch();
            }
            Reply::Failed(reason) | Reply::Lost(reason) => {
                self.failure.set(Some(format!("the experiment ended early: {reason}")));
                self.cancel();
            }
            _ => {}
        }
        let has_ended = self.batches.read_untracked().is_empty();
        if has_ended || time::now() > self.work.read_value().next_report {
            self.publish();
        }
    }

    fn publish(&self) {
        let mut work = self.work.write_value();
        let Some(plan) = work.plan.clone() else { return };
        let now = time::now();
        work.rows.sort_by_key(|&(trial, _)| trial);
        self.report.set(plan.report(&work.rows));
        self.trials.set(TrialCount { done: work.rows.len() as u32, total: plan.trials() });
        self.seconds.set(now.saturating_sub(work.began).as_secs_f64());
        let pause = if work.rows.len() < FEW_ROWS {
            Duration::ZERO
        } else {
            REPORT_PAUSE.max(time::since(now) * PAUSE_PER_REPORT_TIME)
        };
        work.next_report = time::now() + pause;
    }
}
