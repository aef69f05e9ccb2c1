//! Removing a schedule's interruptions one by one, as in the proof of Theorem 3.6.

use leptos::prelude::*;

use super::player_controls::PlayerControls;
use crate::analysis::interruptions::interruptions;
use crate::analysis::snapshot::{Snapshot, last_resumed};
use crate::scene::history::Change;
use crate::scene::moment;
use crate::text::words::counted;
use crate::web::page::state::{Player, Workspace};
use crate::web::page::widgets::{aside, button, rich};

#[component]
pub fn Interruptions(workspace: Workspace) -> impl IntoView {
    let player = workspace.player;
    let snapshots = Memo::new(move |_| match workspace.schedule.get() {
        Some(schedule) if schedule.instance().is_unit() => Snapshot::all_from(schedule).collect(),
        _ => Vec::new(),
    });
    player.load(move || (snapshots.read().len() as u64).checked_sub(1));
    let current = Memo::new(move |_| snapshots.read().get(player.position() as usize).cloned());
    workspace.stage(move || {
        let snapshot = current.get()?;
        (player.position() > 0).then_some(snapshot.schedule)
    });
    workspace.show_overlay(move || {
        current.get().map(|snapshot| moment::at_last_interruption(&snapshot.schedule)).unwrap_or_default()
    });

    let keep = move || {
        if let Some(snapshot) = current.get_untracked() {
            workspace.adopt(snapshot.schedule, Change::Action);
        }
        player.rewind();
    };
    let keep_button =
        move || workspace.staged.read().is_some().then(|| button("Keep this schedule", "", keep));
    let position = Signal::derive(move || format!("{} of {}", player.position(), player.last()));

    view! {
        <PlayerControls player label="Step" position />
        <div aria-live="polite">
            <p>{move || current.get().map(|snapshot| rich(&snapshot.explanation))}</p>
            <div class="row spread">
                {aside(move || current.get().map(|snapshot| what_is_left(&snapshot, player)))}
                {keep_button}
            </div>
        </div>
    }
}

fn what_is_left(snapshot: &Snapshot, player: Player) -> String {
    match last_resumed(&snapshot.schedule) {
        Some(resumed) => {
            let count = counted(interruptions(&snapshot.schedule).count(), "interruption");
            format!("{count} left. The last is before {resumed}, which is outlined.")
        }
        None if player.last() == 0 => {
            "This schedule has no interruption. Try MRL’s, or make one by hand.".into()
        }
        None => "No interruption is left.".into(),
    }
}
