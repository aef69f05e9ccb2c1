//! A chart with its headline and its controls, and under it the schedule that it is compared with.

use leptos::prelude::*;

use super::Surface;
use super::overview::overview;
use crate::chart::View;
use crate::scene::Source;
use crate::text::words::sentence;
use crate::web::page::app::app;
use crate::web::page::bench::{Bench, Drawn};
use crate::web::page::widgets::{Icon, alert, button, icon_button, rich, segments};
use crate::web::route::Route;

#[component]
pub fn Stage(
    bench: Bench,
    /// Offers the three views and the zoom.
    #[prop(optional)]
    has_controls: bool,
    /// For an exercise, which must not give its answer away.
    #[prop(optional)]
    is_bare: bool,
    #[prop(optional)] only_moves: bool,
) -> impl IntoView {
    let (main, shown, compared) = (
        Surface::new(bench, true, only_moves),
        bench.part(|scene| scene.shown),
        bench.part(|scene| scene.compared),
    );
    let failure = Memo::new(move |_| bench.board.status(shown.get()).failure().map(String::from));
    let is_zoomed = bench.part(|scene| scene.window.is_some());
    let second = move |source: Source| {
        view! {
            <div class="bar compared">
                {headline(bench, Signal::stored(source), bench.compared, false)}
                {has_controls
                    .then(|| icon_button(
                        Icon::CLOSE,
                        "End the comparison",
                        || true,
                        move || bench.look(|scene| scene.compared = None),
                    ))}
            </div>
            <div hidden=move || bench.board.status(source).failure().is_some()>{Surface::new(bench, false, false).view()}</div>
        }
    };
    view! {
        {(!is_bare)
            .then(|| {
                view! {
                    <div class="bar">
                        {headline(bench, shown.into(), bench.shown, true)}
                        {has_controls.then(|| controls(main))}
                    </div>
                }
            })}
        {move || failure.get().map(alert)}
        <div hidden=move || failure.read().is_some()>{main.view()}</div>
        {move || compared.get().map(|source| untrack(|| second(source)))}
        {move || is_zoomed.get().then(|| untrack(|| overview(main)))}
    }
}

fn headline(
    bench: Bench,
    source: Signal<Source>,
    drawn: Memo<Option<Drawn>>,
    is_main: bool,
) -> impl IntoView {
    let objective = Memo::new(move |_| drawn.get().map(|drawn| drawn.0.schedule().objective()));
    let is_busy = Memo::new(move |_| bench.board.status(source.get()).is_busy());
    let (is_unit, place) = (bench.part(|scene| scene.instance.is_unit()), app().place);
    let title = move || {
        match source.get() {
            _ if is_main && bench.staged.read().is_some() => "This step".into(),
            // A lesson's schedule is not the reader's own work.
            Source::Hand if matches!(*place.read(), Route::Lesson { .. }) => "This schedule".into(),
            source => source.title(),
        }
    };
    let verdict = Memo::new(move |_| match source.get() {
        Source::Policy(_) => Some(format!("in run {}", bench.scene.read().simulation.run + 1)),
        _ => bench.reference.get().verdict(objective.get()?, is_unit.get()),
    });
    // A screen reader hears a result once it stands, not every step on the way.
    let spoken = Memo::new(move |_| {
        let objective = objective.get().filter(|_| !is_busy.get())?;
        Some(sentence(format!("{}: total weighted completion time {objective}", title())))
    });
    view! {
        <div class="headline">
            <h2>{title}</h2>
            <p
                class="total"
                title="The total weighted completion time: each job’s weight times the time when it ends, summed"
            >
                {rich("costs $Σ w_j C_j =$")}
                <strong data-testid=is_main
                    .then_some(
                        "objective",
                    )>{move || objective.get().map_or("…".into(), |value| value.to_string())}</strong>
            </p>
            <p
                class="standing"
                class:proved=move || verdict.get().is_some_and(|text| text.starts_with("proved"))
            >
                {verdict}
            </p>
            {move || match source.get() {
                Source::Solver(solver) if is_busy.get() => {
                    Some(button("Stop", "late", move || bench.board.stop(solver)))
                }
                _ => None,
            }}
            {is_main
                .then(|| {
                    view! {
                        <p class="unseen" aria-live="polite">
                            {spoken}
                        </p>
                    }
                })}
        </div>
    }
}

fn controls(surface: Surface) -> impl IntoView {
    let bench = surface.bench;
    let (is_unit, is_zoomed) =
        (bench.part(|scene| scene.instance.is_unit()), move || bench.scene.read().window.is_some());
    let views = move || {
        let views: Vec<View> =
            View::ALL.into_iter().filter(|&view| is_unit.get() || view != View::Progressions).collect();
        let (names, offered) =
            (views.iter().map(|view| sentence(view.name()).replace('.', "")).collect(), views.clone());
        let chosen = Signal::derive(move || views.iter().position(|&view| view == bench.scene.read().view));
        segments(
            "Rows of the chart",
            names,
            chosen,
            Callback::new(move |index: usize| bench.look(|scene| scene.view = offered[index])),
        )
    };
    view! {
        <div class="controls">
            {views} <div class="zoom" role="group" aria-label="Zoom">
                {icon_button(Icon::MINUS, "Zoom out", is_zoomed, move || surface.zoom(0.5))}
                {button("Fit", "quiet", move || surface.reframe(|_| None))}
                {icon_button(Icon::PLUS, "Zoom in", || true, move || surface.zoom(2.0))}
            </div>
        </div>
    }
}
