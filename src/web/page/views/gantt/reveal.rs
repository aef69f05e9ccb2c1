//! The button that reveals the next of the things that are hidden from the room.

use leptos::prelude::*;

use crate::web::page::state::Workspace;
use crate::web::page::widgets::button;

#[component]
pub fn RevealButton(workspace: Workspace) -> impl IntoView {
    let hidden = workspace.part(|scene| scene.hidden);
    move || {
        let label = format!("Reveal the {}", hidden.get().name());
        hidden.get().hides_anything().then(|| button(label, "reveal", move || workspace.hide_or_reveal()))
    }
}
