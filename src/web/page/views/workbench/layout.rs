//! Where the workbench's parts go.

use leptos::prelude::*;

use super::offer::LessonOffer;
use super::panels::Panels;
use super::solvers::Solvers;
use super::starters::Starters;
use crate::web::page::state::{AutoSolve, Workspace, use_app};
use crate::web::page::views::gantt::Stage;
use crate::web::page::views::tools::{Editor, Policies, Runs};

#[component]
pub fn Workbench() -> impl IntoView {
    let workspace = use_app().workspace;
    workspace.set_auto_solve(AutoSolve::All);
    let is_random = workspace.part(|scene| scene.instance.is_random());
    let sources = move || {
        if is_random.get() {
            view! { <Simulation workspace /> }.into_any()
        } else {
            view! { <Solvers workspace /> }.into_any()
        }
    };
    view! {
        <main class="workbench">
            <h1 class="unseen">"Workbench"</h1>
            <div class="results">
                <section class="card stage" aria-label="Schedule">
                    <Stage workspace has_controls=true />
                    <Panels workspace />
                </section>
                <section class="card solvers">{sources}</section>
            </div>
            <div class="side">
                <LessonOffer />
                <section class="card instance">
                    <Starters />
                    <Editor workspace has_kinds=true />
                </section>
            </div>
        </main>
    }
}

/// With random rework, the policies take the solvers' place.
#[component]
fn Simulation(workspace: Workspace) -> impl IntoView {
    view! {
        <h2>"Policies"</h2>
        <Runs workspace />
        <Policies workspace has_plots=true />
    }
}
