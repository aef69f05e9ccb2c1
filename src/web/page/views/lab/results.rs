//! What an experiment has found so far: its exhibit, its findings and its plots.

use leptos::prelude::*;

use crate::keep::{Draft, SavedKind};
use crate::lab::Finding;
use crate::scene::Scene;
use crate::scene::history::Change;
use crate::web::page::state::{AppState, AutoSolve, ExperimentRun, Workspace, use_app};
use crate::web::page::views::gantt::Stage;
use crate::web::page::views::plots::PlotView;
use crate::web::page::widgets::button;

#[component]
pub fn Results(run: ExperimentRun, exhibit: Memo<Option<Scene>>) -> impl IntoView {
    let app = use_app();
    let open = Callback::new(move |trial| open_trial(app, run, trial));
    let stage = exhibit.get().map(|first| view! { <Exhibit first exhibit /> });
    let findings = move || {
        let findings = run.report.read().findings.clone();
        findings.into_iter().map(|finding| finding_card(finding, open)).collect_view()
    };
    // A plot keeps its canvas from one report to the next.
    let plot_count = Memo::new(move |_| run.report.read().plots.len());
    let plots = move || (0..plot_count.get()).map(|index| plot_card(run, index, open)).collect_view();
    let has_not_run = move || run.trials.get().total == 0;
    view! {
        <div class="results">
            {stage}
            <dl class="findings">{findings}</dl>
            <div class="plots">{plots}</div>
            <Show when=has_not_run>
                <p class="empty">"Press Run. The findings and plots fill in here as the results come."</p>
            </Show>
        </div>
    }
}

fn open_trial(app: AppState, run: ExperimentRun, trial: u32) {
    match run.scene(trial) {
        Some(Ok(scene)) => app.navigation.open(scene, Draft::new(SavedKind::Visited)),
        Some(Err(error)) => app.notices.error(error),
        None => {}
    }
}

#[component]
fn Exhibit(first: Scene, exhibit: Memo<Option<Scene>>) -> impl IntoView {
    let workspace = Workspace::new(first, AutoSolve::Charted, use_app().notices).locked();
    Effect::new(move || {
        if let Some(scene) = exhibit.get() {
            workspace.change(Change::ViewOnly, |_| scene);
        }
    });
    view! {
        <section class="card stage" aria-label="The two schedules">
            <Stage workspace />
        </section>
    }
}

fn finding_card(finding: Finding, open: Callback<u32>) -> impl IntoView {
    let Finding { label, value, remark, trial } = finding;
    let open_button = trial.map(|trial| button("Open this instance", "link", move || open.run(trial)));
    view! {
        <div class="card finding">
            <dt>{label}</dt>
            <dd>
                <strong>{value}</strong>
                <small>{remark}</small>
                {open_button}
            </dd>
        </div>
    }
}

fn plot_card(run: ExperimentRun, index: usize, open: Callback<u32>) -> impl IntoView {
    let plot = Signal::derive(move || run.report.read().plots.get(index).cloned().unwrap_or_default());
    view! {
        <div class="card">
            <PlotView plot open />
        </div>
    }
}
