//! The panel for going through a schedule or a method step by step.

use leptos::prelude::*;

use crate::web::page::state::Workspace;
use crate::web::page::views::tools::{Clock, Interruptions, States};
use crate::web::page::widgets::{Choice, aside, segments};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stepper {
    Time,
    States,
    Interruptions,
}

#[component]
pub fn Steppers(workspace: Workspace) -> impl IntoView {
    let open = RwSignal::new(Stepper::Time);
    let is_plain = workspace.part(|scene| scene.instance.is_unit() && !scene.instance.is_random());
    let choices = [
        Choice::new(Stepper::Time, "Time"),
        Choice::new(Stepper::States, "DP and FPTAS"),
        Choice::new(Stepper::Interruptions, "Removing interruptions"),
    ];
    let content = move || {
        // It is read for every stepper, so that the clock too starts again for another kind of shop.
        let is_plain = is_plain.get();
        match open.get() {
            Stepper::Time => view! { <Clock workspace /> }.into_any(),
            _ if !is_plain => {
                aside("This rests on unit times and a fixed number of loops, so it is off here.")
            }
            Stepper::States => view! { <States workspace has_fptas=true /> }.into_any(),
            Stepper::Interruptions => view! { <Interruptions workspace /> }.into_any(),
        }
    };
    view! {
        <div class="minor">
            {segments("What to step through", choices, move || open.get(), move |stepper| open.set(stepper))}
        </div>
        {content}
    }
}
