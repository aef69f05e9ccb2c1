//! One row of the solvers' table: a source's result, and the buttons that stop it and run it again.

use leptos::prelude::*;

use crate::scene::history::Change;
use crate::scene::quality::Quality;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::solve::Solver;
use crate::text::words::{counted, duration, sentence};
use crate::web::page::state::Workspace;
use crate::web::page::views::tools::source_row;
use crate::web::page::widgets::{button, text};

/// By how much "Run longer" multiplies the time limit.
const LONGER: f64 = 6.0;
/// An unfinished run that took this share of the time limit was ended by it, and not by the user.
const TIME_UP_SHARE: f64 = 0.9;

#[component]
pub fn SolverRow(workspace: Workspace, source: Source) -> impl IntoView {
    let status = Memo::new(move |_| workspace.runs.status(source));
    let solver = match source {
        Source::Solver(solver) => Some(solver),
        Source::Policy(_) | Source::Hand => None,
    };
    let promise = move || promise(workspace, solver?);
    let effort = solver.map(|solver| view! { <EffortCell workspace solver status /> });
    let cells = view! {
        <ResultCells workspace status />
        <td class="roomy promise">{promise}</td>
        <td class="effort">{effort}</td>
    };
    source_row(workspace, source, cells.into_any())
}

fn promise(workspace: Workspace, solver: Solver) -> Option<&'static str> {
    let about = solver.about();
    if workspace.scene.read().instance.is_unit() { Some(about.promise) } else { about.timed_promise }
}

/// The cost, its distance from the optimum and the makespan, or why there are none.
#[component]
fn ResultCells(workspace: Workspace, status: Memo<Status>) -> impl IntoView {
    let failure = Memo::new(move |_| status.read().failure().map(sentence));
    let objective = Memo::new(move |_| status.read().schedule().map(|schedule| schedule.objective()));
    let makespan = Memo::new(move |_| status.read().schedule().map(|schedule| schedule.exact_makespan()));
    let quality = Memo::new(move |_| workspace.best_known.get().quality(objective.get()?));

    let cost = move || objective.get().map_or("…".into(), |objective| objective.to_string());
    let distance = move || quality.get().map(Quality::label);
    let is_optimal = move || quality.get().is_some_and(Quality::is_optimal);
    move || {
        if let Some(reason) = failure.get() {
            return view! { <td colspan="3" class="declined">{reason}</td> }.into_any();
        }
        view! {
            <td class="value">
                <span>{cost}</span>
            </td>
            <td class="distance" class:proved=is_optimal>{distance}</td>
            <td class="roomy">{move || makespan.get().map(text)}</td>
        }
        .into_any()
    }
}

#[component]
fn EffortCell(workspace: Workspace, solver: Solver, status: Memo<Status>) -> impl IntoView {
    let is_busy = Memo::new(move |_| status.read().is_busy());
    move || {
        if is_busy.get() {
            progress(workspace, solver, status)
        } else {
            (move || time_taken(workspace, solver, &status.read())).into_any()
        }
    }
}

fn progress(workspace: Workspace, solver: Solver, status: Memo<Status>) -> AnyView {
    let title = solver.about().title;
    let done = move || match &*status.read() {
        Status::Running(progress) => progress.done,
        _ => 0.0,
    };
    let stop_button = button("Stop", "link", move || workspace.runs.stop(solver));
    view! {
        <span class="late">
            <progress aria-label=format!("Progress of {title}") prop:value=done></progress>
            {stop_button.attr("aria-label", format!("Stop {title}"))}
        </span>
    }
    .into_any()
}

fn time_taken(workspace: Workspace, solver: Solver, status: &Status) -> AnyView {
    let effort = status.effort();
    let seconds = effort.map(|effort| effort.seconds);
    let states = effort.filter(|effort| effort.states > 0).map(|effort| counted(effort.states, "state"));
    let time_limit = workspace.scene.read_untracked().options.time_limit();
    let is_unfinished = status.is_unfinished();
    let is_time_up = is_unfinished && seconds.is_some_and(|seconds| seconds >= TIME_UP_SHARE * time_limit);
    let rerun_button = if is_time_up {
        Some(button("Run longer", "link", move || run_longer(workspace, solver)))
    } else if is_unfinished {
        Some(button("Run again", "link", move || workspace.runs.restart(solver)))
    } else {
        None
    };
    view! {
        <span title=states>{seconds.map(duration)}</span>
        {is_time_up.then(|| view! { <small>"time is up"</small> })}
        {rerun_button}
    }
    .into_any()
}

/// A new time limit restarts every unfinished run. If none longer is allowed, this one just runs again.
fn run_longer(workspace: Workspace, solver: Solver) {
    let options = workspace.scene.read_untracked().options;
    match options.with_time_limit(LONGER * options.time_limit()) {
        Ok(options) => workspace.change(Change::Action, |scene| Scene { options, ..scene }),
        Err(_) => workspace.runs.restart(solver),
    }
}
