//! Each source's result on a scene: the quick ones at once, and the others from the workers.

use std::cell::OnceCell;
use std::rc::Rc;

use leptos::prelude::*;

use super::pool::{self, Priority, Ticket};
use super::widgets::Notices;
use crate::model::Instance;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::solve::{Found, Outcome, Progress, Solver, solve};
use crate::text::words::sentence;
use crate::web::protocol::{Reply, Task, pack};

/// Up to here, a rule runs between two frames.
const MOST_INLINE_LOOPS: usize = 20_000;
const MOST_INLINE_OPERATIONS: u64 = 50_000;
/// With more, even declining is left to a worker.
const MOST_JOBS_TO_ADMIT: usize = 500;
/// With more, the searches that are not shown may take long, and would slow the typing down.
const MOST_JOBS_TO_HURRY: usize = 10;

#[derive(Clone, Copy)]
pub struct Board {
    scene: ReadSignal<Scene>,
    pub statuses: RwSignal<Vec<(Source, Status)>>,
    /// The exact solver's seconds, best objective and bound, as it went.
    pub closing: RwSignal<Vec<[f64; 3]>>,
    tickets: StoredValue<Vec<(Solver, Ticket)>>,
    notices: Notices,
}

impl Board {
    pub fn new(scene: ReadSignal<Scene>, notices: Notices) -> Self {
        let tickets: StoredValue<Vec<(Solver, Ticket)>> = StoredValue::default();
        on_cleanup(move || {
            _ = tickets.try_with_value(|tickets| tickets.iter().for_each(|&(_, ticket)| pool::cancel(ticket)))
        });
        Self { scene, statuses: RwSignal::default(), closing: RwSignal::default(), tickets, notices }
    }

    pub fn status(&self, source: Source) -> Status {
        let find = |statuses: &Vec<(Source, Status)>| {
            statuses.iter().find(|(other, _)| *other == source).map(|(_, s)| s.clone())
        };
        self.statuses.with(find).unwrap_or(Status::Waiting)
    }

    /// Drops at once whatever the change from `before` has outdated, and starts on what is wanted.
    pub fn refresh(&self, before: &Scene, wanted: &[Source]) {
        let scene = self.scene.get_untracked();
        let is_same = before.instance.is_same_problem(&scene.instance);
        let holds = |source: Source, status: &Status| match source {
            Source::Hand => before.hand == scene.hand,
            Source::Policy(_) => before.simulation == scene.simulation && before.instance == scene.instance,
            Source::Solver(Solver::Fptas) if before.options.epsilon() != scene.options.epsilon() => false,
            Source::Solver(_) => {
                before.options.time_limit() == scene.options.time_limit()
                    || matches!(status, Status::Done(outcome) if outcome.found.complete)
            }
        };
        let old = self.statuses.get_untracked();
        let kept =
            old.iter().filter(|(source, status)| is_same && scene.offers(*source) && holds(*source, status));
        let mut new: Vec<(Source, Status)> =
            kept.map(|(source, status)| (*source, status.renamed(&scene.instance))).collect();
        Solver::ALL
            .iter()
            .filter(|&&solver| new.iter().all(|(kept, _)| *kept != Source::Solver(solver)))
            .for_each(|&solver| self.cancel(solver));
        let packed = Rc::new(OnceCell::new());
        for &source in wanted {
            if scene.offers(source) && new.iter().all(|(other, _)| *other != source) {
                new.push((source, self.start(&scene, source, packed.clone())));
            }
        }
        if new != old {
            self.statuses.set(new);
        }
    }

