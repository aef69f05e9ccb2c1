//! The table of all solvers, their settings, and the exact solver's gap as it closes.

use leptos::prelude::*;

use crate::chart::plot::{Axis, Plot, Scale, Series, Shape};
use crate::error::Error;
use crate::scene::history::Change;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::solve::Options;
use crate::text::words::{counted, duration, sentence};
use crate::web::page::bench::Bench;
use crate::web::page::browser::{after, effect};
use crate::web::page::field::{Faults, Field};
use crate::web::page::plot::PlotView;
use crate::web::page::widgets::{button, rich, text};

/// With fewer jobs the exact solver is done before there is anything to watch.
const LEAST_JOBS_TO_PLOT: usize = 15;
/// Milliseconds between two drawings of the plot.
const PLOT_PAUSE: u64 = 200;
/// By how much "Run longer" multiplies the time limit.
const LONGER: f64 = 6.0;

#[component]
pub fn Solvers(bench: Bench) -> impl IntoView {
    let (sources, is_unit, faults) =
        (bench.part(Scene::sources), bench.part(|scene| scene.instance.is_unit()), Faults::default());
    let has_plot = bench.part(|scene| {
        scene.keys.len() >= LEAST_JOBS_TO_PLOT
            || (!scene.instance.is_unit() && scene.instance.total_loops() > 12)
    });
    // The plot follows a little later, so that it never holds up the chart.
    let (plot, is_due) = (RwSignal::new(closing(&[])), StoredValue::new(false));
    effect(move || {
        bench.board.closing.track();
        if !std::mem::replace(&mut *is_due.write_value(), true) {
            after(PLOT_PAUSE, move || {
                is_due.try_set_value(false);
                plot.try_set(closing(&bench.board.closing.read_untracked()));
            });
        }
    });
    view! {
        <h2>"Solvers"</h2>
        <table class="sources ranking">
            <thead>
                <tr>
                    <th scope="col">"Solver"</th>
                    <th scope="col">{rich("$Σ w_j C_j$")}</th>
                    <th scope="col" class="distance">
                        "vs optimum"
                    </th>
                    <th scope="col" class="roomy" title="When the last job ends">
                        "Makespan"
                    </th>
                    <th scope="col" class="roomy promise">
                        "Promise"
                    </th>
                    <th scope="col">"Time"</th>
                    <th scope="col">"Compare"</th>
                </tr>
            </thead>
            <tbody>
                {move || {
                    sources.get().into_iter().map(|source| untrack(|| row(bench, source))).collect_view()
                }}
            </tbody>
        </table>
        <div class="row settings">
            {move || is_unit.get().then(|| untrack(|| epsilon(bench, faults)))}
            {option(bench, faults, "Time limit, in seconds", Options::time_limit, Options::read_time_limit)}
            {move || {
                (!is_unit.get())
                    .then(|| {
                        view! {
                            <p class="aside">
                                "The rules’ promises, the DP, the FPTAS and the exhaustive search rest on every step taking one time unit, so they are off here."
                            </p>
                        }
                    })
            }}
        </div>
        {faults.view()}
        <Show when=move || has_plot.get()>
            <PlotView plot=plot.into() />
        </Show>
    }
}

pub fn epsilon(bench: Bench, faults: Faults) -> AnyView {
    option(bench, faults, "ε, the error that the FPTAS may make", Options::epsilon, Options::read_epsilon)
}

fn option(
    bench: Bench,
    faults: Faults,
    label: &'static str,
    get: fn(&Options) -> f64,
    read: fn(Options, &str) -> Result<Options, Error>,
) -> AnyView {
    let commit = move |text: &str| {
        let options = read(bench.scene.read_untracked().options, text)?;
        bench.change(Change::Typing(label.into()), |scene| Scene { options, ..scene });
        Ok(())
    };
    view! {
        <label class="row">
            <span>{label}</span>
            {Field::new(label, move || get(&bench.scene.read().options).to_string(), commit).view(faults)}
        </label>
    }
    .into_any()
}

/// The first cell of a source's row: choosing it shows its schedule.
pub fn choice(bench: Bench, source: Source, meaning: &'static str) -> impl IntoView {
    view! {
        <th scope="row">
            <label>
                <input
                    type="radio"
                    name="shown"
                    aria-label=format!("Show {}", source.title())
                    prop:checked=move || bench.scene.read().shown == source
                    on:change=move |_| bench.show(source)
                />
                <span>
                    <strong>{source.title()}</strong>
                    <small>{meaning}</small>
                </span>
            </label>
        </th>
    }
}

