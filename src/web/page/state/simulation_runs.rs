//! The policies' simulated and exact values for a scene with random rework, as the workers find them.

use leptos::prelude::*;

use super::workspace::Workspace;
use crate::model::Instance;
use crate::rework::{Bin, Estimate, Expectations, Measure, Policy, Results, Summary};
use crate::web::page::platform::workers::pool::{self, Ticket, Urgency};
use crate::web::protocol::{PackedInstance, Reply, Task};

/// A policy's exact expected value.
pub struct Expected {
    pub value: f64,
    /// Whether no policy can expect less, to within the error of the two values.
    pub is_optimal: bool,
}

#[derive(Clone, Copy)]
pub struct SimulationRuns {
    /// Once a worker has answered: the runs so far, or why there are none.
    summary: RwSignal<Option<Result<Summary, String>>>,
    /// Once a worker has answered: the exact values, or why there are none.
    pub expectations: RwSignal<Option<Result<Expectations, String>>>,
    running: RwSignal<Option<Ticket>>,
}

impl SimulationRuns {
    /// Starts anew at every change of the instance or the settings, for as long as the calling view lives.
    pub fn follow(workspace: Workspace) -> Self {
        let instance = workspace.part(|scene| scene.instance.clone());
        let seed = workspace.part(|scene| scene.simulation.seed);
        let run_count = workspace.part(|scene| scene.simulation.runs);
        let runs = Self {
            summary: RwSignal::new(None),
            expectations: RwSignal::new(None),
            running: RwSignal::new(None),
        };
        Effect::new(move || runs.simulate(instance.get(), seed.get(), run_count.get()));
        Effect::new(move || runs.work_out_expectations(instance.get()));
        runs
    }

    fn simulate(self, instance: Instance, seed: u32, runs: u32) {
        self.summary.set(None);
        let make_task = move || Task::Simulate { instance: PackedInstance::new(&instance), seed, runs };
        let ticket = pool::submit(Urgency::Usual, make_task, move |reply| self.hear_of_simulation(reply));
        self.running.set(Some(ticket));
        on_cleanup(move || pool::cancel(ticket));
    }

    fn hear_of_simulation(self, reply: Reply) {
        if reply.is_last() {
            self.running.set(None);
        }
        match reply {
            Reply::Simulating(summary) | Reply::Simulated(summary) => self.summary.set(Some(Ok(summary))),
            Reply::Failed(reason) | Reply::Lost(reason) => self.summary.set(Some(Err(reason))),
            _ => {}
        }
    }

    fn work_out_expectations(self, instance: Instance) {
        self.expectations.set(None);
        let make_task = move || Task::Expect { instance: PackedInstance::new(&instance) };
        let ticket = pool::submit(Urgency::Usual, make_task, move |reply| match reply {
            Reply::Expected(values) => self.expectations.set(Some(Ok(values))),
            Reply::Failed(reason) | Reply::Lost(reason) => self.expectations.set(Some(Err(reason))),
            _ => {}
        });
        on_cleanup(move || pool::cancel(ticket));
    }

    pub fn is_running(self) -> bool {
        self.running.read().is_some()
    }

    /// Keeps the runs so far.
    pub fn stop(self) {
        if let Some(ticket) = self.running.try_update(Option::take).flatten() {
            pool::cancel(ticket);
        }
    }

    pub fn runs_done(self) -> u32 {
        match &*self.summary.read() {
            Some(Ok(summary)) => summary.runs,
            _ => 0,
        }
    }

    pub fn failure(self) -> Option<String> {
        self.summary.get()?.err()
    }

    pub fn estimate(self, policy: Policy, measure: Measure) -> Option<Estimate> {
        Some(self.results(policy)?.estimates[measure])
    }

    /// A policy's objective less WLERL's, run by run.
    pub fn difference(self, policy: Policy) -> Option<Estimate> {
        Some(self.results(policy)?.difference)
    }

    pub fn distribution(self, policy: Policy, measure: Measure) -> Vec<Bin> {
        self.results(policy).map(|results| results.distributions[measure].clone()).unwrap_or_default()
    }

    pub fn expected(self, policy: Policy, measure: Measure) -> Option<Expected> {
        let all = self.expectations.get()?.ok()?;
        let value = all.policies[policy][measure];
        let least = all.best[measure];
        Some(Expected { value, is_optimal: value <= least * (1.0 + 2.0 * all.error) })
    }

    /// The least that any policy can expect.
    pub fn least_expected(self, measure: Measure) -> Option<f64> {
        Some(self.expectations.get()?.ok()?.best[measure])
    }

    fn results(self, policy: Policy) -> Option<Results> {
        Some(self.summary.read().as_ref()?.as_ref().ok()?.policies[policy].clone())
    }
}
