//! The table of all solvers, with their options under it.

use leptos::prelude::*;

use super::gap_plot::GapPlot;
use super::solver_row::SolverRow;
use crate::scene::Scene;
use crate::web::page::state::Workspace;
use crate::web::page::views::tools::{EpsilonField, TimeLimitField};
use crate::web::page::widgets::{Faults, aside, rich};

const NEEDS_UNIT_TIMES: &str = "The rules’ promises, the DP, the FPTAS and the exhaustive search rest on \
                                every step taking one time unit, so they are off here.";

#[component]
pub fn Solvers(workspace: Workspace) -> impl IntoView {
    let sources = workspace.part(Scene::sources);
    let is_unit = workspace.part(|scene| scene.instance.is_unit());
    let faults = Faults::default();
    let row = move |source| view! { <SolverRow workspace source /> };
    view! {
        <h2>"Solvers"</h2>
        <table class="sources ranking">
            <thead>
                <tr>
                    <th scope="col">"Solver"</th>
                    <th scope="col">{rich("$Σ w_j C_j$")}</th>
                    <th scope="col" class="distance">"vs optimum"</th>
                    <th scope="col" class="roomy" title="When the last job ends">"Makespan"</th>
                    <th scope="col" class="roomy promise">"Promise"</th>
                    <th scope="col">"Time"</th>
                    <th scope="col">"Compare"</th>
                </tr>
            </thead>
            <tbody>{move || sources.get().into_iter().map(row).collect_view()}</tbody>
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
