//! What happens on machine 1 at the cursor's time, and for a rule, why.

use leptos::prelude::*;

use crate::chart::plot::number;
use crate::model::{Instance, LoopId, Time};
use crate::scene::Source;
use crate::solve::dispatch::{Decision, Rule};
use crate::text::words::{counted, sentence};
use crate::web::page::bench::Bench;
use crate::web::page::widgets::{chip, table, text};

const MOST_LISTED: usize = 6;
/// A decision is found by running the rule up to it.
const MOST_OPERATIONS: u64 = 1_000_000;

pub fn decision(bench: Bench) -> Option<AnyView> {
    let (timeline, time, scene) = (bench.shown.get()?.0, bench.player.position(), bench.scene.get());
    let instance = timeline.instance();
    let rule = if let Source::Solver(solver) = scene.shown {
        solver.about().rule.filter(|_| instance.operations() <= MOST_OPERATIONS)
    } else {
        None
    };
    let on_first = timeline.on_machine(0, time..time + 1).first().copied();
    let plain = match on_first {
        Some((start, id)) if start == time => sentence(format!("{id} starts")),
        Some((_, id)) => format!("Machine 1 is busy with {id}."),
        None if time >= timeline.makespan() => "Every job is done.".into(),
        None => "Machine 1 is idle.".into(),
    };
    let Some((rule, Decision { waiting, awaited, .. })) =
        rule.and_then(|rule| Some((rule, rule.decision(instance, time).filter(|found| found.time == time)?)))
    else {
        let idles = rule.is_some() && on_first.is_none() && time < timeline.makespan();
        return Some(
            view! {
                <p aria-live="polite">
                    {plain}{(idles && rule != Some(Rule::WlrlWait)).then_some(" No job is waiting.")}
                </p>
            }
            .into_any(),
        );
    };
    let left = |id: LoopId| instance.jobs()[id.job()].loops() - id.index() as u32;
    let row = |(place, &(id, work)): (usize, &(LoopId, Time))| {
        let class = if place == 0 && awaited.is_none() { "chosen" } else { "" };
        let job = chip(id.job(), scene.keys.get(id.job()).copied().unwrap_or(0));
        let by_weight = matches!(rule, Rule::Wlrl | Rule::WlrlWait)
            .then(|| text(number(priority(instance, rule, id, work))));
        (
            class,
            [job, text(left(id)), text(instance.jobs()[id.job()].weight())]
                .into_iter()
                .chain(by_weight)
                .collect(),
        )
    };
    let header: &[&str] = match rule {
        Rule::Lrl | Rule::Mrl => &["Waiting", "Loops left", "Weight"],
        _ if instance.is_unit() => &["Waiting", "Loops left", "Weight", "Weight per loop"],
        _ => &["Waiting", "Loops left", "Weight", "Weight per work left"],
    };
    let more = waiting
        .len()
        .checked_sub(MOST_LISTED + 1)
        .map(|more| format!("And {} of lower priority.", counted(more + 1, "job")));
    Some(
        view! {
            <p aria-live="polite">{reason(instance, rule, &waiting, awaited)}</p>
            {table(
                "The waiting jobs, by falling priority",
                header,
                waiting.iter().enumerate().take(MOST_LISTED).map(row).collect(),
            )}
            <p class="aside">{more}</p>
        }
        .into_any(),
    )
}

/// For showing. The rule itself compares exactly.
fn priority(instance: &Instance, rule: Rule, id: LoopId, work: Time) -> f64 {
    let job = &instance.jobs()[id.job()];
    let left = f64::from(job.loops() - id.index() as u32);
    match rule {
        Rule::Lrl | Rule::Mrl => left,
        _ => job.weight().value().to_f64() / if instance.is_unit() { left } else { work as f64 },
    }
}

fn reason(
    instance: &Instance,
    rule: Rule,
    waiting: &[(LoopId, Time)],
    awaited: Option<usize>,
) -> Option<String> {
    let &(first, work) = waiting.first()?;
    if let Some(job) = awaited {
        return Some(format!(
            "Machine 1 is left idle for job {}, which is more urgent and will be back soon.",
            job + 1
        ));
    }
    let merit = match rule {
        Rule::Lrl => "the fewest loops left",
        Rule::Mrl => "the most loops left",
        _ if instance.is_unit() => "the most weight per loop left",
        _ => "the most weight per unit of work left",
    };
    let weight = |id: LoopId| instance.jobs()[id.job()].weight();
    let ties = |&(second, other): &(LoopId, Time)| {
        (priority(instance, rule, second, other) / priority(instance, rule, first, work) - 1.0).abs() < 1e-15
    };
    let why = match waiting.get(1) {
        None => "no other job waits".into(),
        Some(rival) if ties(rival) && rule == Rule::Lrl && weight(first) > weight(rival.0) => {
            format!("it ties for {merit}, and weighs more")
        }
        Some(rival) if ties(rival) => format!("it ties for {merit}, and has the lower number"),
        Some(_) => format!("it has {merit}"),
    };
    Some(format!("Job {} starts: {why}.", first.job() + 1))
}
