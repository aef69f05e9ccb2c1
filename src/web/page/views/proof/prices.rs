//! The jobs' prices as sliders, under the bound that they give.

use leptos::prelude::*;

use crate::error::Error;
use crate::numeric::Decimal;
use crate::proof::{Measure, PriceList};
use crate::scene::proving::read_price;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Faults, Field, chip};

#[component]
pub fn Prices(workspace: Workspace, list: Memo<Option<PriceList>>, jobs: usize) -> impl IntoView {
    let faults = Faults::default();
    let row = |job: usize| view! { <PriceRow workspace list job faults /> };
    view! {
        <div class="beside prices">
            <Gauge workspace />
            {(0..jobs).map(row).collect_view()}
            {faults.view()}
        </div>
    }
}

/// How far the bound has come toward the schedule's cost.
#[component]
fn Gauge(workspace: Workspace) -> impl IntoView {
    move || {
        let step = workspace.proof.step.get()?;
        let Some(Measure::Bound(bound)) = step.measure else { return None };
        let share = (bound.to_f64() / step.cost.to_f64()).clamp(0.0, 1.0);
        Some(view! {
            <div class="gauge" class:met=bound == step.cost>
                <span>"bound "{bound.to_string()}</span>
                <span>"schedule "{step.cost.to_string()}</span>
                <i><i style:width=format!("{}%", 100.0 * share)></i></i>
            </div>
        })
    }
}

#[component]
fn PriceRow(
    workspace: Workspace,
    list: Memo<Option<PriceList>>,
    job: usize,
    faults: Faults,
) -> impl IntoView {
    let price = Memo::new(move |_| {
        list.read().as_ref().and_then(|list| list.prices.get(job).copied()).unwrap_or_default()
    });
    let takers = Memo::new(move |_| list.read().as_ref().and_then(|list| list.takers.get(job).copied()));
    let highest = move || list.read().as_ref().map(|list| list.highest.to_string());
    let unit =
        workspace.part(|scene| Decimal::from_billionths(scene.instance.weight_unit().into()).to_string());
    let set = move |text: &str| -> Result<(), Error> {
        let price = read_price(text)?;
        let mut prices = list.get_untracked().map(|list| list.prices).unwrap_or_default();
        if let Some(own) = prices.get_mut(job) {
            *own = price;
        }
        workspace.look(|scene| scene.prices = Some(prices));
        Ok(())
    };
    let told = move || match takers.get() {
        Some(0) | None => "no lane".into(),
        Some(1) => "1 lane".into(),
        Some(lanes) => format!("{lanes} lanes"),
    };
    view! {
        <div class="price">
            {chip(job, workspace.colour_of(job))}
            <input
                type="range"
                min="0"
                max=highest
                step=unit
                aria-label=format!("Drag the price of job {}", job + 1)
                prop:value=move || price.get().to_string()
                on:input=move |event| _ = set(&event_target_value(&event))
            />
            {Field::new(format!("Price of job {}", job + 1), move || price.get().to_string(), set).view(faults)}
            <small class:proved=move || takers.get() == Some(1)>{told}</small>
        </div>
    }
}
