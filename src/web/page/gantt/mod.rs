//! The live chart.

mod dense;
mod gestures;
mod keys;
mod overview;
mod paint;
mod stage;

pub use stage::Stage;

use leptos::html::Div;
use leptos::prelude::*;

use super::app::app;
use super::bench::{Bench, Drawn};
use super::browser::{effect, width_of};
use crate::chart::{Chart, Emphasis, Frame, legend};
use crate::model::{LoopId, Time};
use gestures::Gestures;
use paint::Painter;

/// One chart of a bench: the shown schedule's, or the compared one's.
#[derive(Clone, Copy)]
struct Surface {
    bench: Bench,
    node: NodeRef<Div>,
    /// While a solver works, the last one stays, dimmed.
    drawn: Memo<Option<Drawn>>,
    is_main: bool,
    /// In the chart's own points, and the page's points for each.
    size: Memo<(f64, f64)>,
    /// The keyboard's loop.
    focus: RwSignal<Option<LoopId>>,
    /// The loop that is being dragged, and where it would start.
    dragged: RwSignal<Option<(LoopId, Time)>>,
    /// Whether a loop that is dropped on another takes its place, instead of offering an interchange.
    only_moves: bool,
}

impl Surface {
    fn new(bench: Bench, is_main: bool, only_moves: bool) -> Self {
        let (app, node, own) = (app(), NodeRef::new(), if is_main { bench.shown } else { bench.compared });
        let width = width_of(node);
        let size = Memo::new(move |_| (width.get() / app.scale(), app.scale()));
        let drawn = Memo::new(move |last: Option<&Option<Drawn>>| own.get().or_else(|| last?.clone()));
        Self {
            bench,
            node,
            drawn,
            is_main,
            size,
            focus: RwSignal::new(None),
            dragged: RwSignal::new(None),
            only_moves,
        }
    }

    fn with_chart<T>(&self, emphasis: &Emphasis, work: impl FnOnce(&Chart<'_>) -> T) -> Option<T> {
        let (Drawn(timeline), width, scene) = (self.drawn.get()?, self.size.get().0, self.bench.scene.get());
        let others = [self.bench.shown.get(), self.bench.compared.get()].into_iter().flatten();
        let horizon = others.map(|drawn| drawn.0.makespan()).fold(timeline.makespan(), Time::max);
        (width > 0.0).then(|| {
            work(&Chart {
                timeline: &timeline,
                view: scene.view,
                keys: &scene.keys,
                window: scene.window,
                horizon,
                width,
                emphasis,
            })
        })
    }

    /// For events, which need the geometry alone.
    fn ask<T>(&self, work: impl FnOnce(&Chart<'_>) -> T) -> Option<T> {
        untrack(|| self.with_chart(&Emphasis::default(), work))
    }

    fn reframe(&self, choose: impl FnOnce(&Frame) -> Option<crate::chart::Window>) {
        if let Some(window) = self.ask(|chart| choose(&chart.frame())) {
            self.bench.look(|scene| scene.window = window);
        }
    }

    /// About the pinned loop if there is one, and otherwise about the middle.
    fn zoom(&self, factor: f64) {
        let pin = self.focus.get_untracked().or(self.bench.scene.read_untracked().pins.first().copied());
        let start = self.ask(|chart| {
            pin.filter(|id| id.is_in(chart.timeline.instance())).map(|id| chart.timeline.schedule().start(id))
        });
        self.reframe(|frame| {
            let [x, y] = frame.area.middle();
            frame.zoomed(
                factor,
                [
                    start
                        .flatten()
                        .filter(|&start| frame.is_in_view(start))
                        .map_or(x, |start| frame.x(start)),
                    y,
                ],
            )
        });
    }

    fn emphasis(&self) -> Emphasis {
        let overlay = self.bench.overlay.get();
        let (Some(Drawn(timeline)), true) = (self.bench.shown.get(), self.is_main) else {
            return Emphasis { cursor: overlay.cursor, ..Emphasis::default() };
        };
        let Emphasis { progressions, ghosts, faults, .. } = self.bench.selection.read().emphasis(&timeline);
        let ghosts = self
            .dragged
            .get()
            .filter(|(id, _)| id.is_in(timeline.instance()))
            .map_or(ghosts, |ghost| vec![ghost]);
        let progressions = if self.dragged.read().is_some() { Vec::new() } else { progressions };
        Emphasis { progressions, ghosts, faults, focus: self.focus.get().or(overlay.focus), ..overlay }
    }

    fn view(self) -> impl IntoView {
        let (bench, canvas, key, labels) = (self.bench, NodeRef::new(), NodeRef::new(), NodeRef::new());
        let (mut painter, mut key_painter, mut painted) = (Painter::new(), Painter::new(), None);
        let mut repaint = move || {
            let (canvas, key): (web_sys::SvgElement, Option<web_sys::SvgElement>) =
                (canvas.get()?, key.get());
            let (figure, drawn) =
                (self.with_chart(&self.emphasis(), |chart| chart.figure())?, self.drawn.get()?);
            if let Some(key) = key {
                let legend =
                    self.with_chart(&Emphasis::default(), |chart| legend::legend(chart, &[&figure], false))?;
                key_painter.paint(&key, legend, false, false);
            }
            let is_other = painted.replace(drawn.clone()).is_some_and(|last| last != drawn);
            painter.paint(&canvas, figure, bench.scene.read().window.is_some(), is_other);
            painter.label(&labels.get()?, self.size.get().1);
            Some(())
        };
        effect(move || _ = repaint());
        let gestures = Gestures::new(self);
        let is_stale =
            move || if self.is_main { bench.shown.read().is_none() } else { bench.compared.read().is_none() };
        let said = move || self.focus.get().and_then(|id| keys::described(&bench.shown.get()?.0, id));
        view! {
            <div
                class="gantt"
                class:stale=is_stale
                class:zoomed=move || bench.scene.read().window.is_some()
                class:pointing=move || self.is_main && bench.pointed.read().is_some()
                node_ref=self.node
                data-testid=self.is_main.then_some("gantt")
                role=if self.is_main { "application" } else { "img" }
                tabindex=self.is_main.then_some(0)
                aria-label=if self.is_main { keys::HELP } else { "Gantt chart of the compared schedule" }
                aria-busy=move || is_stale().to_string()
                on:pointerdown=move |event| gestures.down(&event)
                on:pointermove=move |event| gestures.moved(&event)
                on:pointerup=move |event| gestures.up(&event)
                on:pointercancel=move |_| gestures.cancel()
                on:pointerleave=move |_| gestures.leave()
                on:wheel=move |event| gestures.wheel(&event)
                on:keydown=move |event| keys::press(&self, &event)
                on:blur=move |_| keys::leave(&self)
            >
                <svg node_ref=canvas aria-hidden="true">
                    <g></g>
                    <g></g>
                    <g></g>
                </svg>
                <canvas node_ref=labels aria-hidden="true" hidden></canvas>
            </div>
            {self
                .is_main
                .then(|| {
                    view! {
                        <svg class="key" node_ref=key aria-hidden="true">
                            <g></g>
                            <g></g>
                            <g></g>
                        </svg>
                        <p class="unseen" aria-live="polite">
                            {said}
                        </p>
                    }
                })}
        }
    }
}