/// The last cell of a source's row.
pub fn comparison(bench: Bench, source: Source) -> impl IntoView {
    let toggle =
        move |event| bench.look(|scene| scene.compared = event_target_checked(&event).then_some(source));
    view! {
        <td>
            <input
                type="checkbox"
                aria-label=format!("Compare with {}", source.title())
                disabled=move || bench.scene.read().shown == source
                prop:checked=move || bench.scene.read().compared == Some(source)
                on:change=toggle
            />
        </td>
    }
}

fn row(bench: Bench, source: Source) -> impl IntoView {
    let (status, about) = (
        Memo::new(move |_| bench.board.status(source)),
        if let Source::Solver(solver) = source { Some(solver.about()) } else { None },
    );
    let numbers = Memo::new(move |_| {
        status.read().schedule().map(|schedule| (schedule.objective(), schedule.makespan()))
    });
    let failure = Memo::new(move |_| status.read().failure().map(sentence));
    let distance = Memo::new(move |_| bench.reference.get().distance(numbers.get()?.0));
    let promise = move || {
        about.and_then(|about| {
            if bench.scene.read().instance.is_unit() { Some(about.promise) } else { about.timed_promise }
        })
    };
    let cost = move || numbers.get().map_or("…".into(), |(objective, _)| objective.to_string());
    let results = move || match failure.get() {
        Some(reason) => view! {
            <td colspan="3" class="declined">
                {reason}
            </td>
        }
        .into_any(),
        None => view! {
            <td class="value">
                <span>{cost}</span>
            </td>
            <td class="distance" class:proved=move || distance.read().as_deref() == Some("optimal")>
                {distance}
            </td>
            <td class="roomy">{move || numbers.get().map(|(_, makespan)| makespan)}</td>
        }
        .into_any(),
    };
    view! {
        <tr data-solver=source.name() class:shown=move || bench.scene.read().shown == source>
            {choice(bench, source, about.map_or("The schedule that you made.", |about| about.meaning))}
            {results}
            <td class="roomy promise">{promise}</td>
            <td class="effort">{effort(bench, source, status)}</td>
            {comparison(bench, source)}
        </tr>
    }
}

fn effort(bench: Bench, source: Source, status: Memo<Status>) -> Option<impl IntoView> {
    let Source::Solver(solver) = source else { return None };
    let is_busy = Memo::new(move |_| status.read().is_busy());
    let done = move || if let Status::Running(progress) = &*status.read() { progress.done } else { 0.0 };
    let ended = move || {
        let can_rerun = status.read().is_unfinished();
        let effort = status.read().effort();
        let time = view! {
            <span title=effort
                .filter(|effort| effort.0 > 0)
                .map(|(states, _)| counted(
                    states,
                    "state",
                ))>{effort.map(|(_, seconds)| text(duration(seconds)))}</span>
        };
        let options = move || bench.scene.read_untracked().options;
        let is_time_up = effort.is_some_and(|(_, seconds)| seconds >= 0.9 * options().time_limit());
        let rerun = move || match options().with_time_limit(LONGER * options().time_limit()) {
            Ok(options) if is_time_up => bench.change(Change::Step, |scene| Scene { options, ..scene }),
            _ => bench.board.restart(solver),
        };
        let why = (can_rerun && is_time_up).then(|| view! { <small>"time is up"</small> });
        (
            time,
            why,
            can_rerun.then(|| button(if is_time_up { "Run longer" } else { "Run again" }, "link", rerun)),
        )
    };
    Some(move || match is_busy.get() {
        true => view! {
            <span class="late">
                <progress aria-label=format!("Progress of {}", source.title()) prop:value=done></progress>
                {button("Stop", "link", move || bench.board.stop(solver))
                    .attr("aria-label", format!("Stop {}", source.title()))}
            </span>
        }
        .into_any(),
        false => ended.into_any(),
    })
}

fn closing(reports: &[[f64; 3]]) -> Plot {
    let series = |name: &str, column: usize| {
        Series::new(name, Shape::Steps, reports.iter().map(|report| [report[0], report[column]]))
    };
    Plot {
        title: "The exact solver closes its gap".into(),
        x: Axis::new("Seconds", Scale::Linear),
        y: Axis::new("Total weighted completion time", Scale::Linear),
        series: vec![series("Best schedule", 1), series("Proved lower bound", 2)],
    }
}
