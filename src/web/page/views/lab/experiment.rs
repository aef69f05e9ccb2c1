//! One experiment: its settings, its run, and when the run starts by itself.

use leptos::prelude::*;

use super::results::Results;
use super::setup::Setup;
use crate::lab::Settings;
use crate::web::page::state::{ExperimentRun, use_app};

#[component]
pub fn ExperimentPage(
    /// The route's settings, which may be another experiment's a moment before this view goes.
    routed: Memo<Settings>,
) -> impl IntoView {
    let first = routed.get();
    let experiment = first.experiment();
    let run = ExperimentRun::new(use_app().past_runs);
    let settings = Memo::new(move |last: Option<&Settings>| match routed.get() {
        settings if settings.experiment() == experiment => settings,
        _ => last.unwrap_or(&first).clone(),
    });
    let exhibit = Memo::new(move |_| settings.read().plan().ok()?.exhibit());
    // Results never outlive their settings. An experiment with an exhibit is quick, and runs again at once.
    Effect::new(move || {
        let settings = settings.get();
        let has_exhibit = exhibit.read_untracked().is_some();
        if has_exhibit { run.start(&settings) } else { run.recall(&settings) }
    });
    view! {
        <Setup settings run />
        <Results run exhibit />
    }
}
