//! The dynamic program job by job, and the FPTAS beside it.

use leptos::prelude::*;

use super::overlay;
use crate::chart::Emphasis;
use crate::error::Error;
use crate::scene::Source;
use crate::solve::Solver;
use crate::solve::trace::{Layer, State, trace};
use crate::text::words::{counted, grouped, joined, sentence};
use crate::web::page::bench::Bench;
use crate::web::page::widgets::{button, table, text};

type Trace = Memo<Result<Vec<Layer>, Error>>;

#[component]
pub fn States(bench: Bench, has_fptas: bool) -> impl IntoView {
    let (input, shown) =
        (bench.part(|scene| (scene.instance.clone(), scene.options)), bench.part(|scene| scene.shown));
    let order = Memo::new(move |_| input.read().0.by_ratio());
    let player = bench.player.lasting(move || Some(order.read().len() as u64 - 1));
    overlay(bench, move || {
        let mut faded_jobs = vec![true; order.read().len()];
        order.read().iter().take(player.position() as usize + 1).for_each(|&job| faded_jobs[job] = false);
        Emphasis { faded_jobs, ..Emphasis::default() }
    });
    let placed = move || {
        let job = *order.read().get(player.position() as usize)?;
        Some(format!(
            "Job {}, of length {}, goes to the end of each lane in turn.",
            job + 1,
            input.read().0.length(job)
        ))
    };
    let listed = move |solver: Solver| {
        let layers: Trace =
            Memo::new(move |_| input.with(|(instance, options)| trace(instance, solver, options)));
        view! { <div>{move || layer(bench, solver, layers)}</div> }
    };
    let is_charted = move || matches!(shown.get(), Source::Solver(Solver::Dp | Solver::Fptas));
    view! {
        {player.controls("Job", |position, last| format!("{} of {}", position + 1, last + 1))}
        <div class="row spread">
            <p aria-live="polite">{placed}</p>
            {move || {
                (!is_charted())
                    .then(|| button(
                        "Show the DP’s schedule",
                        "link",
                        move || bench.show(Source::Solver(Solver::Dp)),
                    ))
            }}
        </div>
        <div class="pair">{listed(Solver::Dp)}{has_fptas.then(|| listed(Solver::Fptas))}</div>
    }
}

fn layer(bench: Bench, solver: Solver, layers: Trace) -> Option<AnyView> {
    let (title, layers) = (solver.about().title, layers.read());
    let Layer { kept, trimmed, shown, .. } = match &*layers {
        Ok(layers) => layers.get(bench.player.position() as usize)?,
        Err(error) => return Some(view! { <p class="aside">{sentence(error)}</p> }.into_any()),
    };
    let (count, cost) = match solver {
        Solver::Fptas => {
            let epsilon = bench.scene.read().options.epsilon();
            (
                format!(
                    " keeps {} at ε = {epsilon}, and trims {}. It places the dummy jobs too.",
                    counted(kept, "state"),
                    grouped(trimmed)
                ),
                "Cost, with dummies",
            )
        }
        _ => (format!(" keeps {}.", counted(kept, "state")), "Cost so far"),
    };
    let row = |State { ends, cost, is_kept, is_on_path }: &State| {
        let (class, remark) = match (is_on_path, is_kept) {
            (true, _) if solver == Solver::Dp => ("chosen", "leads to the optimum"),
            (true, _) => ("chosen", "leads to its answer"),
            (_, false) => ("struck", "trimmed"),
            _ => ("", ""),
        };
        (
            class,
            vec![
                text(joined(ends.iter().take(12), ", ") + if ends.len() > 12 { ", …" } else { "" }),
                text(cost),
                text(remark),
            ],
        )
    };
    let more = (kept + trimmed > shown.len())
        .then(|| format!("And {} more.", grouped(kept + trimmed - shown.len())));
    Some(
        view! {
            <p>
                <strong>{title}</strong>
                {count}
            </p>
            {table(
                format!("States of the {title}"),
                &["Lanes end at", cost, "Note"],
                shown.iter().map(row).collect(),
            )}
            <p class="aside">{more}</p>
        }
        .into_any(),
    )
}
