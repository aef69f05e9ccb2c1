//! Removing a schedule's interruptions one by one, as in the proof of Theorem 3.6.

use leptos::prelude::*;

use super::player_controls::PlayerControls;
use crate::analysis::interruptions::{interruptions, step};
use crate::chart::Emphasis;
use crate::model::{LoopId, Schedule, Timeline};
use crate::scene::history::Change;
use crate::text::words::counted;
use crate::web::page::state::{Player, Workspace};
use crate::web::page::widgets::{aside, button, rich};

/// Steps × loops that are worked out ahead. Keeping the last schedule goes on from there.
const MOST_WORK: usize = 400_000;
/// However large the schedule, there is the schedule itself and one step.
const FEWEST_SNAPSHOTS: usize = 2;

/// The schedule after some steps.
#[derive(Clone, PartialEq)]
struct Snapshot {
    schedule: Schedule,
    /// What the last step did, in the lessons' markup.
    explanation: String,
}

impl Snapshot {
    fn all_from(schedule: Schedule) -> Vec<Self> {
        let most = MOST_WORK / schedule.instance().total_loops() + FEWEST_SNAPSHOTS;
        let first = Self { schedule, explanation: String::new() };
        std::iter::successors(Some(first), Self::next).take(most).collect()
    }

    fn next(&self) -> Option<Self> {
        let step = step(&Timeline::new(self.schedule.clone())).ok()??;
        let change = step.after.objective() - self.schedule.objective();
        let explanation = format!("{} The change is ${change}$.", step.explanation());
        Some(Self { schedule: step.after, explanation })
    }

    /// The loop after the last interruption, which the next step deals with.
    fn last_resumed(&self) -> Option<LoopId> {
        interruptions(&self.schedule).max_by_key(|found| found.from).map(|found| found.resumed)
    }
}

#[component]
pub fn Interruptions(workspace: Workspace) -> impl IntoView {
    let player = workspace.player;
    let snapshots = Memo::new(move |_| match workspace.schedule.get() {
        Some(schedule) if schedule.instance().is_unit() => Snapshot::all_from(schedule),
        _ => Vec::new(),
    });
    player.load(move || (snapshots.read().len() as u64).checked_sub(1));
    let current = Memo::new(move |_| snapshots.read().get(player.position() as usize).cloned());
    workspace.stage(move || {
        let snapshot = current.get()?;
        (player.position() > 0).then_some(snapshot.schedule)
    });
    workspace.show_overlay(move || {
        let focus = current.get().and_then(|snapshot| snapshot.last_resumed());
        Emphasis { focus, ..Emphasis::default() }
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
    match snapshot.last_resumed() {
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
