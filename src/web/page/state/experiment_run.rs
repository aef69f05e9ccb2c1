//! Shares an experiment's trials out over the workers, and reports on what has come back.

use std::time::Duration;

use leptos::prelude::*;

use crate::error::Error;
use crate::format::csv::Dialect;
use crate::lab::{AnyPlan, AnyTrial, Report, Settings};
use crate::scene::Scene;
use crate::web::page::platform::time;
use crate::web::page::platform::workers::pool::{self, Ticket, Urgency};
use crate::web::protocol::{Reply, Task};

/// Up to so many trials, a report is quick to make, and every batch gets one.
const FEW_TRIALS: usize = 100;
/// With more trials, two reports are at least this far apart.
const REPORT_PAUSE: Duration = Duration::from_millis(120);
/// A slow report is followed by a pause so many times as long, which keeps the page responsive.
const PAUSE_PER_REPORT_TIME: u32 = 5;
/// A run may hold a million trials, so only a few are kept.
const MOST_PAST_RUNS: usize = 6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TrialCount {
    pub done: u32,
    /// It is 0 before the first run.
    pub total: u32,
}

/// One run of an experiment, as far as it has come.
struct Work {
    settings: Settings,
    plan: AnyPlan,
    /// The first trial that has not been given out.
    next_trial: u32,
    trials: Vec<AnyTrial>,
    began: Duration,
    /// From the beginning to the last trial that came back.
    seconds: f64,
    next_report: Duration,
}

/// Some trials that a worker has been given.
struct Batch {
    first_trial: u32,
    ticket: Ticket,
}

/// The runs that were left, oldest first, so that going back to their settings shows them again.
#[derive(Clone, Copy, Default)]
pub struct PastRuns(StoredValue<Vec<Work>>);

impl PastRuns {
    fn add(self, work: Work) {
        self.take(&work.settings);
        let mut runs = self.0.write_value();
        if runs.len() == MOST_PAST_RUNS {
            runs.remove(0);
        }
        runs.push(work);
    }

    fn take(self, settings: &Settings) -> Option<Work> {
        let mut runs = self.0.write_value();
        let index = runs.iter().position(|work| work.settings == *settings)?;
        Some(runs.remove(index))
    }
}

#[derive(Clone, Copy)]
pub struct ExperimentRun {
    work: StoredValue<Option<Work>>,
    past_runs: PastRuns,
    batches: RwSignal<Vec<Batch>>,
    pub report: RwSignal<Report>,
    pub trials: RwSignal<TrialCount>,
    pub seconds: RwSignal<f64>,
    /// Why the experiment could not start, or ended early.
    pub failure: RwSignal<Option<String>>,
}

impl ExperimentRun {
    /// When the calling view goes, the run is stopped and joins the past ones.
    pub fn new(past_runs: PastRuns) -> Self {
        let run = Self {
            work: StoredValue::new(None),
            past_runs,
            batches: RwSignal::default(),
            report: RwSignal::default(),
            trials: RwSignal::default(),
            seconds: RwSignal::default(),
            failure: RwSignal::default(),
        };
        on_cleanup(move || run.put_away());
        run
    }

    pub fn is_running(&self) -> bool {
        !self.batches.read().is_empty()
    }

    pub fn start(&self, settings: &Settings) {
        self.clear();
        let plan = match settings.plan() {
            Ok(plan) => plan,
            Err(error) => return self.failure.set(Some(error.to_string())),
        };
        self.work.set_value(Some(Work {
            settings: settings.clone(),
            plan,
            next_trial: 0,
            trials: Vec::new(),
            began: time::now(),
            seconds: 0.0,
            next_report: Duration::ZERO,
        }));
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

    /// Shows the past run with these settings, or else nothing.
    pub fn recall(&self, settings: &Settings) {
        self.clear();
        self.work.set_value(self.past_runs.take(settings));
        self.publish();
    }

    /// The trials so far.
    pub fn csv(&self, dialect: Dialect) -> String {
        self.work.read_value().as_ref().map(|work| work.plan.csv(&work.trials, dialect)).unwrap_or_default()
    }

    /// What the workbench shows for a trial, if that has come back.
    pub fn scene(&self, number: u32) -> Option<Result<Scene, Error>> {
        let work = self.work.read_value();
        let Work { plan, trials, .. } = work.as_ref()?;
        Some(plan.scene(trials.iter().find(|trial| trial.number == number)?))
    }

    fn clear(&self) {
        self.put_away();
        self.report.set(Report::default());
        self.trials.set(TrialCount::default());
        self.failure.set(None);
    }

    /// A run with an exhibit starts by itself, so it need not be kept.
    fn put_away(&self) {
        self.cancel();
        if let Some(work) = self.work.try_update_value(Option::take).flatten()
            && !work.trials.is_empty()
            && work.plan.exhibit().is_none()
        {
            self.past_runs.add(work);
        }
    }

    fn cancel(&self) {
        for batch in self.batches.try_update(std::mem::take).unwrap_or_default() {
            pool::cancel(batch.ticket);
        }
    }

    fn give_out_batch(self) {
        let mut work = self.work.write_value();
        let Some(work) = work.as_mut() else { return };
        let from = work.next_trial;
        if from >= work.plan.trial_count() {
            return;
        }
        let to = work.plan.trial_count().min(from + work.plan.batch_size());
        work.next_trial = to;
        let task = Task::Trials { settings: work.settings.fields().to_string(), from, to };
        let ticket = pool::submit(Urgency::Usual, move || task, move |reply| self.hear(from, reply));
        self.batches.write().push(Batch { first_trial: from, ticket });
    }

    fn hear(&self, first_trial: u32, reply: Reply) {
        self.batches.write().retain(|batch| batch.first_trial != first_trial);
        match reply {
            Reply::Trials(trials) => {
                self.add(trials);
                self.give_out_batch();
            }
            Reply::Failed(reason) | Reply::Lost(reason) => {
                self.failure.set(Some(format!("the experiment ended early: {reason}")));
                self.cancel();
            }
            _ => {}
        }
        let has_ended = self.batches.read_untracked().is_empty();
        let is_due = self.work.read_value().as_ref().is_some_and(|work| time::now() > work.next_report);
        if has_ended || is_due {
            self.publish();
        }
    }

    fn add(&self, trials: Vec<AnyTrial>) {
        if let Some(work) = self.work.write_value().as_mut() {
            work.trials.extend(trials);
            work.seconds = time::since(work.began).as_secs_f64();
        }
    }

    fn publish(&self) {
        let mut work = self.work.write_value();
        let Some(work) = work.as_mut() else { return };
        let now = time::now();
        work.trials.sort_by_key(|trial| trial.number);
        self.report.set(work.plan.report(&work.trials));
        self.trials.set(TrialCount { done: work.trials.len() as u32, total: work.plan.trial_count() });
        self.seconds.set(work.seconds);
        let pause = if work.trials.len() < FEW_TRIALS {
            Duration::ZERO
        } else {
            REPORT_PAUSE.max(time::since(now) * PAUSE_PER_REPORT_TIME)
        };
        work.next_report = time::now() + pause;
    }
}
