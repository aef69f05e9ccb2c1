//! Every solver's cost, in one strip under the chart. Choosing one shows its schedule.

use leptos::prelude::*;

use crate::scene::history::Change;
use crate::scene::quality::Quality;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::solve::Solver;
use crate::text::words::sentence;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{aside, button};

const SCOPE: &str = "With these times, the optimum is that among permutation schedules.";
/// By how much "Run longer" multiplies the time limit.
const LONGER: f64 = 6.0;
/// An unfinished run that took this share of the time limit was ended by it, and not by the user.
const TIME_UP_SHARE: f64 = 0.9;

#[component]
pub fn Costs(workspace: Workspace) -> impl IntoView {
    let sources = workspace.part(Scene::sources);
    let is_unit = workspace.part(|scene| scene.instance.is_unit());
    let cost = move |source| view! { <Cost workspace source /> };
    view! {
        <div class="costs" role="group" aria-label="Solvers and their costs" data-testid="solvers">
            <For each=move || sources.get() key=|source| source.name() children=cost />
            {move || (!is_unit.get()).then(|| aside(SCOPE))}
        </div>
    }
}

#[component]
fn Cost(workspace: Workspace, source: Source) -> impl IntoView {
    let status = Memo::new(move |_| workspace.runs.status(source));
    let title = workspace.part(move |scene| scene.title_of(source));
    let is_shown = workspace.part(move |scene| scene.shown == source);
    let is_compared = workspace.part(move |scene| scene.compared == Some(source));
    let is_busy = Memo::new(move |_| status.read().is_busy());
    let failure = Memo::new(move |_| status.read().failure().map(sentence));
    let objective = Memo::new(move |_| status.read().schedule().map(|schedule| schedule.objective()));
    let is_hidden = workspace.part(move |scene| scene.hides_cost_of(source));
    let is_optimum_hidden = workspace.part(|scene| scene.hidden.hides_anything());
    let quality = Memo::new(move |_| {
        workspace.best_known.get().quality(objective.get()?).filter(|_| !is_optimum_hidden.get())
    });

    let value = move || match objective.get() {
        Some(_) if is_hidden.get() => "?".into(),
        Some(objective) => objective.to_string(),
        None if is_busy.get() => "…".into(),
        None => "–".into(),
    };
    let distance = move || match failure.get() {
        Some(_) => Some("see why".into()),
        None => quality.get().map(Quality::label),
    };
    let run_controls = move || match source {
        Source::Solver(solver) if is_busy.get() => Some(progress(workspace, solver, status)),
        Source::Solver(solver) => rerun_button(workspace, solver, &status.read()),
        Source::Policy(_) | Source::Hand => None,
    };

    view! {
        <div class="cost" class:shown=is_shown class:compared=is_compared class:busy=is_busy data-solver=source.name()>
            <label title=move || failure.get().unwrap_or_else(|| source.meaning().into())>
                <input
                    type="radio"
                    name="shown"
                    aria-label=move || format!("Show {}", title.get())
                    aria-describedby=format!("cost-{}", source.name())
                    prop:checked=is_shown
                    on:change=move |_| workspace.show(source)
                />
                <span class="source">{title}</span>
                <span class="figures" id=format!("cost-{}", source.name())>
                    <strong class="value">{value}</strong>
                    " "
                    <span class="distance" class:proved=move || quality.get().is_some_and(Quality::is_optimal)>
                        {distance}
                    </span>
                </span>
            </label>
            {run_controls}
        </div>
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

/// For a run that has ended unfinished.
fn rerun_button(workspace: Workspace, solver: Solver, status: &Status) -> Option<AnyView> {
    if status.is_busy() || !status.is_unfinished() {
        return None;
    }
    let time_limit = workspace.scene.read_untracked().options.time_limit();
    let is_time_up = status.effort().is_some_and(|effort| effort.seconds >= TIME_UP_SHARE * time_limit);
    Some(if is_time_up {
        let longer = button("Run longer", "link", move || run_longer(workspace, solver));
        view! { <span class="rerun"><small>"time is up"</small>{longer}</span> }.into_any()
    } else {
        let again = button("Run again", "link", move || workspace.runs.restart(solver));
        view! { <span class="rerun">{again}</span> }.into_any()
    })
}

/// A new time limit restarts every unfinished run. If none longer is allowed, this one just runs again.
fn run_longer(workspace: Workspace, solver: Solver) {
    let options = workspace.scene.read_untracked().options;
    match options.with_time_limit(LONGER * options.time_limit()) {
        Ok(options) => workspace.change(Change::Action, |scene| Scene { options, ..scene }),
        Err(_) => workspace.runs.restart(solver),
    }
}
