//! The panels under the workbench's chart, of which one is open.

use leptos::prelude::*;

use super::handmade::Handmade;
use super::schedule_table::ScheduleTable;
use super::steppers::Steppers;
use crate::web::page::state::Workspace;
use crate::web::page::views::shortcuts::on_clicker;
use crate::web::page::views::tools::SelectionPanel;
use crate::web::page::widgets::{Choice, segments};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Panel {
    Interchange,
    StepThrough,
    ByHand,
    Table,
}

#[component]
pub fn Panels(workspace: Workspace) -> impl IntoView {
    let open = RwSignal::new(Panel::Interchange);
    on_clicker(move |direction| match open.get_untracked() {
        Panel::StepThrough => workspace.player.step(direction),
        _ => open.set(Panel::StepThrough),
    });
    let choices = [
        Choice::new(Panel::Interchange, "Interchange"),
        Choice::new(Panel::StepThrough, "Step through"),
        Choice::new(Panel::ByHand, "By hand"),
        Choice::new(Panel::Table, "Table"),
    ];
    let content = move || match open.get() {
        Panel::Interchange => view! { <SelectionPanel workspace /> }.into_any(),
        Panel::StepThrough => view! { <Steppers workspace /> }.into_any(),
        Panel::ByHand => view! { <Handmade workspace /> }.into_any(),
        Panel::Table => view! { <ScheduleTable workspace /> }.into_any(),
    };
    view! {
        <div class="panel">
            {segments("Tools", choices, move || open.get(), move |panel| open.set(panel))}
            {content}
        </div>
    }
}
