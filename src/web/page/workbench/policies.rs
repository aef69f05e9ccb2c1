//! Random rework: the policies' simulated and exact values, and which run the chart shows.

use leptos::prelude::*;

use super::solvers::{choice, comparison};
use crate::chart::plot::{Axis, Plot, Scale, Series, Shape};
use crate::error::Error;
use crate::rework::Policy;
use crate::rework::expectation::Expectations;
use crate::rework::summary::Summary;
use crate::scene::history::Change;
use crate::scene::{Scene, SimulationSettings, Source};
use crate::text::number;
use crate::text::words::{grouped, percent, sentence};
use crate::web::page::bench::Bench;
use crate::web::page::browser::effect;
use crate::web::page::field::{Faults, Field};
use crate::web::page::plot::PlotView;
use crate::web::page::pool;
use crate::web::page::widgets::{Icon, alert, button, icon_button, rich};
use crate::web::protocol::{Reply, Task, pack};

#[component]
pub fn Runs(bench: Bench) -> impl IntoView {
    let (faults, luck) = (Faults::default(), bench.part(|scene| scene.simulation));
    let field =
        move |label: &'static str,
              get: fn(SimulationSettings) -> u32,
              read: fn(SimulationSettings, &str) -> Result<SimulationSettings, Error>| {
            let commit = move |text: &str| {
                read(luck.get_untracked(), text).map(|luck| {
                    bench.change(Change::Typing(label.into()), |scene| Scene { simulation: luck, ..scene })
                })
            };
            view! {
                <label class="row">
                    <span>{label}</span>
                    {Field::new(label, move || get(luck.get()).to_string(), commit).view(faults)}
                </label>
            }
        };
    let step = move |icon: Icon, label: &str, by: i32| {
        let next = move || luck.get().run.checked_add_signed(by).filter(|&run| run < luck.get().runs);
        icon_button(
            icon,
            label,
            move || next().is_some(),
            move || bench.look(|scene| scene.simulation.run = untrack(next).unwrap_or(0)),
        )
    };
    view! {
        <div class="row settings">
            <div class="row">
                {field(
                    "Run in the chart",
                    |luck| luck.run + 1,
                    |luck, text| Ok(SimulationSettings {
                        run: number::whole(text, "the run", 1..=luck.runs.into())? as u32 - 1,
                        ..simulation
                    }),
                )} {step(Icon::BACK, "Previous run", -1)} {step(Icon::FORWARD, "Next run", 1)}
            </div>
            {field(
                "Runs",
                |luck| luck.runs,
                |luck, text| Ok(SimulationSettings {
                    runs: SimulationSettings::read_runs(text)?,
                    ..simulation
                }),
            )}
            {field(
                "Seed",
                |luck| luck.seed,
                |luck, text| Ok(SimulationSettings {
                    seed: number::seed(text)?,
                    ..simulation
                }),
            )}
        </div>
        {faults.view()}
    }
}

