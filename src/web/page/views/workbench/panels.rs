//! The tools under the workbench's chart, of which one is open.

use leptos::prelude::*;

use super::comparison::ComparisonPanel;
use super::handmade::Handmade;
use super::schedule_table::ScheduleTable;
use super::solvers::Solvers;
use super::steppers::Steppers;
use crate::model::Kind;
use crate::proof::Proof;
use crate::scene::{Panel, Scene};
use crate::web::page::state::Workspace;
use crate::web::page::views::proof::ProofPanel;
use crate::web::page::views::tools::SelectionPanel;
use crate::web::page::widgets::{Choice, aside, segments};

#[component]
pub fn Panels(workspace: Workspace) -> impl IntoView {
    let kind = workspace.part(|scene| scene.instance.kind());
    let open = workspace.part(tab_of);
    let is_hidden = workspace.part(Scene::hides_panel);
    let choose = move |tab: Panel| {
        if tab != open.get_untracked() {
            workspace.open_panel(tab);
        }
    };
    let content = move || match open.get() {
        _ if is_hidden.get() => aside(
            "This tool would give the answer away, so it is hidden too. The key H reveals the next thing.",
        ),
        Panel::Interchange => view! { <SelectionPanel workspace /> }.into_any(),
        Panel::Compare => view! { <ComparisonPanel workspace /> }.into_any(),
        Panel::Time | Panel::States => view! { <Steppers workspace /> }.into_any(),
        Panel::Proof(_) => view! { <ProofPanel workspace /> }.into_any(),
        Panel::ByHand => view! { <Handmade workspace /> }.into_any(),
        Panel::Table => view! { <ScheduleTable workspace /> }.into_any(),
        Panel::Solvers => view! { <Solvers workspace /> }.into_any(),
    };
    view! {
        <div class="panel">
            <div class="tools">{move || segments("Tools", tabs(kind.get()), move || open.get(), choose)}</div>
            {content}
        </div>
    }
}

/// Some tools share the tab of the first of their kind.
fn tab_of(scene: &Scene) -> Panel {
    match scene.open_panel() {
        Panel::States => Panel::Time,
        Panel::Proof(_) => Panel::Proof(Proof::default()),
        panel => panel,
    }
}

fn tabs(kind: Kind) -> Vec<Choice<Panel>> {
    let is_random = kind == Kind::Random;
    let mut tabs = Vec::new();
    if is_random || kind == Kind::Unit {
        tabs.push(Choice::new(Panel::Interchange, "Interchange"));
    }
    if !is_random {
        tabs.push(Choice::new(Panel::ByHand, "By hand"));
    }
    tabs.push(Choice::new(Panel::Compare, "Compare"));
    tabs.push(Choice::new(Panel::Time, "Step through"));
    tabs.push(Choice::new(Panel::Proof(Proof::default()), "Proofs"));
    tabs.push(Choice::new(Panel::Table, "Table"));
    if !is_random {
        tabs.push(Choice::new(Panel::Solvers, "Solvers"));
    }
    tabs
}
