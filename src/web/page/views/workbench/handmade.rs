//! The panel for making a schedule by hand.

use leptos::prelude::*;

use crate::analysis::handmade::close_up;
use crate::model::Instance;
use crate::scene::history::Change;
use crate::text::words::grouped;
use crate::web::page::state::Workspace;
use crate::web::page::views::tools::Sequence;
use crate::web::page::widgets::{aside, button};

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
        "Or drag a loop to any time, and later loops make way."
    } else {
        "Or drag a loop to another place in the sequence."
    };
    let close_button =
        shop.is_unit.then(|| button("Close up idle time", "", move || close_up_idle_time(workspace)));
    view! {
        {sequence}
        <div class="row spread">
            {aside(how_to_drag)}
            {close_button}
        </div>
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