    /// `packed` is the instance as it is sent, which the first task to need it fills in.
    fn start(&self, scene: &Scene, source: Source, packed: Rc<OnceCell<String>>) -> Status {
        let (instance, options) = (scene.instance.clone(), scene.options);
        let is_small = if instance.is_unit() {
            instance.total_loops() <= MOST_INLINE_LOOPS
        } else {
            instance.operations() <= MOST_INLINE_OPERATIONS
        };
        let solver = match source {
            Source::Solver(solver)
                if !(is_small && solver.about().rule.is_some())
                    && (instance.jobs().len() > MOST_JOBS_TO_ADMIT
                        || solver.admit(&instance, &options).is_ok()) =>
            {
                solver
            }
            _ => return scene.status(source, |solver| solve(&instance, solver, &options)),
        };
        let (board, epsilon, time_limit) = (*self, options.epsilon(), options.time_limit());
        let task = move || Task::Solve {
            instance: packed.get_or_init(|| pack(&instance)).clone(),
            solver: solver.name().into(),
            epsilon,
            time_limit,
        };
        let priority = match solver {
            _ if source == scene.shown => Priority::Urgent,
            _ if scene.keys.len() <= MOST_JOBS_TO_HURRY => Priority::Usual,
            Solver::Exact if scene.keys.len() <= MOST_JOBS_TO_ADMIT => Priority::Usual,
            _ => Priority::Patient,
        };
        let ticket = pool::submit(priority, task, move |reply| board.hear(solver, reply));
        self.tickets.update_value(|tickets| tickets.push((solver, ticket)));
        Status::Waiting
    }

    fn cancel(&self, solver: Solver) {
        self.tickets.update_value(|tickets| {
            tickets.extract_if(.., |(other, _)| *other == solver).for_each(|(_, ticket)| pool::cancel(ticket))
        });
        if solver == Solver::Exact && !self.closing.read_untracked().is_empty() {
            self.closing.set(Vec::new());
        }
    }

    fn set(&self, solver: Solver, change: impl FnOnce(&Status) -> Status) {
        self.statuses.update(|statuses| {
            if let Some((_, status)) =
                statuses.iter_mut().find(|(source, _)| *source == Source::Solver(solver))
            {
                *status = change(status);
            }
        });
    }

    fn hear(&self, solver: Solver, reply: Reply) {
        let instance: Instance = self.scene.read_untracked().instance.clone();
        let (progress, complete) = match reply {
            Reply::Solving(solving) => (solving.unpack(&instance), None),
            Reply::Solved(solving, complete) => (solving.unpack(&instance), Some(complete)),
            Reply::Lost(reason) => {
                self.notices.error(format!(
                    "{}: {reason}. Your instance and the best schedule so far are kept",
                    solver.about().title
                ));
                return self.set(solver, |status| ended(solver, status, false, &reason));
            }
            Reply::Failed(reason) => return self.set(solver, |_| Status::Failed(reason)),
            _ => return,
        };
        self.set(solver, |status| {
            let running = progress.map_or_else(
                |error| Status::Failed(sentence(error)),
                |progress| {
                    Status::Running(Progress {
                        better: progress.better.or(status.schedule().cloned()),
                        ..progress
                    })
                },
            );
            if let (Solver::Exact, Some(best), Some(bound), Some((_, seconds))) =
                (solver, running.schedule(), running.lower_bound(), running.effort())
            {
                self.closing
                    .update(|closing| closing.push([seconds, best.objective().to_f64(), bound.to_f64()]));
            }
            complete.map_or(running.clone(), |complete| ended(solver, &running, complete, ""))
        });
    }

    /// Keeps the best schedule and bound so far.
    pub fn stop(&self, solver: Solver) {
        let closing = self.closing.get_untracked();
        self.cancel(solver);
        self.closing.set(closing);
        self.set(solver, |status| ended(solver, status, false, "stopped before it had a schedule"));
    }

    pub fn restart(&self, solver: Solver) {
        self.cancel(solver);
        let status = self.start(&self.scene.get_untracked(), Source::Solver(solver), Rc::default());
        self.set(solver, |_| status);
    }
}

fn ended(solver: Solver, status: &Status, complete: bool, otherwise: &str) -> Status {
    match status {
        Status::Running(Progress { better: Some(schedule), lower_bound, states, seconds, .. }) => {
            let found = Found { schedule: schedule.clone(), lower_bound: *lower_bound, complete };
            Status::Done(Outcome { solver, found, states: *states, seconds: *seconds })
        }
        _ if status.is_busy() => Status::Cut(otherwise.into()),
        _ => status.clone(),
    }
}
