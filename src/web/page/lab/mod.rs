//! The Lab: an experiment's settings, and its findings and plots as they come in.

mod runner;

use leptos::prelude::*;

use super::app::{App, app};
use super::bench::{Bench, Solving};
use super::browser;
use super::field::{Faults, Field};
use super::gantt::Stage;
use super::plot::PlotView;
use super::widgets::{alert, button, place_link, rich, select};
use crate::error::Error;
use crate::lab::{Control, EXPERIMENTS, Experiment, Finding, Setting, Settings};
use crate::scene::drafts::{Draft, SavedKind};
use crate::scene::history::Change;
use crate::text::words::grouped;
use crate::web::page::browser::effect;
use crate::web::route::Route;
use runner::Runner;

#[component]
pub fn Lab() -> impl IntoView {
    let app = app();
    let settings = Memo::new(move |last: Option<&Settings>| match &*app.place.read() {
        Route::Lab(settings) => settings.clone(),
        _ => last.cloned().unwrap_or(Settings::new(EXPERIMENTS[0])),
    });
    // A link brings its own instance. Otherwise it is the workbench's.
    effect(move || {
        let mut settings = settings.get();
        if settings.experiment.takes_instance && settings.instance.is_none() {
            settings.instance = Some(app.bench.scene.get_untracked().instance);
            app.place.set(Route::Lab(settings));
        }
    });
    let name = Memo::new(move |_| settings.read().experiment.name);
    let tab = move |experiment: &'static &'static Experiment| {
        place_link(Route::Lab(Settings::new(experiment)), "", experiment.title)
            .attr("aria-current", move || (name.get() == experiment.name).then_some("page"))
    };
    view! {
        <main class="lab">
            <nav class="tabs" aria-label="Experiments">
                {EXPERIMENTS.iter().map(tab).collect_view()}
            </nav>
            {move || {
                name.with(|_| ());
                untrack(|| experiment(app, settings))
            }}
        </main>
    }
}

fn experiment(app: App, all: Memo<Settings>) -> AnyView {
    let (first, faults, runner) = (all.get(), Faults::default(), Runner::new());
    let experiment = first.experiment;
    // Until this view is replaced, it keeps to its own experiment.
    let settings = Memo::new(move |last: Option<&Settings>| {
        Some(all.get())
            .filter(|new| new.experiment.name == experiment.name)
            .or(last.cloned())
            .unwrap_or(first.clone())
    });
    let exhibit = Memo::new(move |_| (experiment.prepare)(&settings.read()).ok()?.exhibit());
    // Results never outlive their settings.
    effect(move || match (settings.get(), exhibit.read_untracked().is_some()) {
        (settings, true) => runner.start(&settings),
        _ => runner.clear(),
    });
    let stage = exhibit.get().map(|scene| {
        let bench = Bench::new(scene, Solving::Charted, app.notices).locked();
        effect(move || exhibit.get().into_iter().for_each(|scene| bench.change(Change::Look, |_| scene)));
        view! {
            <section class="card stage" aria-label="The two schedules">
                <Stage bench />
            </section>
        }
    });
    let open = Callback::new(move |trial: u32| match runner.scene(trial) {
        Some(Ok(scene)) => app.address.open(scene, Draft::new(SavedKind::Visited)),
        Some(Err(error)) => app.notices.error(error),
        None => {}
    });
    let finding = move |Finding { label, value, remark, trial }: Finding| {
        view! {
            <div class="card finding">
                <dt>{label}</dt>
                <dd>
                    <strong>{value}</strong>
                    <small>{remark}</small>
                    {trial.map(|trial| button("Open this instance", "link", move || open.run(trial)))}
                </dd>
            </div>
        }
    };
    let (count, is_running) =
        (Memo::new(move |_| runner.report.read().plots.len()), Memo::new(move |_| runner.is_running()));
    let plot = move |index: usize| {
        view! {
            <div class="card">
                <PlotView
                    plot=Signal::derive(move || {
                        runner.report.read().plots.get(index).cloned().unwrap_or_default()
                    })
                    open
                />
            </div>
        }
    };
    let run = move |_| match is_running.get_untracked() {
        true => runner.stop(),
        false if untrack(|| faults.any()) => {}
        false => runner.start(&settings.get_untracked()),
    };
    let save = move || {
        _ = browser::download(
            &format!("{}.csv", experiment.name),
            "text/csv",
            &runner.with_rows(|rows| experiment.csv(rows)),
        )
    };
    let status = move || match runner.progress.get() {
        (_, 0) => String::new(),
        (done, all) if is_running.get() => format!("{} of {}", grouped(done), grouped(all)),
        (done, all) if done < all => format!("Stopped at {} of {}", grouped(done), grouped(all)),
        _ => format!("Done in {}", crate::text::words::duration(runner.seconds.get())),
    };
    view! {
        <section class="card setup">
            <h1>{experiment.title}</h1>
            <p>{rich(experiment.about)}</p>
            <div class="form">
                {experiment
                    .settings
                    .iter()
                    .map(|setting| control(app, settings, setting, faults))
                    .collect_view()}
            </div>
            {faults.view()}
            <div class="row">
                <button type="button" class="primary" on:click=run>
                    {move || if is_running.get() { "Stop" } else { "Run" }}
                </button>
                <progress
                    aria-label="Progress"
                    hidden=move || !is_running.get()
                    max=move || runner.progress.get().1.max(1)
                    prop:value=move || runner.progress.get().0
                ></progress>
                <span class="aside" role="status" aria-busy=move || is_running.get().to_string()>
                    {status}
                </span>
            </div>
            {move || runner.fault.get().map(alert)}
            {move || (count.get() > 0).then(|| button("Export the data as CSV", "link", save))}
        </section>
        <div class="results">
            {stage}
            <dl class="findings">
                {move || runner.report.get().findings.into_iter().map(finding).collect_view()}
            </dl> <div class="plots">{move || (0..count.get()).map(plot).collect_view()}</div>
            <Show when=move || runner.progress.get().1 == 0>
                <p class="empty">"Press Run. The findings and plots fill in here as the results come."</p>
            </Show>
        </div>
    }
    .into_any()
}

fn control(app: App, settings: Memo<Settings>, setting: &'static Setting, faults: Faults) -> AnyView {
    let value = move || settings.read().text(setting.key).to_string();
    let commit = move |text: &str| {
        let mut changed = settings.get_untracked();
        changed.change(setting.key, text)?;
        app.place.set(Route::Lab(changed));
        Ok::<(), Error>(())
    };
    let choose = move |text: &str| commit(text).unwrap_or_else(|error| app.notices.error(error));
    match setting.control {
        Control::Number(..) => Field::new(setting.label, value, commit).labelled(faults),
        Control::Range(..) => Field::new(setting.label, value, commit).of_class("range").labelled(faults),
        Control::Choice(choices) => {
            let chosen =
                Signal::derive(move || choices.iter().position(|(own, _)| *own == value()).unwrap_or(0));
            select(
                setting.label,
                choices.iter().map(|(_, label)| label.to_string()).collect(),
                chosen,
                Callback::new(move |index: usize| choose(choices[index].0)),
            )
        }
        Control::Slider(least, most) => view! {
            <label class="labelled wide">
                <span>{setting.label}" = "<strong>{value}</strong></span>
                <input
                    type="range"
                    aria-label=setting.label
                    min=least
                    max=most
                    prop:value=value
                    on:input=move |event| choose(&event_target_value(&event))
                />
            </label>
        }
        .into_any(),
    }
}
