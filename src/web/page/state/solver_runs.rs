//! Each source's result on a scene: the quick ones at once, and the others from the workers.

use std::cell::OnceCell;
use std::rc::Rc;

use leptos::prelude::*;

use super::notices::Notices;
use super::solver_plan::{self, FIRST_TRY_SECONDS, Start};
use crate::scene::best_known::BestKnown;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::solve::{Found, Outcome, Progress, Solver, solve};
use crate::text::words::sentence;
use crate::web::page::platform::workers::pool::{self, Ticket, Urgency};
use crate::web::protocol::{PackedInstance, PackedProgress, Reply, Task};

/// The instance as it is sent. The first task to need it packs it for the others.
type SharedPacking = Rc<OnceCell<PackedInstance>>;

/// Where the exact solver stood at one moment of its run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GapReport {
    pub seconds: f64,
    pub objective: f64,
    pub lower_bound: f64,
}

#[derive(Clone, PartialEq)]
struct Run {
    source: Source,
    status: Status,
}

struct Submitted {
    solver: Solver,
    ticket: Ticket,
}

#[derive(Clone, Copy)]
pub struct SolverRuns {
    scene: ReadSignal<Scene>,
    runs: RwSignal<Vec<Run>>,
    submitted: StoredValue<Vec<Submitted>>,
    /// How the exact solver has closed its gap so far.
    pub gap_reports: RwSignal<Vec<GapReport>>,
    notices: Notices,
}

impl SolverRuns {
    /// The runs are cancelled when the calling view goes.
    pub fn new(scene: ReadSignal<Scene>, notices: Notices) -> Self {
        let submitted = StoredValue::<Vec<Submitted>>::default();
        on_cleanup(move || {
            for task in submitted.try_update_value(std::mem::take).unwrap_or_default() {
                pool::cancel(task.ticket);
            }
        });
        Self { scene, runs: RwSignal::default(), submitted, gap_reports: RwSignal::default(), notices }
    }

    pub fn status(&self, source: Source) -> Status {
        let runs = self.runs.read();
        runs.iter().find(|run| run.source == source).map_or(Status::Waiting, |run| run.status.clone())
    }

    pub fn is_any_busy(&self) -> bool {
        self.runs.read().iter().any(|run| run.status.is_busy())
    }

    pub fn best_known(&self) -> BestKnown {
        BestKnown::of(self.runs.read().iter().map(|run| &run.status))
    }

    /// Drops at once whatever the change from `before` has outdated, and starts on what is wanted.
    pub fn refresh(&self, before: &Scene, wanted: &[Source]) {
        let scene = self.scene.get_untracked();
        let old = self.runs.get_untracked();
        let mut runs = still_valid(&old, before, &scene);
        for &solver in Solver::ALL {
            if !has_run(&runs, Source::Solver(solver)) {
                self.forget(solver);
            }
        }
        let packing = SharedPacking::default();
        for &source in wanted {
            if scene.offers(source) && !has_run(&runs, source) {
                runs.push(Run { source, status: self.start(&scene, source, &packing) });
            }
        }
        if runs != old {
            self.runs.set(runs);
        }
    }

    /// Keeps the best schedule and bound so far.
    pub fn stop(&self, solver: Solver) {
        self.cancel(solver);
        self.update(solver, |status| cut_off(solver, status, "stopped before it had a schedule"));
    }

    pub fn restart(&self, solver: Solver) {
        self.forget(solver);
        let scene = self.scene.get_untracked();
        let status = self.start(&scene, Source::Solver(solver), &SharedPacking::default());
        self.update(solver, |_| status);
    }

    fn start(&self, scene: &Scene, source: Source, packing: &SharedPacking) -> Status {
        let in_the_page = || scene.status(source, |solver| solve(&scene.instance, solver, &scene.options));
        let Source::Solver(solver) = source else { return in_the_page() };
        let status = match solver_plan::start(scene, solver) {
            Start::InThePage => return in_the_page(),
            Start::BrieflyInThePage => solver_plan::run_briefly(scene, solver),
            Start::InAWorker => Status::Waiting,
        };
        if status.is_busy() {
            self.submit(scene, solver, solver_plan::urgency(scene, solver), packing.clone());
        }
        status
    }

    fn submit(self, scene: &Scene, solver: Solver, urgency: Urgency, packing: SharedPacking) {
        let instance = scene.instance.clone();
        let options = scene.options;
        let make_task = move || Task::Solve {
            instance: packing.get_or_init(|| PackedInstance::new(&instance)).clone(),
            solver: solver.name().into(),
            epsilon: options.epsilon(),
            time_limit: options.time_limit(),
            give_up_after: (urgency != Urgency::Long).then_some(FIRST_TRY_SECONDS),
        };
        let ticket = pool::submit(urgency, make_task, move |reply| self.hear(solver, reply));
        self.submitted.write_value().push(Submitted { solver, ticket });
    }

