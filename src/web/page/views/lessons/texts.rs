//! A step's texts, with the facts of its workspace filled in.

use leptos::prelude::*;

use crate::teach::lesson::Challenge;
use crate::web::page::state::Workspace;

/// A text that follows the facts.
pub fn live_text(workspace: Workspace, template: String) -> Memo<String> {
    Memo::new(move |last| filled(workspace, &template, last))
}

/// What to say once a step's goal is reached. It is empty until then.
pub fn live_conclusion(workspace: Workspace, challenge: Challenge) -> Memo<String> {
    Memo::new(move |last| {
        let is_reached = workspace.with_facts(|facts| challenge.goal.is_reached(facts));
        if is_reached { filled(workspace, &challenge.conclusion, last) } else { String::new() }
    })
}

/// While a solver works on a fact that it needs, the last text stays, so that the page does not flicker.
fn filled(workspace: Workspace, template: &str, last: Option<&String>) -> String {
    let filled = workspace.with_facts(|facts| facts.fill(template));
    match last {
        Some(last) if !filled.is_complete() && workspace.runs.is_any_busy() => last.clone(),
        _ => filled.text,
    }
}
