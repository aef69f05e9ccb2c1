//! What the highlighted progressions are, and what their interchange would do.

use leptos::prelude::*;

use crate::analysis::interchange::{Interchange, MOST_LOOPS_TO_LIST, improving};
use crate::analysis::progression::Progression;
use crate::error::Error;
use crate::model::{Timeline, limits};
use crate::scene::history::Change;
use crate::scene::selection::Selection;
use crate::teach::facts::{chain, symbol};
use crate::text::number;
use crate::text::words::{grouped, sentence};
use crate::web::page::bench::Bench;
use crate::web::page::browser::focus;
use crate::web::page::field::{Faults, Field};
use crate::web::page::widgets::{button, disclosure, rich};

const MOST_HINTS: usize = 6;

fn described(timeline: &Timeline, progression: &Progression, index: &str) -> AnyView {
    let (name, loops) = (symbol(progression.first), chain(timeline, progression));
    view! {
        <p class="progression">
            {rich(&format!("$P({name}) = {loops}$"))}{rich(&format!("$W{index} = {}$", progression.weight))}
        </p>
    }
    .into_any()
}

fn advice(text: &str) -> AnyView {
    view! { <p class="aside">{rich(text)}</p> }.into_any()
}

#[component]
pub fn SelectionPanel(bench: Bench) -> impl IntoView {
    let (pins, is_unit) =
        (bench.part(|scene| scene.pins.clone()), bench.part(|scene| scene.instance.is_unit()));
    let told = move || {
        let timeline = bench.shown.get()?.0;
        Some(match bench.selection.get() {
            _ if !is_unit.get() => advice(
                "Progressions and interchanges rest on every step taking one time unit, so they are off here. \
                 Drag a loop to give it another place in the sequence.",
            ),
            Selection::Nothing => advice(
                "Point at a loop to see its **progression**: the chain of loops that each start when the last one ends. \
                 Pick two loops to swap their progressions.",
            ),
            Selection::One(one) => {
                let next = if pins.read().is_empty() {
                    "Click to pin it."
                } else {
                    "Pick a second loop to interchange the two progressions."
                };
                (
                    described(&timeline, &one, ""),
                    advice(&format!("$W$ is the weight of the jobs that end in it. {next}")),
                )
                    .into_any()
            }
            Selection::Nested(whole, part) => {
                let text = format!(
                    "${}$ lies in this progression, so there is nothing to interchange.",
                    symbol(part.first)
                );
                (described(&timeline, &whole, ""), advice(&text)).into_any()
            }
            Selection::Pair(interchange, after) => {
                let Interchange { earlier, later } = interchange;
                let outcome = match after {
                    Ok(after) => {
                        let formula = format!(
                            "δ·(W_1 − W_2) = {}·({} − {}) = {}",
                            interchange.delta(),
                            earlier.weight,
                            later.weight,
                            interchange.change()
                        );
                        view! { <p>{rich(&format!("The change is ${formula}$, to **{}**.", after.objective()))}</p> }.into_any()
                    }
                    Err(conflict) => {
                        let role = (pins.read().len() == 2).then_some("alert");
                        view! {
                            <p class="fault" role=role>
                                {sentence(Error::from(conflict).within("infeasible"))}
                            </p>
                        }
                        .into_any()
                    }
                };
                (described(&timeline, &earlier, "_1"), described(&timeline, &later, "_2"), outcome).into_any()
            }
        })
    };
    let can_apply = Memo::new(move |_| {
        pins.read().len() == 2
            && matches!(*bench.selection.read(), Selection::Pair(_, Ok(_)))
            && bench.is_free()
    });
    let apply = move || {
        if let Selection::Pair(_, Ok(after)) = bench.selection.get_untracked() {
            bench.adopt(after, Change::Step);
            focus("[data-testid=gantt]");
        }
    };
    let (count, faults, has_hints) =
        (Memo::new(move |_| pins.read().len()), Faults::default(), RwSignal::new(false));
    let start = move || {
        let value = move || {
            Some(
                bench
                    .shown
                    .get()?
                    .0
                    .schedule()
                    .starts()
                    .get(pins.read().first()?.job())?
                    .get(pins.read().first()?.index())?
                    .to_string(),
            )
        };
        let commit = move |text: &str| {
            let start = number::whole(text, "the start", 0..=limits::START)?;
            pins.get_untracked()
                .first()
                .map_or(Ok(()), |&id| bench.move_loop(id, start, Change::Typing("start".into())))
        };
        view! {
            <label class="row">
                <span>"Start"</span>
                {Field::new("Start of the pinned loop", move || value().unwrap_or_default(), commit)
                    .view(faults)}
            </label>
        }
    };
    view! {
        <div class="selection">
            <div class="told" aria-live=move || if count.get() == 0 { "off" } else { "polite" }>
                {told}
                {faults.view()}
            </div>
            <div class="row">
                {move || can_apply.get().then(|| button("Apply", "primary", apply))}
                {move || (count.get() == 1 && bench.is_free()).then(|| untrack(start))}
                {move || {
                    (count.get() > 0)
                        .then(|| button("Clear", "", move || bench.look(|scene| scene.pins.clear())))
                }}
                {move || is_unit.get().then(|| disclosure("Hint", "", has_hints))}
            </div>
            {move || {
                (has_hints.get() && is_unit.get())
                    .then(|| view! { <div class="row hints">{move || hints(bench)}</div> })
            }}
        </div>
    }
}

fn hints(bench: Bench) -> Option<AnyView> {
    let timeline = bench.shown.get()?.0;
    let Some(found) = improving(&timeline) else {
        return Some(advice(&format!("Hints are listed for up to {} loops.", grouped(MOST_LOOPS_TO_LIST))));
    };
    let hint = |interchange: Interchange| {
        let pins = [interchange.earlier.first, interchange.later.first];
        let label = format!(
            "${} ↔ {}$ saves {}",
            symbol(pins[0]),
            symbol(pins[1]),
            interchange.change().to_string().trim_start_matches('-')
        );
        view! {
            <button type="button" on:click=move |_| bench.look(|scene| scene.pins = pins.into())>
                {rich(&label)}
            </button>
        }
    };
    let hints: Vec<_> = found.take(MOST_HINTS).map(hint).collect();
    Some(match hints.is_empty() {
        true => {
            advice("No feasible interchange lowers the cost. That alone does not prove a schedule optimal.")
        }
        false => (advice("Improving interchanges, best first:"), hints).into_any(),
    })
}
