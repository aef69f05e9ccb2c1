//! The workbench's chart alone, for an iframe in a course page.

use leptos::prelude::*;

use super::gantt::Stage;
use super::history::undo_button;
use super::proof::{Argument, ProofPlayer, ProofStage};
use super::tools::{JobList, SelectionPanel};
use crate::scene::Hidden;
use crate::web::page::platform::browser::page_url;
use crate::web::page::state::{AutoSolve, Handling, use_app};
use crate::web::page::widgets::alert;
use crate::web::route::Route;

/// Of a proof's picture, in CSS pixels. With the argument it then fits the frame that Share suggests.
const PROOF_HEIGHT: f64 = 240.0;

#[component]
pub fn Embedded() -> impl IntoView {
    let app = use_app();
    let workspace = app.workspace;
    workspace.set_auto_solve(AutoSolve::ChartedAndExact);
    let is_unit = workspace.part(|scene| scene.instance.is_unit());
    let handling =
        Signal::derive(move || if is_unit.get() { Handling::Interchanges } else { Handling::Moves });
    let hides_costs = workspace.part(|scene| scene.hidden.hides(Hidden::Costs));
    let workbench_url = move || page_url(&Route::Workbench.link(&workspace.scene.read()));
    let is_proving = Memo::new(move |_| workspace.is_proving());
    let content = move || {
        if is_proving.get() {
            return view! {
                <ProofStage workspace most_height=Signal::stored(PROOF_HEIGHT) is_steady=true />
                <JobList workspace />
                <div class="panel">
                    <ProofPlayer workspace />
                    <Argument workspace />
                </div>
            }
            .into_any();
        }
        view! {
            <Stage workspace has_controls=true handling />
            <JobList workspace />
            <Show when=move || is_unit.get() && !hides_costs.get()>
                <div class="panel">
                    <SelectionPanel workspace />
                </div>
            </Show>
        }
        .into_any()
    };
    view! {
        <main class="embedded stage">
            <h1 class="unseen">"A schedule in Loopshop"</h1>
            {content}
            <div class="row">
                {undo_button(app)}
                <a target="_blank" rel="noopener" href=workbench_url>"Open in Loopshop"</a>
            </div>
        </main>
    }
}

#[component]
pub fn BrokenEmbed() -> impl IntoView {
    let route = use_app().route;
    let cause = move || match route.get() {
        Route::BrokenEmbed(cause) => Some(alert(format!("this chart cannot be shown: {cause}"))),
        _ => None,
    };
    view! {
        <main class="embedded broken">
            <h1>"A schedule in Loopshop"</h1>
            {cause}
        </main>
    }
}
