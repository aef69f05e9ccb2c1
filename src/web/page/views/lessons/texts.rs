//! A step's texts, with the facts of its workspace filled in.

use leptos::prelude::*;

use crate::teach::lesson::Step;
use crate::web::page::state::Workspace;

/// A text that follows the facts.
pub fn live_text(workspace: Workspace, template: String) -> Memo<String> {
    Memo::new(move |last| filled(workspace, &template, last))
}

/// What to say once a step's goal is reached. It is empty until then.
pub fn live_praise(workspace: Workspace, step: &Step) -> Memo<String> {
    let Step { goal, done, .. } = *step;
    Memo::new(move |last| {
        let is_reached = workspace.with_facts(|facts| facts.hold(goal));
        if is_reached { filled(workspace, done, last) } else { String::new() }
    })
}

/// While a solver works on a fact that it needs, the last text stays, so that the page does not flicker.
fn filled(workspace: Workspace, template: &str, last: Option<&String>) -> String {
    let mut lacks_a_fact = false;
    let text = workspace.with_facts(|facts| facts.fill_or(template, &mut |_| lacks_a_fact = true));
    match last {
        Some(last) if lacks_a_fact && workspace.runs.is_any_busy() => last.clone(),
        _ => text,
    }
}
