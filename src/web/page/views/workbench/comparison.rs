//! The panel that says which jobs end earlier or later than in the compared schedule, and what each adds
//! to the difference in cost.

use leptos::prelude::*;

use crate::analysis::comparison::{Comparison, Group, Shift};
use crate::numeric::Decimal;
use crate::scene::Source;
use crate::text::words::{counted, grouped, signed};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Choice, chip, select};

/// About as many as fit in one row beside their sum.
const MOST_LISTED: usize = 6;

#[component]
pub fn ComparisonPanel(workspace: Workspace) -> impl IntoView {
    let comparison = Memo::new(move |_| {
        Some(Comparison::of(workspace.shown.get()?.schedule(), workspace.compared.get()?.schedule()))
    });
    view! {
        <div class="row comparing">
            <RivalChoice workspace />
            <p aria-live="polite">{move || comparison.read().as_ref().map(|found| summary(workspace, found))}</p>
        </div>
        {move || comparison.read().as_ref().and_then(|found| shares(workspace, found))}
    }
}

#[component]
fn RivalChoice(workspace: Workspace) -> impl IntoView {
    let rivals = workspace.part(|scene| {
        let others = scene.sources().into_iter().filter(|&source| source != scene.shown);
        others.map(|source| (source, scene.title_of(source))).collect::<Vec<_>>()
    });
    let compared = workspace.part(|scene| scene.compared);
    let choose = move |source: Option<Source>| workspace.compare_with(source);
    move || {
        let mut choices = vec![Choice::new(None, "nothing")];
        choices.extend(rivals.get().into_iter().map(|(source, title)| Choice::new(Some(source), title)));
        select("Compare with", choices, move || compared.get(), choose)
    }
}

fn summary(workspace: Workspace, comparison: &Comparison) -> String {
    let scene = workspace.scene.read();
    let title = scene.title_of(scene.shown);
    if comparison.shifts.is_empty() {
        return "Every job ends at the same time in both.".into();
    }
    let Comparison { later, earlier, unmoved_jobs, .. } = comparison;
    let end = if later.jobs == 1 { "ends" } else { "end" };
    format!(
        "In the upper chart ({title}), {} {end} later, {} earlier and {} at the same time.",
        counted(later.jobs, "job"),
        grouped(earlier.jobs),
        grouped(unmoved_jobs),
    )
}

fn shares(workspace: Workspace, comparison: &Comparison) -> Option<AnyView> {
    let (listed, others) = comparison.largest(MOST_LISTED);
    let largest = listed.iter().map(|shift| shift.cost.to_f64().abs()).reduce(f64::max)?;
    let listed = listed.into_iter().map(|shift| share(workspace, shift, largest)).collect_view();
    let difference = comparison.difference();
    let list = view! {
        <ul class="shares" aria-label="What each job adds to the difference in cost">
            {listed}
            {(others.jobs > 0).then(|| rest(others))}
            <li class="sum">
                <span>"Difference in cost"</span>
                <strong class=direction(difference)>{signed(difference)}</strong>
            </li>
        </ul>
    };
    Some(list.into_any())
}

fn share(workspace: Workspace, Shift { job, delay, cost }: Shift, largest: f64) -> impl IntoView {
    let weight = workspace.scene.read().instance.jobs().get(job).map(|job| job.weight().to_string());
    let when = if delay > Decimal::ZERO {
        format!("{} later", grouped(delay))
    } else {
        format!("{} earlier", grouped(Decimal::ZERO - delay))
    };
    view! {
        <li>
            <span>{chip(job, workspace.colour_of(job))}" "{when}</span>
            <span>
                <small>"× weight "{weight}" = "</small>
                <strong class=direction(cost)>{signed(cost)}</strong>
            </span>
            <i class=direction(cost) style:width=format!("{}%", 100.0 * cost.to_f64().abs() / largest)></i>
        </li>
    }
}

fn rest(others: Group) -> impl IntoView {
    view! {
        <li>
            <span>{counted(others.jobs, "other job")}</span>
            <strong class=direction(others.cost)>{signed(others.cost)}</strong>
        </li>
    }
}

fn direction(cost: Decimal) -> &'static str {
    if cost > Decimal::ZERO { "adds" } else { "saves" }
}
