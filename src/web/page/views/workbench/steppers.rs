//! The panel for going through a schedule or a method step by step.

use leptos::prelude::*;

use crate::scene::Panel;
use crate::web::page::state::Workspace;
use crate::web::page::views::tools::{Clock, States};
use crate::web::page::widgets::{Choice, aside, segments};

#[component]
pub fn Steppers(workspace: Workspace) -> impl IntoView {
    let open = workspace.part(|scene| scene.panel);
    let is_plain = workspace.part(|scene| scene.instance.is_unit() && !scene.instance.is_random());
    let choices = [Choice::new(Panel::Time, "Time"), Choice::new(Panel::States, "DP and FPTAS")];
    let content = move || match open.get() {
        Panel::States if !is_plain.get() => {
            aside("This rests on unit times and a fixed number of loops, so it is off here.")
        }
        Panel::States => view! { <States workspace has_fptas=true /> }.into_any(),
        _ => view! { <Clock workspace /> }.into_any(),
    };
    view! {
        <div class="minor">
            {segments("What to step through", choices, move || open.get(), move |stepper| workspace.open_panel(stepper))}
        </div>
        {content}
    }
}
