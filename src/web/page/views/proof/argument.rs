//! The step's sentences and its inequality. Pointing at a term lights its blocks.

use leptos::html::Div;
use leptos::prelude::*;
use web_sys::Event;

use super::side::SidePart;
use crate::web::page::platform::dom;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::rich;

/// The markup gives it to each term, with the term's number.
const TERM: &str = "data-term";

#[component]
pub fn Argument(workspace: Workspace) -> impl IntoView {
    let proof = workspace.proof;
    let node = NodeRef::<Div>::new();
    Effect::new(move || {
        let lit = proof.lit_terms.get();
        if let Some(node) = node.get() {
            dom::set_class_by(&node, TERM, "lit", |term| term.parse().is_ok_and(|term| lit.contains(&term)));
        }
    });
    let point = move |event: &Event| {
        proof.light(
            dom::attribute_around(event, TERM).and_then(|term| term.parse().ok()).into_iter().collect(),
        );
    };
    let texts = move || {
        let step = proof.step.get()?;
        let lines = step.lines.iter().map(|line| view! { <p class="line">{rich(line)}</p> }).collect_view();
        let general =
            step.general.as_ref().map(|general| view! { <p class="aside general">{rich(general)}</p> });
        Some(view! { <p class="sentences">{rich(&step.text)}</p>{lines}{general} })
    };
    view! {
        <div class="argument" data-testid="proof">
            <div
                class="reasoning"
                aria-live="polite"
                node_ref=node
                on:pointerover=move |event| point(&event)
                on:focusin=move |event| point(&event)
                on:mouseleave=move |_| proof.light(Vec::new())
            >
                {texts}
            </div>
            <SidePart workspace />
        </div>
    }
}
