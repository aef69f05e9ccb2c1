//! The workbench's chart alone, for an iframe in a course page.

use leptos::prelude::*;

use super::gantt::Stage;
use super::history::undo_button;
use super::tools::SelectionPanel;
use crate::web::page::platform::browser::page_url;
use crate::web::page::state::{AutoSolve, use_app};
use crate::web::page::widgets::alert;
use crate::web::route::Route;

#[component]
pub fn Embedded() -> impl IntoView {
    let app = use_app();
    let workspace = app.workspace;
    workspace.set_auto_solve(AutoSolve::ChartedAndExact);
    let workbench_url = move || page_url(&Route::Workbench.link(&workspace.scene.read()));
    view! {
        <main class="embedded stage">
            <h1 class="unseen">"A schedule in Loopshop"</h1>
            <Stage workspace has_controls=true />
            <div class="panel">
                <SelectionPanel workspace />
            </div>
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
