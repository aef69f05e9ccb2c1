//! A position that can be stepped, dragged and played.

use std::time::Duration;

use leptos::prelude::*;

use crate::web::page::browser::effect;
use crate::web::page::widgets::{Icon, icon_button, select};

/// Steps a second.
const SPEEDS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 16.0];

#[derive(Clone, Copy)]
pub struct Player {
    wanted: RwSignal<u64>,
    pub last: RwSignal<u64>,
    is_playing: RwSignal<bool>,
    speed: RwSignal<usize>,
}

impl Player {
    pub fn new() -> Self {
        Self {
            wanted: RwSignal::new(0),
            last: RwSignal::new(0),
            is_playing: RwSignal::new(false),
            speed: RwSignal::new(1),
        }
    }

    /// Starts from the beginning, and follows the last position while that is known.
    pub fn lasting(self, last: impl Fn() -> Option<u64> + 'static) -> Self {
        self.rewind();
        effect(move || last().into_iter().for_each(|last| self.last.set(last)));
        self
    }

    pub fn rewind(&self) {
        self.wanted.set(0);
        self.pause();
    }

    pub fn play_briskly(&self) {
        self.speed.set(2);
        self.is_playing.set(true);
    }

    pub fn pause(&self) {
        self.is_playing.set(false);
    }

    pub fn position(&self) -> u64 {
        self.wanted.get().min(self.last.get())
    }

    pub fn step(&self, is_forward: bool) {
        self.pause();
        self.wanted.set(untrack(|| self.position()).saturating_add_signed(if is_forward { 1 } else { -1 }));
    }

    /// How long a step's motion may take, in seconds.
    pub fn pace(&self) -> f64 {
        (0.8 / SPEEDS[self.speed.get()]).min(0.6)
    }

    /// `describe` is given the position and the last one.
    pub fn controls(self, label: &'static str, describe: fn(u64, u64) -> String) -> impl IntoView {
        effect(move || {
            let tick = move || match untrack(|| (self.position(), self.last.get())) {
                (position, last) if position < last => self.wanted.set(position + 1),
                _ => self.pause(),
            };
            let timer = self.is_playing.get().then(|| {
                set_interval_with_handle(tick, Duration::from_secs_f64(1.0 / SPEEDS[self.speed.get()])).ok()
            });
            on_cleanup(move || timer.flatten().iter().for_each(IntervalHandle::clear));
        });
        let play = move |_| {
            if untrack(|| !self.is_playing.get() && self.position() == self.last.get()) {
                self.wanted.set(0);
            }
            self.is_playing.update(|is| *is = !*is);
        };
        let (speeds, described) = (SPEEDS.map(|speed| format!("{speed}×")).into(), move || {
            describe(self.position(), self.last.get())
        });
        view! {
            <div class="player">
                {icon_button(
                    Icon::BACK,
                    "One step earlier",
                    move || self.position() > 0,
                    move || self.step(false),
                )}
                <button
                    type="button"
                    class="primary square"
                    aria-label=move || if self.is_playing.get() { "Pause" } else { "Play" }
                    on:click=play
                >
                    {move || if self.is_playing.get() { Icon::PAUSE } else { Icon::PLAY }.view()}
                </button>
                {icon_button(
                    Icon::FORWARD,
                    "One step later",
                    move || self.position() < self.last.get(),
                    move || self.step(true),
                )}
                <input
                    type="range"
                    min="0"
                    aria-label=label
                    aria-valuetext=described
                    max=move || self.last.get()
                    prop:value=move || self.position() as f64
                    on:input=move |event| self.wanted.set(event_target_value(&event).parse().unwrap_or(0))
                /> <span class="position">{described}</span>
                <div class="unlabelled">
                    {select(
                        "Speed",
                        speeds,
                        self.speed.into(),
                        Callback::new(move |index| self.speed.set(index)),
                    )}
                </div>
            </div>
        }
    }
}
