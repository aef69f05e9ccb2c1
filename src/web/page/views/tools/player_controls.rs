//! The buttons, the slider and the speed of a player.

use leptos::prelude::*;

use crate::web::page::state::{Direction, Player};
use crate::web::page::widgets::{Choice, Icon, icon_button_when, select};

#[component]
pub fn PlayerControls(
    player: Player,
    /// What the slider moves through.
    label: &'static str,
    /// The player's position in words.
    position: Signal<String>,
) -> impl IntoView {
    player.keep_time();
    let step_button = move |direction: Direction, icon: Icon, label: &str| {
        icon_button_when(move || player.can_step(direction), icon, label, move || player.step(direction))
    };
    let play_label = move || if player.is_playing() { "Pause" } else { "Play" };
    let play_icon = move || if player.is_playing() { Icon::PAUSE } else { Icon::PLAY };
    let seek = move |event| player.seek(event_target_value(&event).parse().unwrap_or(0));
    let speeds = Player::SPEEDS.map(|speed| Choice::new(speed, format!("{speed}×")));

    view! {
        <div class="player">
            {step_button(Direction::Back, Icon::BACK, "One step earlier")}
            <button
                type="button"
                class="primary square"
                aria-label=play_label
                on:click=move |_| player.play_or_pause()
            >
                {move || play_icon().view()}
            </button>
            {step_button(Direction::Forward, Icon::FORWARD, "One step later")}
            <input
                type="range"
                min="0"
                aria-label=label
                aria-valuetext=move || position.get()
                max=move || player.last()
                prop:value=move || player.position() as f64
                on:input=seek
            />
            <span class="position">{move || position.get()}</span>
            <div class="unlabelled">
                {select("Speed", speeds, move || player.speed(), move |speed| player.set_speed(speed))}
            </div>
        </div>
    }
}
