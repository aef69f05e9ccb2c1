//! A chart's elements, kept painted and wired to the pointer and the keys.

use leptos::html::Canvas;
use leptos::prelude::*;
use leptos::svg::Svg;

use super::gestures::Gestures;
use super::keys;
use super::surface::Surface;
use crate::chart::live::legend;
use crate::scene::Hidden;
use crate::web::page::state::SharedTimeline;
use crate::web::page::widgets::gantt::{Painter, Repaint, layers};

#[component]
pub fn LiveChart(surface: Surface) -> impl IntoView {
    let nodes = Nodes::default();
    let mut painting = Painting::default();
    Effect::new(move || _ = painting.update(surface, nodes));

    let gestures = Gestures::new(surface);
    let is_main = surface.is_main();
    let role = if is_main { "application" } else { "img" };
    let label = if is_main { keys::HELP } else { "Gantt chart of the compared schedule" };
    let is_pointing = move || is_main && surface.workspace.pointed.read().is_some();
    let is_veiled = surface.workspace.part(|scene| scene.hidden.hides(Hidden::Schedule));
    let legend = is_main.then(|| {
        view! {
            <svg class="key" node_ref=nodes.legend aria-hidden="true">{layers()}</svg>
            <p class="unseen" aria-live="polite">{move || keys::describe_focus(surface)}</p>
        }
    });

    view! {
        <div
            class="gantt"
            class:stale=move || surface.is_stale()
            class:zoomed=move || surface.is_zoomed()
            class:pointing=is_pointing
            node_ref=surface.node
            data-testid=is_main.then_some("gantt")
            role=role
            tabindex=is_main.then_some(0)
            aria-label=label
            inert=move || is_veiled.get()
            aria-busy=move || surface.is_stale().to_string()
            on:pointerdown=move |event| gestures.down(&event)
            on:pointermove=move |event| gestures.moved(&event)
            on:pointerup=move |event| gestures.up(&event)
            on:pointercancel=move |_| gestures.cancel()
            on:pointerleave=move |_| gestures.leave()
            on:wheel=move |event| gestures.wheel(&event)
            on:keydown=move |event| keys::press(surface, &event)
            on:blur=move |_| keys::leave(surface)
        >
            <svg node_ref=nodes.chart aria-hidden="true">{layers()}</svg>
            <canvas node_ref=nodes.labels aria-hidden="true" hidden></canvas>
        </div>
        {legend}
    }
}

#[derive(Clone, Copy, Default)]
struct Nodes {
    chart: NodeRef<Svg>,
    labels: NodeRef<Canvas>,
    /// Only the main chart has one.
    legend: NodeRef<Svg>,
}

#[derive(Default)]
struct Painting {
    chart: Painter,
    legend: Painter,
    timeline: Option<SharedTimeline>,
}

impl Painting {
    /// Gives up as soon as something is not there yet. It has then tracked that, and is run again.
    fn update(&mut self, surface: Surface, nodes: Nodes) -> Option<()> {
        let chart_node = nodes.chart.get()?;
        let legend_node = nodes.legend.get();
        let emphasis = surface.emphasis();
        let figure = surface.with_chart(&emphasis, |chart| chart.figure())?;
        if let Some(node) = legend_node {
            let legend = surface.with_chart(&emphasis, |chart| legend::of_marks(chart, &figure))?;
            self.legend.paint(&node, legend, Repaint::default());
        }
        let timeline = surface.drawn.get()?;
        let is_other_schedule = self.timeline.as_ref().is_some_and(|last| *last != timeline);
        self.timeline = Some(timeline);
        self.chart.paint(&chart_node, figure, Repaint { is_zoomed: surface.is_zoomed(), is_other_schedule });
        self.chart.paint_labels(&nodes.labels.get()?, surface.size.get().scale);
        Some(())
    }
}
