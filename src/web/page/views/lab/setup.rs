//! The card on which an experiment is set up, started and stopped.

use leptos::prelude::*;

use super::setting::setting_control;
use crate::lab::Settings;
use crate::text::words::{duration, grouped};
use crate::web::page::platform::download;
use crate::web::page::state::{AppState, ExperimentRun, TrialCount, use_app};
use crate::web::page::views::dialect::DialectChoice;
use crate::web::page::widgets::{Faults, alert, button, rich};

#[component]
pub fn Setup(settings: Memo<Settings>, run: ExperimentRun) -> impl IntoView {
    let app = use_app();
    let experiment = settings.read().experiment().about();
    let faults = Faults::default();
    let is_running = Memo::new(move |_| run.is_running());
    let has_plots = Memo::new(move |_| !run.report.read().plots.is_empty());

    let controls = experiment.settings.iter().map(|setting| setting_control(app, settings, setting, faults));
    let start_or_stop = move |_| {
        if is_running.get_untracked() {
            run.stop();
        } else if faults.is_empty() {
            run.start(&settings.get_untracked());
        }
    };
    let export_button = move || {
        has_plots.get().then(|| {
            view! {
                {button("Export the data as CSV", "link", move || export(app, experiment.name, run))}
                <DialectChoice />
            }
        })
    };

    view! {
        <section class="card setup">
            <h1>{experiment.title}</h1>
            <p>{rich(experiment.description)}</p>
            <div class="form">{controls.collect_view()}</div>
            {faults.view()}
            <div class="row">
                <button type="button" class="primary" on:click=start_or_stop>
                    {move || if is_running.get() { "Stop" } else { "Run" }}
                </button>
                <progress
                    aria-label="Progress"
                    hidden=move || !is_running.get()
                    max=move || run.trials.get().total.max(1)
                    prop:value=move || run.trials.get().done
                ></progress>
                <span class="aside" role="status" aria-busy=move || is_running.get().to_string()>
                    {move || progress_in_words(run, is_running)}
                </span>
            </div>
            {move || run.failure.get().map(alert)}
            {export_button}
        </section>
    }
}

fn progress_in_words(run: ExperimentRun, is_running: Memo<bool>) -> String {
    let TrialCount { done, total } = run.trials.get();
    if total == 0 {
        String::new()
    } else if is_running.get() {
        format!("{} of {}", grouped(done), grouped(total))
    } else if done < total {
        format!("Stopped at {} of {}", grouped(done), grouped(total))
    } else {
        format!("Done in {}", duration(run.seconds.get()))
    }
}

fn export(app: AppState, name: &str, run: ExperimentRun) {
    let csv = run.csv(untrack(|| app.dialect.get()));
    if let Err(error) = download::text(&format!("{name}.csv"), "text/csv", &csv) {
        app.notices.error(error);
    }
}
