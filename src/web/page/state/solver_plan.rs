//! Where and when a solver runs after an edit. What is quick runs in the page. All else gets a short first
//! try in a worker, and its full time only once the user has stopped typing.

use crate::model::Instance;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::solve::{Progress, Solver, solve};
use crate::web::page::platform::workers::pool::Urgency;

/// A first try ends by itself after this long, so the next key finds its worker free.
pub const FIRST_TRY_SECONDS: f64 = 0.1;
/// The part of a frame that the exact solver may take in the page.
const BRIEF_SECONDS: f64 = 0.004;
/// With more, the exact solver's start alone takes longer than that.
const MOST_BRIEF_OPERATIONS: u64 = 1_000;
/// Up to here, a rule runs between two frames. Loops count with unit times, and operations otherwise.
const MOST_INLINE_LOOPS: usize = 20_000;
const MOST_INLINE_OPERATIONS: u64 = 50_000;
/// With more, even declining is left to a worker.
const MOST_JOBS_TO_ADMIT: usize = 500;
/// With more, the searches that are not shown may take long, and would slow the typing down.
const MOST_JOBS_TO_HURRY: usize = 10;
/// The exact solver is hurried for longer, since every other result is measured against its bound.
const MOST_JOBS_TO_HURRY_EXACT: usize = 500;

pub enum Start {
    /// A rule on a small instance, or a solver that declines.
    InThePage,
    /// The chart would otherwise wait a frame for the worker's reply.
    BrieflyInThePage,
    InAWorker,
}

pub fn start(scene: &Scene, solver: Solver) -> Start {
    let instance = &scene.instance;
    let is_shown_exact = solver == Solver::Exact && scene.shown == Source::Solver(solver);
    let declines =
        || instance.jobs().len() <= MOST_JOBS_TO_ADMIT && solver.admit(instance, &scene.options).is_err();
    if (solver.about().rule.is_some() && is_small(instance)) || declines() {
        Start::InThePage
    } else if is_shown_exact && instance.operations() <= MOST_BRIEF_OPERATIONS {
        Start::BrieflyInThePage
    } else {
        Start::InAWorker
    }
}

fn is_small(instance: &Instance) -> bool {
    if instance.is_unit() {
        instance.total_loops() <= MOST_INLINE_LOOPS
    } else {
        instance.operations() <= MOST_INLINE_OPERATIONS
    }
}

/// The result if it comes at once, and otherwise the best so far, for a worker to improve on.
pub fn run_briefly(scene: &Scene, solver: Solver) -> Status {
    let options = scene.options.limited_to(BRIEF_SECONDS.min(scene.options.time_limit()));
    match solve(&scene.instance, solver, &options) {
        Ok(outcome) if outcome.found.complete => Status::Done(outcome),
        Ok(outcome) => Status::Running(Progress {
            better: Some(outcome.found.schedule),
            lower_bound: outcome.found.lower_bound,
            ..Progress::default()
        }),
        Err(_) => Status::Waiting,
    }
}

/// Of the first try.
pub fn urgency(scene: &Scene, solver: Solver) -> Urgency {
    let most_jobs = if solver == Solver::Exact { MOST_JOBS_TO_HURRY_EXACT } else { MOST_JOBS_TO_HURRY };
    if scene.shown == Source::Solver(solver) {
        Urgency::Urgent
    } else if scene.instance.jobs().len() <= most_jobs {
        Urgency::Usual
    } else {
        Urgency::Patient
    }
}
