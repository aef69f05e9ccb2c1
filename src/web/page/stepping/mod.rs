//! Going through a schedule or a method step by step.

mod decision;
mod floor;
mod interruptions;
mod player;
mod states;

pub use interruptions::Interruptions;
pub use player::Player;
pub use states::States;

use leptos::ev;
use leptos::prelude::*;

use super::app::app;
use super::bench::Bench;
use super::widgets::segments;
use crate::chart::Emphasis;
use crate::web::page::browser::effect;

#[component]
pub fn Steppers(bench: Bench) -> impl IntoView {
    let (kind, is_plain) =
        (RwSignal::new(0), bench.part(|scene| scene.instance.is_unit() && !scene.instance.is_random()));
    let kinds = ["Time", "DP and FPTAS", "Removing interruptions"].map(String::from).into();
    view! {
        <div class="minor">
            {segments(
                "What to step through",
                kinds,
                Signal::derive(move || Some(kind.get())),
                Callback::new(move |index| kind.set(index)),
            )}
        </div>
        {move || match (kind.get(), is_plain.get()) {
            (0, _) => view! { <Clock bench /> }.into_any(),
            (_, false) => {
                view! {
                    <p class="aside">
                        "This rests on unit times and a fixed number of loops, so it is off here."
                    </p>
                }
                    .into_any()
            }
            (1, _) => view! { <States bench has_fptas=true /> }.into_any(),
            _ => view! { <Interruptions bench /> }.into_any(),
        }}
    }
}

/// A time cursor, with the shop floor and the rule's decision at that time.
#[component]
pub fn Clock(bench: Bench) -> impl IntoView {
    let player = bench.player.lasting(move || bench.shown.get().map(|drawn| drawn.0.makespan()));
    overlay(bench, move || Emphasis { cursor: Some(player.position()), ..Emphasis::default() });
    view! {
        {player.controls("Time", |position, _| format!("t = {position}"))}
        <div class="pair">{floor::floor(bench)}<div>{move || decision::decision(bench)}</div></div>
    }
}

/// Adds to the chart for as long as the calling component lives.
pub fn overlay(bench: Bench, emphasis: impl Fn() -> Emphasis + 'static) {
    effect(move || bench.overlay.set(emphasis()));
    on_cleanup(move || _ = bench.overlay.try_set(Emphasis::default()));
}

/// In lecture mode, calls this on a presenter's clicker, with whether it goes forward.
pub fn on_clicker(step: impl Fn(bool) + 'static) {
    let app = app();
    let listener = window_event_listener(ev::keydown, move |event| {
        if app.is_lecture.get_untracked()
            && app.dialog.read_untracked().is_none()
            && ["PageDown", "PageUp"].contains(&event.key().as_str())
        {
            event.prevent_default();
            step(event.key() == "PageDown");
        }
    });
    on_cleanup(move || listener.remove());
}
