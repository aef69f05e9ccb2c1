//! The workbench's chart alone, for an iframe in a course page.

use leptos::prelude::*;

use super::gantt::Stage;
use super::history::undo_button;
use super::tools::{JobList, SelectionPanel};
use crate::web::page::platform::browser::page_url;
use crate::web::page::state::{AutoSolve, Handling, use_app};
use crate::web::page::widgets::alert;
use crate::web::route::Route;

#[component]
pub fn Embedded() -> impl IntoView {
    let app = use_app();
    let workspace = app.workspace;
    workspace.set_auto_solve(AutoSolve::ChartedAndExact);
    let is_unit = workspace.part(|scene| scene.instance.is_unit());
    let handling =
        Signal::derive(move || if is_unit.get() { Handling::Interchanges } else { Handling::Moves });
    let workbench_url = move || page_url(&Route::Workbench.link(&workspace.scene.read()));
    view! {
        <main class="embedded stage">
            <h1 class="unseen">"A schedule in Loopshop"</h1>
            <Stage workspace has_controls=true handling />
            <JobList workspace />
            <Show when=move || is_unit.get()>
                <div class="panel">
                    <SelectionPanel workspace />
                </div>
            </Show>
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
