//! Shares an experiment's trials out over the workers, and reports on what has come back.

use std::sync::Arc;

use js_sys::Date;
use leptos::prelude::*;

use crate::error::Error;
use crate::lab::{Plan, Report, Row, Settings};
use crate::scene::Scene;
use crate::web::page::pool::{self, Ticket};
use crate::web::protocol::{Reply, Task};

/// Milliseconds between two reports, and more if a report is slow to make.
const PAUSE: f64 = 120.0;

#[derive(Default)]
struct Work {
    plan: Option<Arc<dyn Plan>>,
    settings: String,
    /// The first trial that has not been given out.
    next: u32,
    rows: Vec<(u32, Row)>,
    began: f64,
    next_report: f64,
}

#[derive(Clone, Copy, Default)]
pub struct Runner {
    work: StoredValue<Work>,
    /// By the first trial of their batch.
    tickets: RwSignal<Vec<(u32, Ticket)>>,
    pub report: RwSignal<Report>,
    /// Trials done, and in all.
    pub progress: RwSignal<(u32, u32)>,
    pub seconds: RwSignal<f64>,
    pub fault: RwSignal<Option<Error>>,
}

impl Runner {
    pub fn new() -> Self {
        let runner = Self::default();
        on_cleanup(move || runner.cancel());
        runner
    }

    pub fn is_running(&self) -> bool {
        !self.tickets.read().is_empty()
    }

    fn cancel(&self) {
        self.tickets
            .try_update(std::mem::take)
            .into_iter()
            .flatten()
            .for_each(|(_, ticket)| pool::cancel(ticket));
    }

    pub fn clear(&self) {
        self.cancel();
        self.work.set_value(Work::default());
        self.report.set(Report::default());
        self.progress.set((0, 0));
        self.fault.set(None);
    }

    pub fn start(&self, settings: &Settings) {
        self.clear();
        match (settings.experiment.prepare)(settings) {
            Ok(plan) => {
                self.work.set_value(Work {
                    plan: Some(plan.into()),
                    settings: settings.fields().to_string(),
                    began: Date::now(),
                    ..Work::default()
                });
                self.publish();
                (0..pool::size()).for_each(|_| self.give_out());
            }
            Err(error) => self.fault.set(Some(error)),
        }
    }

    pub fn stop(&self) {
        self.cancel();
        self.publish();
    }

    fn give_out(&self) {
        let (runner, mut work) = (*self, self.work.write_value());
        let Some(plan) = work.plan.clone().filter(|plan| work.next < plan.trials()) else { return };
        let (settings, from, to) =
            (work.settings.clone(), work.next, plan.trials().min(work.next + plan.batch()));
        work.next = to;
        let ticket = pool::submit(
            pool::Priority::Usual,
            move || Task::Trials { settings, from, to },
            move |reply| runner.hear(from, reply),
        );
        self.tickets.write().push((from, ticket));
    }

    fn hear(&self, from: u32, reply: Reply) {
        self.tickets.write().retain(|(other, _)| *other != from);
        match reply {
            Reply::Rows(rows) => {
                self.work.write_value().rows.extend((from..).zip(rows));
                self.give_out();
            }
            Reply::Failed(reason) | Reply::Lost(reason) => {
                self.fault.set(Some(Error::invalid(reason).within("the experiment ended early")));
                self.cancel();
            }
            _ => {}
        }
        if self.tickets.read_untracked().is_empty() || Date::now() > self.work.read_value().next_report {
            self.publish();
        }
    }

    fn publish(&self) {
        let (mut work, now) = (self.work.write_value(), Date::now());
        let Some(plan) = work.plan.clone() else { return };
        work.rows.sort_by_key(|&(trial, _)| trial);
        self.report.set(plan.report(&work.rows));
        self.progress.set((work.rows.len() as u32, plan.trials()));
        self.seconds.set((now - work.began) / 1000.0);
        work.next_report =
            Date::now() + if work.rows.len() < 100 { 0.0 } else { PAUSE.max(5.0 * (Date::now() - now)) };
    }

    pub fn with_rows<T>(&self, read: impl FnOnce(&[(u32, Row)]) -> T) -> T {
        read(&self.work.read_value().rows)
    }

    pub fn scene(&self, trial: u32) -> Option<Result<Scene, Error>> {
        let work = self.work.read_value();
        Some(work.plan.as_ref()?.scene(trial, &work.rows.iter().find(|(other, _)| *other == trial)?.1))
    }
}
