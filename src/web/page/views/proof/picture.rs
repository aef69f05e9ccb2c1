//! The step's headline and its picture. Pointing at a block lights the terms that stand for it.

use std::sync::Arc;

use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use leptos::svg::Svg;
use web_sys::PointerEvent;

use crate::chart::board::Layout;
use crate::proof::{Measure, Step};
use crate::web::page::platform::{dom, screen};
use crate::web::page::state::{Workspace, use_app};
use crate::web::page::widgets::gantt::{Painter, Repaint, layers};
use crate::web::page::widgets::rich;

#[component]
pub fn ProofStage(
    workspace: Workspace,
    /// In CSS pixels, for the picture alone.
    most_height: Signal<f64>,
    /// Leaves out the headline, which would give a question's answer away.
    #[prop(optional, into)]
    is_bare: Signal<bool>,
    /// Keeps the height of the tallest step, so that a player under it stays in place.
    #[prop(optional)]
    is_steady: bool,
) -> impl IntoView {
    // While a solver works on the schedule, the last step stays.
    let step = Memo::new(move |last: Option<&Option<Arc<Step>>>| {
        workspace.proof.step.get().or_else(|| last.cloned().flatten())
    });
    view! {
        <Show when=move || !is_bare.get()>
            <ProofHeadline step />
        </Show>
        <ProofPicture workspace step most_height is_steady />
    }
}

#[component]
fn ProofHeadline(step: Memo<Option<Arc<Step>>>) -> impl IntoView {
    let measure = move || {
        let (name, value) = match step.get()?.measure? {
            Measure::Ratio(ratio) => ("ratio", format!("{ratio:.4}")),
            Measure::Bound(bound) => ("bound", bound.to_string()),
        };
        Some(view! { <p class="total measure">{name}" "<strong data-testid=name>{value}</strong></p> })
    };
    view! {
        <div class="bar">
            <div class="headline of-proof">
                <h2>{move || step.get().map(|step| step.title.clone())}</h2>
                <p class="total">
                    {rich("$Σ w_j C_j =$")}
                    <strong data-testid="objective">{move || step.get().map_or("…".into(), |step| step.cost.to_string())}</strong>
                </p>
                {measure}
            </div>
        </div>
    }
}

#[component]
fn ProofPicture(
    workspace: Workspace,
    step: Memo<Option<Arc<Step>>>,
    most_height: Signal<f64>,
    is_steady: bool,
) -> impl IntoView {
    let appearance = use_app().appearance;
    let proof = workspace.proof;
    let node = NodeRef::<Div>::new();
    let svg = NodeRef::<Svg>::new();
    let labels = NodeRef::<Canvas>::new();
    let pixels = dom::width_of(node);
    let scale = Memo::new(move |_| {
        appearance.viewport();
        node.get().map_or(1.0, |node| screen::enlargement(&node))
    });
    let room = move || [pixels.get(), most_height.get()].map(|length| length / scale.get());

    let mut painter = Painter::default();
    let mut paint = move || {
        let step = step.get()?;
        let [width, height] = Some(room()).filter(|&[width, _]| width > 0.0)?;
        let figure = Layout::new(&step.picture, width, height)
            .figure(&workspace.colours.read(), &proof.lit_stretches(&step));
        painter.paint(svg.get()?.as_ref(), figure, Repaint { is_zoomed: false, is_other_schedule: true });
        painter.paint_labels(&labels.get()?, scale.get());
        Some(())
    };
    Effect::new(move || _ = paint());

    let terms_at = move |event: &PointerEvent| {
        let step = step.get()?;
        let bounds = node.get()?.get_bounding_client_rect();
        let point = [f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()];
        let [width, height] = room();
        let block =
            Layout::new(&step.picture, width, height).block_at(point.map(|length| length / scale.get()))?;
        Some(step.terms_of(&block))
    };
    let point = move |event: PointerEvent| proof.light(untrack(|| terms_at(&event)).unwrap_or_default());
    let tallest = move || {
        let steps = proof.steps.get().filter(|_| is_steady)?.ok()?;
        let [width, height] = room();
        let tallest =
            steps.iter().map(|step| Layout::new(&step.picture, width, height).height()).reduce(f64::max)?;
        Some(format!("{}px", tallest * scale.get()))
    };
    let is_stale = move || proof.step.read().is_none();

    view! {
        <div style:min-height=move || tallest().unwrap_or_default()>
            <div
                class="gantt"
                class:stale=is_stale
                node_ref=node
                data-testid="gantt"
                role="img"
                aria-label="The lanes at this step of the proof"
                aria-busy=move || is_stale().to_string()
                on:pointermove=point
                on:pointerdown=point
                on:pointerleave=move |event: PointerEvent| {
                    // A finger leaves as soon as it is lifted, and what it lit should stay.
                    if event.pointer_type() != "touch" {
                        proof.light(Vec::new());
                    }
                }
            >
                <svg node_ref=svg aria-hidden="true">{layers()}</svg>
                <canvas node_ref=labels aria-hidden="true" hidden></canvas>
            </div>
        </div>
    }
}