#[component]
pub fn Policies(bench: Bench, #[prop(optional)] has_plots: bool) -> impl IntoView {
    let (instance, luck) = (
        bench.part(|scene| scene.instance.clone()),
        bench.part(|scene| (scene.simulation.seed, scene.simulation.runs)),
    );
    let summary: RwSignal<Result<Summary, String>> = RwSignal::new(Ok(Summary::default()));
    let exact: RwSignal<Option<Result<Expectations, String>>> = RwSignal::new(None);
    let running = RwSignal::new(None);
    effect(move || {
        let (instance, (seed, runs)) = (instance.get(), luck.get());
        summary.set(Ok(Summary::default()));
        let ticket = pool::submit(
            pool::Priority::Usual,
            move || Task::Simulate { instance: pack(&instance), seed, runs },
            move |reply| {
                running.update(|ticket| *ticket = ticket.filter(|_| !reply.is_last()));
                match reply {
                    Reply::Simulating(so_far) | Reply::Simulated(so_far) => summary.set(Ok(so_far)),
                    Reply::Failed(reason) | Reply::Lost(reason) => summary.set(Err(reason)),
                    _ => {}
                }
            },
        );
        running.set(Some(ticket));
        on_cleanup(move || pool::cancel(ticket));
    });
    effect(move || {
        let instance = instance.get();
        exact.set(None);
        let ticket = pool::submit(
            pool::Priority::Usual,
            move || Task::Expect { instance: pack(&instance) },
            move |reply| match reply {
                Reply::Expected(values) => exact.set(Some(Ok(values))),
                Reply::Failed(reason) | Reply::Lost(reason) => exact.set(Some(Err(reason))),
                _ => {}
            },
        );
        on_cleanup(move || pool::cancel(ticket));
    });
    let results = move |policy: Policy| summary.get().ok()?.policies.get(policy as usize).cloned();
    let expected = move |policy: Option<Policy>, measure: usize| {
        let all = exact.get()?.ok()?;
        let value = policy.map_or(all.best, |policy| all.policies[policy as usize])[measure];
        let is_best = policy.is_some() && value <= all.best[measure] * (1.0 + 2.0 * all.error);
        Some(view! {
            <small class:proved=is_best>
                {format!("{} {value:.3}", if is_best { "optimal," } else { "exactly" })}
            </small>
        })
    };
    let measure = move |policy: Policy, measure: usize| {
        view! {
            <td class="estimate">
                {move || {
                    results(policy).map_or("…".into(), |results| results.estimates[measure].to_string())
                }}{move || expected(Some(policy), measure)}
            </td>
        }
    };
    let row = move |policy: Policy| {
        let source = Source::Policy(policy);
        view! {
            <tr data-solver=policy.name() class:shown=move || bench.scene.read().shown == source>
                {choice(bench, source, policy.meaning())}
                {measure(policy, 0)}
                <td class="roomy">
                    {move || {
                        results(policy)
                            .filter(|_| policy != Policy::Wlerl)
                            .map(|results| results.difference.to_string())
                    }}
                </td>
                {measure(policy, 1)}
                {comparison(bench, source)}
            </tr>
        }
    };
    let method = move || {
        let runs = summary.read().as_ref().map_or(0, |summary| summary.runs);
        let exactness = match exact.get() {
            Some(Ok(all)) => format!(
                "The exact values cover {} states, with nothing truncated, and an error of {} at most.",
                grouped(all.states),
                percent(all.error.max(1e-8))
            ),
            Some(Err(reason)) => sentence(reason),
            None => String::new(),
        };
        format!(
            "Means of {} runs with 95% confidence intervals; every policy meets the same luck. {exactness}",
            grouped(runs)
        )
    };
    let plot = move |(measure, label): (usize, &'static str)| {
        let series = move |policy: Policy| {
            let bins =
                results(policy).map(|results| results.distributions[measure].clone()).unwrap_or_default();
            Series::new(
                &policy.title(),
                Shape::Marked,
                bins.into_iter().map(|[value, share]| [value, 100.0 * share]),
            )
        };
        let (title, x, y) = (
            format!("Distribution of the {}", label.to_lowercase()),
            Axis::new(label, Scale::Linear),
            Axis::new("Runs, %", Scale::Linear),
        );
        view! {
            <PlotView plot=Signal::derive(move || Plot {
                title: title.clone(),
                x: x.clone(),
                y: y.clone(),
                series: Policy::ALL.map(series).into(),
            }) />
        }
    };
    let stop = move || running.try_update(Option::take).flatten().into_iter().for_each(pool::cancel);
    view! {
        <table class="sources">
            <thead>
                <tr>
                    <th scope="col">"Policy"</th>
                    <th scope="col">{rich("Mean $Σ w_j C_j$")}</th>
                    <th scope="col" class="roomy">
                        "More than WLERL"
                    </th>
                    <th scope="col">"Mean makespan"</th>
                    <th scope="col">"Compare"</th>
                </tr>
            </thead>
            <tbody>
                {Policy::ALL.map(row)} <Show when=move || matches!(*exact.read(), Some(Ok(_)))>
                    <tr data-solver="best">
                        <th scope="row">
                            <strong>"The best policy"</strong>
                            <small>"For each measure, the least that any policy can expect."</small>
                        </th>
                        <td>{move || expected(None, 0)}</td>
                        <td class="roomy"></td>
                        <td>{move || expected(None, 1)}</td>
                        <td></td>
                    </tr>
                </Show>
            </tbody>
        </table>
        <div class="row spread">
            <p class="aside">{method}</p>
            {move || running.read().is_some().then(|| button("Stop", "late", stop))}
        </div>
        {move || summary.get().err().map(alert)}
        {has_plots.then(|| view! { <div class="plots">{[(0, "Cost"), (1, "Makespan")].map(plot)}</div> })}
    }
}
