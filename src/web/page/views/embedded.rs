//! The workbench's chart alone, for an iframe in a course page.

use leptos::prelude::*;

use super::gantt::Stage;
use super::history::undo_button;
use super::tools::SelectionPanel;
use crate::web::page::platform::address_bar;
use crate::web::page::state::{AutoSolve, use_app};
use crate::web::route::Route;

#[component]
pub fn Embedded() -> impl IntoView {
    let workspace = use_app().workspace;
    workspace.set_auto_solve(AutoSolve::ChartedAndExact);
    let workbench_url = move || address_bar::url(&Route::Workbench.link(&workspace.scene.read()));
    view! {
        <main class="embedded stage">
            <h1 class="unseen">"A schedule in Loopshop"</h1>
            <Stage workspace has_controls=true />
            <div class="panel">
                <SelectionPanel workspace />
            </div>
            <div class="row">
                {undo_button(workspace)}
                <a target="_blank" rel="noopener" href=workbench_url>"Open in Loopshop"</a>
            </div>
        </main>
    }
}
