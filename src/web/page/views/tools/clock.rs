//! A time cursor, with the shop floor and the rule's decision at that time.

use leptos::prelude::*;

use super::decision::decision;
use super::floor::ShopFloor;
use super::player_controls::PlayerControls;
use crate::scene::moment;
use crate::web::page::state::Workspace;

#[component]
pub fn Clock(workspace: Workspace) -> impl IntoView {
    let player = workspace.player;
    player.load(move || workspace.shown.get().map(|timeline| timeline.makespan()));
    workspace.show_overlay(move || moment::up_to_time(player.position()));
    let scale = workspace.part(|scene| scene.instance.scale());
    let position = Signal::derive(move || format!("t = {}", scale.get().in_units(player.position())));
    view! {
        <PlayerControls player label="Time" position />
        <div class="pair">
            <ShopFloor workspace />
            <div>{move || decision(workspace)}</div>
        </div>
    }
}
