//! The policies' simulated and exact values under random rework, as a table and as plots.

use leptos::prelude::*;

use super::source_row::source_row;
use crate::chart::plot::{Axis, Plot, Scale, Series, Shape};
use crate::rework::{Measure, Policy};
use crate::scene::Source;
use crate::text::words::{grouped, percent, sentence};
use crate::web::page::state::{SimulationRuns, Workspace};
use crate::web::page::views::plots::PlotView;
use crate::web::page::widgets::{alert, aside, button, rich};

/// A smaller error is stated as this one, which is true too and shorter to write.
const LEAST_STATED_ERROR: f64 = 1e-8;

#[component]
pub fn Policies(workspace: Workspace, #[prop(optional)] has_plots: bool) -> impl IntoView {
    let runs = SimulationRuns::follow(workspace);
    let has_exact_values = move || matches!(*runs.expectations.read(), Some(Ok(_)));
    let stop_button = move || runs.is_running().then(|| button("Stop", "late", move || runs.stop()));
    let plots = has_plots.then(|| {
        view! {
            <div class="plots">
                <PlotView plot=Signal::derive(move || distribution_plot(runs, Measure::Objective)) />
                <PlotView plot=Signal::derive(move || distribution_plot(runs, Measure::Makespan)) />
            </div>
        }
    });
    view! {
        <table class="sources">
            <thead>
                <tr>
                    <th scope="col">"Policy"</th>
                    <th scope="col">{rich("Mean $Σ w_j C_j$")}</th>
                    <th scope="col" class="roomy">"More than WLERL"</th>
                    <th scope="col">"Mean makespan"</th>
                    <th scope="col">"Compare"</th>
                </tr>
            </thead>
            <tbody>
                {Policy::ALL.map(|policy| policy_row(workspace, runs, policy))}
                <Show when=has_exact_values>{best_policy_row(runs)}</Show>
            </tbody>
        </table>
        <div class="row spread">
            {aside(move || method(runs))}
            {stop_button}
        </div>
        {move || runs.failure().map(alert)}
        {plots}
    }
}

fn policy_row(workspace: Workspace, runs: SimulationRuns, policy: Policy) -> AnyView {
    let difference = move || match policy {
        Policy::Wlerl => None,
        _ => runs.difference(policy).map(|difference| difference.to_string()),
    };
    let cells = view! {
        {measure_cell(runs, policy, Measure::Objective)}
        <td class="roomy">{difference}</td>
        {measure_cell(runs, policy, Measure::Makespan)}
    };
    source_row(workspace, Source::Policy(policy), cells.into_any())
}

fn measure_cell(runs: SimulationRuns, policy: Policy, measure: Measure) -> impl IntoView {
    let estimate =
        move || runs.estimate(policy, measure).map_or("…".into(), |estimate| estimate.to_string());
    let exact = move || {
        let expected = runs.expected(policy, measure)?;
        let word = if expected.is_optimal { "optimal," } else { "exactly" };
        let text = format!("{word} {:.3}", expected.value);
        Some(view! { <small class:proved=expected.is_optimal>{text}</small> })
    };
    view! { <td class="estimate">{estimate}{exact}</td> }
}

fn best_policy_row(runs: SimulationRuns) -> impl IntoView {
    let least = move |measure: Measure| {
        runs.least_expected(measure).map(|value| view! { <small>{format!("exactly {value:.3}")}</small> })
    };
    view! {
        <tr data-solver="best">
            <th scope="row">
                <strong>"The best policy"</strong>
                <small>"For each measure, the least that any policy can expect."</small>
            </th>
            <td>{move || least(Measure::Objective)}</td>
            <td class="roomy"></td>
            <td>{move || least(Measure::Makespan)}</td>
            <td></td>
        </tr>
    }
}

/// How the numbers were found.
fn method(runs: SimulationRuns) -> String {
    let exactness = match runs.expectations.get() {
        Some(Ok(exact)) => format!(
            "The exact values cover {} states, with nothing truncated, and an error of {} at most.",
            grouped(exact.states),
            percent(exact.error.max(LEAST_STATED_ERROR))
        ),
        Some(Err(reason)) => sentence(reason),
        None => String::new(),
    };
    let count = grouped(runs.runs_done());
    format!(
        "Means of {count} runs with 95% confidence intervals; every policy meets the same luck. {exactness}"
    )
}

fn distribution_plot(runs: SimulationRuns, measure: Measure) -> Plot {
    let label = match measure {
        Measure::Objective => "Cost",
        Measure::Makespan => "Makespan",
    };
    let series = |policy: Policy| {
        let bins = runs.distribution(policy, measure);
        let points = bins.into_iter().map(|bin| [bin.middle, 100.0 * bin.share]);
        Series::new(&policy.title(), Shape::Marked, points)
    };
    Plot {
        title: format!("Distribution of the {}", label.to_lowercase()),
        x: Axis::new(label, Scale::Linear),
        y: Axis::new("Runs, %", Scale::Linear),
        series: Policy::ALL.map(series).into(),
    }
}
