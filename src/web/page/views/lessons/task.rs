//! What a step asks the reader to try, and what it says once that is done.

use leptos::prelude::*;

use super::texts::{live_conclusion, live_text};
use crate::scene::history::Change;
use crate::teach::lesson::{Challenge, Step};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{button, phrase};

#[component]
pub fn TryIt(workspace: Workspace, step: Step, challenge: Challenge, on_done: Callback<()>) -> impl IntoView {
    let task = live_text(workspace, challenge.instruction.to_string());
    let conclusion = live_conclusion(workspace, challenge.clone());
    let is_done = Memo::new(move |_| !conclusion.read().is_empty());
    // Play stops at the moment that the task speaks of.
    Effect::new(move || {
        if is_done.get() {
            workspace.player.pause();
            on_done.run(());
        }
    });

    let step = StoredValue::new(step);
    let solution = StoredValue::new(challenge.solution);
    let solve = move || show_solution(workspace, &step.read_value(), solution.read_value().as_deref());
    let result =
        move || is_done.get().then(|| view! { <p><strong>"✓ "</strong>{phrase(&conclusion.get())}</p> });
    view! {
        <div class="task" data-testid="task" class:done=move || is_done.get()>
            <p>
                <strong>"Try it. "</strong>
                {move || phrase(&task.get())}
                " "
                {move || (!is_done.get()).then(|| button("Show me", "link", solve))}
            </p>
            <div role="status">{result}</div>
        </div>
    }
}

/// A step without a solution reaches its goal by being played.
fn show_solution(workspace: Workspace, step: &Step, solution: Option<&str>) {
    let Some(solution) = solution else { return workspace.player.play_briskly() };
    match step.scene_with(solution) {
        Ok(solved) => workspace.change(Change::Action, |_| solved),
        Err(error) => workspace.notices.error(error),
    }
}
