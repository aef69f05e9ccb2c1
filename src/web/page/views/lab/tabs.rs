//! The Lab's tabs, and under them the experiment that the route names.

use leptos::prelude::*;

use super::experiment::ExperimentPage;
use crate::lab::{Experiment, Settings};
use crate::web::page::state::use_app;
use crate::web::page::views::links::route_link;
use crate::web::route::Route;

#[component]
pub fn Lab() -> impl IntoView {
    let app = use_app();
    // The route may move on a moment before this view goes.
    let routed = Memo::new(move |last: Option<&Settings>| match &*app.route.read() {
        Route::Lab(settings) => settings.clone(),
        _ => last.cloned().unwrap_or_default(),
    });
    // A link brings its own instance. Otherwise it is the workbench's.
    Effect::new(move || {
        let mut settings = routed.get();
        if settings.experiment().about().takes_instance && settings.instance.is_none() {
            settings.instance = Some(app.workspace.scene.get_untracked().instance);
            app.route.set(Route::Lab(settings));
        }
    });

    let current = Memo::new(move |_| routed.read().experiment());
    let tab = move |experiment: Experiment| {
        route_link(Route::Lab(Settings::new(experiment)), "", experiment.about().title)
            .attr("aria-current", move || (current.get() == experiment).then_some("page"))
    };
    let tabs = Experiment::ALL.iter().copied().map(tab).collect_view();
    let page = move || {
        // Reading it, not just tracking it, is what makes a memo follow its sources.
        current.with(|_| ());
        view! { <ExperimentPage routed /> }
    };
    view! {
        <main class="lab">
            <nav class="tabs" aria-label="Experiments">{tabs}</nav>
            {page}
        </main>
    }
}
