//! The line above a chart: whose schedule it is, what it costs, and how far that is from the optimum.

use leptos::prelude::*;

use super::reveal::RevealButton;
use super::surface::ChartRole;
use crate::numeric::Decimal;
use crate::scene::Source;
use crate::text::words::sentence;
use crate::web::page::state::{Workspace, use_app};
use crate::web::page::widgets::{button, rich};
use crate::web::route::Route;

const ABOUT_THE_COST: &str =
    "The total weighted completion time: each job’s weight times the time when it ends, summed";

#[derive(Clone, PartialEq)]
struct Remark {
    text: String,
    is_proved_optimal: bool,
}

#[component]
pub fn Headline(workspace: Workspace, source: Signal<Source>, role: ChartRole) -> impl IntoView {
    let route = use_app().route;
    let is_main = role == ChartRole::Main;
    let timeline = role.timeline(workspace);
    let objective = Memo::new(move |_| timeline.get().map(|timeline| timeline.schedule().objective()));
    let is_busy = Memo::new(move |_| workspace.runs.status(source.get()).is_busy());
    let remark = Memo::new(move |_| remark(workspace, source.get(), objective.get()));

    let title = Memo::new(move |_| match source.get() {
        // A lesson's schedule is not the reader's own work.
        Source::Hand if matches!(*route.read(), Route::Lesson(..) | Route::Editor(_)) => {
            "This schedule".into()
        }
        source => workspace.scene.read().title_with(source, &workspace.runs.status(source)),
    });
    let is_hidden = workspace.part(move |scene| scene.hides_cost_of(source.get()));
    let cost = move || match objective.get() {
        _ if is_hidden.get() => "?".into(),
        Some(objective) => objective.to_string(),
        None => "…".into(),
    };
    let is_proved = move || remark.get().is_some_and(|remark| remark.is_proved_optimal);
    let stop = move || match source.get() {
        Source::Solver(solver) if is_busy.get() => {
            Some(button("Stop", "late", move || workspace.runs.stop(solver)))
        }
        _ => None,
    };
    // A screen reader hears a result once it stands, not every step on the way.
    let spoken = Memo::new(move |_| match objective.get() {
        Some(objective) if !is_busy.get() && !is_hidden.get() => {
            Some(sentence(format!("{}: total weighted completion time {objective}", title.get())))
        }
        _ => None,
    });

    view! {
        <div class="headline">
            <h2>{title}</h2>
            <p class="total" title=ABOUT_THE_COST>
                {rich("costs $Σ w_j C_j =$")}
                <strong data-testid=is_main.then_some("objective")>{cost}</strong>
            </p>
            <p class="standing" class:proved=is_proved>{move || remark.get().map(|remark| remark.text)}</p>
            {is_main.then(|| view! { <RevealButton workspace /> })}
            {stop}
            {is_main.then(|| view! { <p class="unseen" aria-live="polite">{spoken}</p> })}
        </div>
    }
}

/// Which run a policy's schedule is from, or how any other compares with the optimum.
fn remark(workspace: Workspace, source: Source, objective: Option<Decimal>) -> Option<Remark> {
    if let Source::Policy(_) = source {
        let text = format!("in run {}", workspace.scene.read().simulation.run + 1);
        return Some(Remark { text, is_proved_optimal: false });
    }
    if workspace.scene.read().hidden.hides_anything() {
        return None;
    }
    let quality = workspace.best_known.get().quality(objective?)?;
    let text = quality.phrase(&workspace.scene.read().instance);
    Some(Remark { text, is_proved_optimal: quality.is_optimal() })
}
