//! The tools that a step asks for. A new one is a variant of `teach::lesson::Tool`, a file in `views/tools`,
//! and its arm in [`tool_view`].

use leptos::prelude::*;

use crate::analysis::reduction::Reduction;
use crate::chart::Emphasis;
use crate::scene::Source;
use crate::solve::Solver;
use crate::teach::lesson::{Step, Tool};
use crate::web::page::state::Workspace;
use crate::web::page::views::proof::{Argument, ProofPlayer};
use crate::web::page::views::tools::{
    Clock, Editor, EpsilonField, Policies, ReductionField, Runs, SelectionPanel, Sequence, States,
};
use crate::web::page::widgets::{Choice, Faults, segments};

/// There is none if the step has nothing to show under its chart.
pub fn toolbox(workspace: Workspace, step: &Step) -> Option<AnyView> {
    let faults = Faults::default();
    let mut parts = Vec::new();
    if !step.sources.is_empty() {
        parts.push(source_switch(workspace, &step.sources));
    }
    let is_anything_hidden = workspace.part(|scene| scene.hidden.hides_anything());
    for &tool in &step.tools {
        parts.extend(tool_view(workspace, tool, faults).map(|part| {
            let is_hidden = move || tells_costs(tool) && is_anything_hidden.get();
            view! { <div class="tool" hidden=is_hidden>{part}</div> }.into_any()
        }));
    }
    let has_parts = !parts.is_empty();
    // A question's control is its own form.
    let test_id = step.questions.is_empty().then_some("control");
    let panel = || view! { <div class="panel" data-testid=test_id tabindex="0" role="group" aria-label="Tools">{parts}{faults.view()}</div> };
    has_parts.then(|| panel().into_any())
}

fn tells_costs(tool: Tool) -> bool {
    matches!(
        tool,
        Tool::Selection | Tool::Sequence | Tool::States | Tool::Proof | Tool::Interruptions | Tool::Policies
    )
}

/// Some tools only change the chart, and have nothing to show under it.
fn tool_view(workspace: Workspace, tool: Tool, faults: Faults) -> Option<AnyView> {
    let numbers = |reduction| view! { <ReductionField workspace reduction faults /> }.into_any();
    let view = match tool {
        Tool::Views | Tool::Workbench => return None,
        Tool::Dummies => {
            workspace.show_overlay(|| Emphasis { shows_dummies: true, ..Emphasis::default() });
            return None;
        }
        Tool::Editor => view! { <Editor workspace /> }.into_any(),
        Tool::Sequence => view! { <Sequence workspace /> }.into_any(),
        Tool::Selection => view! { <SelectionPanel workspace /> }.into_any(),
        Tool::Time => view! { <Clock workspace /> }.into_any(),
        Tool::States => {
            let has_fptas = workspace.scene.read_untracked().shown == Source::Solver(Solver::Fptas);
            view! { <States workspace has_fptas /> }.into_any()
        }
        Tool::Proof | Tool::Interruptions => {
            view! { <ProofPlayer workspace /><Argument workspace /> }.into_any()
        }
        Tool::Epsilon => view! { <EpsilonField workspace faults /> }.into_any(),
        Tool::Partition => numbers(Reduction::Partition),
        Tool::ThreePartition => numbers(Reduction::ThreePartition),
        Tool::Runs => view! { <Runs workspace /> }.into_any(),
        Tool::Policies => view! { <Policies workspace /> }.into_any(),
    };
    Some(view)
}

fn source_switch(workspace: Workspace, sources: &[Source]) -> AnyView {
    segments(
        "Whose schedule to show",
        sources.iter().map(|&source| Choice::new(source, source.title())),
        move || workspace.scene.read().shown,
        move |source| workspace.show(source),
    )
}
