//! The panel for making a schedule by hand.

use leptos::prelude::*;

use crate::analysis::handmade::close_up;
use crate::model::{Instance, LoopId, Time, limits};
use crate::scene::history::Change;
use crate::text::number;
use crate::text::words::grouped;
use crate::web::page::state::Workspace;
use crate::web::page::views::tools::Sequence;
use crate::web::page::widgets::{Faults, Field, aside, button};

/// A longer sequence would make its field slow to type in.
const MOST_LOOPS_TO_TYPE: usize = 5_000;

/// What the panel depends on. It is made anew only when one of these changes.
#[derive(Clone, Copy, PartialEq)]
struct Shop {
    is_unit: bool,
    can_be_typed: bool,
}

impl Shop {
    fn of(instance: &Instance) -> Self {
        Self { is_unit: instance.is_unit(), can_be_typed: instance.total_loops() <= MOST_LOOPS_TO_TYPE }
    }
}

#[component]
pub fn Handmade(workspace: Workspace) -> impl IntoView {
    let shop = workspace.part(|scene| Shop::of(&scene.instance));
    move || panel(workspace, shop.get())
}

fn panel(workspace: Workspace, shop: Shop) -> AnyView {
    let sequence = if shop.can_be_typed {
        view! { <Sequence workspace /> }.into_any()
    } else {
        aside(format!("A sequence can be typed for up to {} loops.", grouped(MOST_LOOPS_TO_TYPE)))
    };
    let how_to_drag = if shop.is_unit {
        "Or drag a loop to any time, and later loops make way. A picked loop also moves with ← and →."
    } else {
        "Or drag a loop to another place in the sequence. A picked loop also moves with ← and →."
    };
    let faults = Faults::default();
    let is_picked = workspace.part(|scene| scene.pins.len() == 1);
    // With other times, a loop's start follows from its place in the sequence.
    let start_field =
        move || (shop.is_unit && is_picked.get()).then(|| view! { <StartField workspace faults /> });
    let close_button =
        shop.is_unit.then(|| button("Close up idle time", "", move || close_up_idle_time(workspace)));
    view! {
        {sequence}
        <div class="row spread">
            {aside(how_to_drag)}
            <div class="row">{start_field}{close_button}</div>
        </div>
        {faults.view()}
    }
    .into_any()
}

fn close_up_idle_time(workspace: Workspace) {
    let Some(timeline) = workspace.shown.get_untracked() else { return };
    match close_up(&timeline) {
        Ok(closed) if closed == *timeline.schedule() => {
            workspace.notices.note("every loop already starts as early as this order allows");
        }
        Ok(closed) => workspace.adopt(closed, Change::Action),
        Err(error) => workspace.notices.error(error),
    }
}

/// Moves the picked loop to a start that is typed.
#[component]
fn StartField(workspace: Workspace, faults: Faults) -> impl IntoView {
    let pin = workspace.part(|scene| scene.pins.first().copied());
    let value = move || start_of(workspace, pin.get()).map(|start| start.to_string()).unwrap_or_default();
    let commit = move |text: &str| {
        let start = number::whole(text, "the start", 0..=limits::START)?;
        match pin.get_untracked() {
            Some(id) => workspace.move_loop(id, start, Change::Typing("start".into())),
            None => Ok(()),
        }
    };
    view! {
        <label class="row">
            <span>"Start"</span>
            {Field::new("Start of the picked loop", value, commit).view(faults)}
        </label>
    }
}

fn start_of(workspace: Workspace, id: Option<LoopId>) -> Option<Time> {
    let timeline = workspace.shown.get()?;
    id.filter(|id| id.is_in(timeline.instance())).map(|id| timeline.schedule().start(id))
}