    fn cancel(&self, solver: Solver) {
        for task in self.submitted.write_value().extract_if(.., |task| task.solver == solver) {
            pool::cancel(task.ticket);
        }
    }

    /// Cancels a solver's run, and drops the reports that came from it.
    fn forget(&self, solver: Solver) {
        self.cancel(solver);
        if solver == Solver::Exact && !self.gap_reports.read_untracked().is_empty() {
            self.gap_reports.set(Vec::new());
        }
    }

    fn update(&self, solver: Solver, change: impl FnOnce(&Status) -> Status) {
        self.runs.update(|runs| {
            if let Some(run) = runs.iter_mut().find(|run| run.source == Source::Solver(solver)) {
                run.status = change(&run.status);
            }
        });
    }

    fn hear(&self, solver: Solver, reply: Reply) {
        match reply {
            Reply::Solving(progress) => self.update(solver, |status| self.advance(solver, status, progress)),
            Reply::Solved { progress, is_complete } => self.update(solver, |status| {
                let last = self.advance(solver, status, progress);
                match outcome_so_far(solver, &last) {
                    Some(mut outcome) => {
                        outcome.found.complete = is_complete;
                        Status::Done(outcome)
                    }
                    None => last,
                }
            }),
            Reply::NeedsLonger => {
                self.cancel(solver);
                self.submit(&self.scene.get_untracked(), solver, Urgency::Long, SharedPacking::default());
            }
            Reply::Lost(reason) => {
                let title = solver.about().title;
                self.notices
                    .error(format!("{title}: {reason}. Your instance and the best schedule so far are kept"));
                self.update(solver, |status| cut_off(solver, status, &reason));
            }
            Reply::Failed(reason) => self.update(solver, |_| Status::Failed(reason)),
            _ => {}
        }
    }

    /// The status after a report. What an earlier report or try found stays until it is matched.
    fn advance(&self, solver: Solver, before: &Status, report: PackedProgress) -> Status {
        let mut progress = match report.unpack(&self.scene.read_untracked().instance) {
            Ok(progress) => progress,
            Err(error) => return Status::Failed(sentence(error)),
        };
        if let Some(best) = before.schedule()
            && progress.better.as_ref().is_none_or(|new| new.objective() > best.objective())
        {
            progress.better = Some(best.clone());
        }
        progress.lower_bound = progress.lower_bound.max(before.lower_bound());
        if solver == Solver::Exact
            && let Some(report) = GapReport::of(&progress)
        {
            let mut reports = self.gap_reports.write();
            // The full run starts its clock again, and so replaces the first try's reports.
            reports.retain(|earlier| earlier.seconds <= report.seconds);
            reports.push(report);
        }
        Status::Running(progress)
    }
}

impl GapReport {
    fn of(progress: &Progress) -> Option<Self> {
        Some(Self {
            seconds: progress.seconds,
            objective: progress.better.as_ref()?.objective().to_f64(),
            lower_bound: progress.lower_bound?.to_f64(),
        })
    }
}

fn has_run(runs: &[Run], source: Source) -> bool {
    runs.iter().any(|run| run.source == source)
}

/// The runs that a change of the scene leaves standing, with the jobs' new names.
fn still_valid(runs: &[Run], before: &Scene, after: &Scene) -> Vec<Run> {
    if !before.instance.is_same_problem(&after.instance) {
        return Vec::new();
    }
    runs.iter()
        .filter(|run| after.offers(run.source) && has_same_settings(run, before, after))
        .map(|run| Run { source: run.source, status: run.status.renamed(&after.instance) })
        .collect()
}

/// Whether the settings that a run depends on are the same in two scenes of one problem.
fn has_same_settings(run: &Run, before: &Scene, after: &Scene) -> bool {
    match run.source {
        Source::Hand => before.hand == after.hand,
        Source::Policy(_) => before.simulation == after.simulation && before.instance == after.instance,
        Source::Solver(Solver::Fptas) if before.options.epsilon() != after.options.epsilon() => false,
        Source::Solver(_) => {
            let is_complete = matches!(&run.status, Status::Done(outcome) if outcome.found.complete);
            is_complete || before.options.time_limit() == after.options.time_limit()
        }
    }
}

/// What a running solver would leave if it were cut off now.
fn outcome_so_far(solver: Solver, status: &Status) -> Option<Outcome> {
    let Status::Running(progress) = status else { return None };
    let schedule = progress.better.clone()?;
    let found = Found { schedule, lower_bound: progress.lower_bound, complete: false };
    Some(Outcome { solver, found, states: progress.states, seconds: progress.seconds })
}

/// The status of a run that ends early. The reason is shown only if it has no schedule.
fn cut_off(solver: Solver, status: &Status, reason: &str) -> Status {
    match outcome_so_far(solver, status) {
        Some(outcome) => Status::Done(outcome),
        None if status.is_busy() => Status::Stopped(reason.into()),
        None => status.clone(),
    }
}
