//! What a step asks the reader to try, and what it says once that is done.

use leptos::prelude::*;

use super::texts::{live_praise, live_text};
use crate::scene::history::Change;
use crate::teach::lesson::Step;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{button, rich};

#[component]
pub fn TryIt(workspace: Workspace, step: Step) -> impl IntoView {
    let task = live_text(workspace, step.task.into());
    let praise = live_praise(workspace, &step);
    let is_done = Memo::new(move |_| !praise.read().is_empty());
    // Play stops at the moment that the task speaks of.
    Effect::new(move || {
        if is_done.get() {
            workspace.player.pause();
        }
    });

    let step = StoredValue::new(step);
    let solve = move || show_solution(workspace, &step.read_value());
    let result = move || is_done.get().then(|| view! { <p><strong>"✓ "</strong>{rich(&praise.get())}</p> });
    view! {
        <div class="task" class:done=move || is_done.get()>
            <p>
                <strong>"Try it. "</strong>
                {move || rich(&task.get())}
            </p>
            <div role="status">{result}</div>
            {move || (!is_done.get()).then(|| button("Show me", "link", solve))}
        </div>
    }
}

/// A step without a solution reaches its goal by being played.
fn show_solution(workspace: Workspace, step: &Step) {
    match step.scene(step.solution) {
        Ok(_) if step.solution.is_empty() => workspace.player.play_briskly(),
        Ok(solved) => workspace.change(Change::Step, |_| solved),
        Err(error) => workspace.notices.error(error),
    }
}
