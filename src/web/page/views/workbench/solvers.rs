//! The panel that says what each solver does, promises and took, with their options under it.

use leptos::prelude::*;

use super::gap_plot::GapPlot;
use crate::scene::Source;
use crate::solve::Solver;
use crate::text::words::{duration, grouped, sentence};
use crate::web::page::state::Workspace;
use crate::web::page::views::tools::{EpsilonField, TimeLimitField};
use crate::web::page::widgets::{Faults, aside};

const NEEDS_UNIT_TIMES: &str = "The rules’ promises, the DP, the FPTAS and the exhaustive search rest on \
                                every step taking one time unit, so they are off here.";

#[component]
pub fn Solvers(workspace: Workspace) -> impl IntoView {
    let solvers = workspace.part(|scene| {
        Solver::ALL.iter().copied().filter(|&solver| scene.offers(Source::Solver(solver))).collect::<Vec<_>>()
    });
    let is_unit = workspace.part(|scene| scene.instance.is_unit());
    let faults = Faults::default();
    let row = move |solver| view! { <SolverRow workspace solver is_unit /> };
    view! {
        <table class="details">
            <caption class="unseen">"The solvers"</caption>
            <thead>
                <tr>
                    <th scope="col">"Solver"</th>
                    <th scope="col" class="promise">"Promise"</th>
                    <th scope="col" title="When the last job ends">"Makespan"</th>
                    <th scope="col" class="roomy">"States"</th>
                    <th scope="col">"Time"</th>
                </tr>
            </thead>
            <tbody>{move || solvers.get().into_iter().map(row).collect_view()}</tbody>
        </table>
        <div class="row settings">
            {move || is_unit.get().then(|| view! { <EpsilonField workspace faults /> })}
            <TimeLimitField workspace faults />
            {move || (!is_unit.get()).then(|| aside(NEEDS_UNIT_TIMES))}
        </div>
        {faults.view()}
        <GapPlot workspace />
    }
}

#[component]
fn SolverRow(workspace: Workspace, solver: Solver, is_unit: Memo<bool>) -> impl IntoView {
    let about = solver.about();
    let status = Memo::new(move |_| workspace.runs.status(Source::Solver(solver)));
    let failure = Memo::new(move |_| status.read().failure().map(sentence));
    let promise = move || if is_unit.get() { Some(about.promise) } else { about.timed_promise };
    let makespan = move || status.read().schedule().map(|schedule| schedule.exact_makespan().to_string());
    let states = move || {
        status.read().effort().filter(|effort| effort.states > 0).map(|effort| grouped(effort.states))
    };
    let seconds = move || status.read().effort().map(|effort| duration(effort.seconds));
    view! {
        <tr data-details=solver.name()>
            <th scope="row">
                <strong>{about.title}</strong>
                " "
                <small>{move || failure.get().unwrap_or_else(|| about.meaning.into())}</small>
            </th>
            <td class="promise">{promise}</td>
            <td>{makespan}</td>
            <td class="roomy">{states}</td>
            <td class="effort">{seconds}</td>
        </tr>
    }
}
