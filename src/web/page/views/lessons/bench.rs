//! A step's chart, with the jobs and the tools under it.

use leptos::prelude::*;

use super::toolbox::toolbox;
use crate::chart::{Emphasis, View};
use crate::keep::{Draft, SavedKind};
use crate::proof::Side;
use crate::scene::history::Change;
use crate::scene::{Panel, Scene};
use crate::teach::lesson::{Step, Tool};
use crate::web::page::state::{AppState, Handling, Quiz, Workspace};
use crate::web::page::views::gantt::Stage;
use crate::web::page::views::proof::{Argument, ProofStage, SidePart};
use crate::web::page::views::room::{self, Charts};
use crate::web::page::views::shortcuts::on_hiding_key;
use crate::web::page::views::tools::JobList;
use crate::web::page::widgets::button;

/// In rem: the header, the headline, the legend, the jobs and the links under them.
const AROUND_THE_CHART: f64 = 16.0;
/// In rem, for a line or two of tools, and for a table or an argument.
const LOW_TOOLS: f64 = 7.0;
const TALL_TOOLS: f64 = 14.0;

/// `first` is the scene that the step starts from.
pub fn bench(app: AppState, workspace: Workspace, step: &Step, quiz: Option<Quiz>, first: Scene) -> AnyView {
    on_hiding_key(workspace);
    let has_tool = |tool| step.tools.contains(&tool);
    let steps_through_proof = has_tool(Tool::Proof) || has_tool(Tool::Interruptions);
    let runs_proof = workspace.part(|scene| scene.proof().is_some() && !scene.hidden.hides_anything());
    let has_table = [Tool::Editor, Tool::Time, Tool::States, Tool::Policies].into_iter().any(has_tool);
    let is_asking = Memo::new(move |_| quiz.is_some_and(|quiz| !quiz.is_solved.get()));
    // The picture moves once a question is answered, and then the proof says why.
    let shows_argument =
        Memo::new(move |_| runs_proof.get() && !steps_through_proof && quiz.is_none_or(Quiz::has_moved_on));

    let asks = quiz.is_some();
    let charts = workspace.part(move |scene| match (scene.compared, scene.pins.len()) {
        (Some(_), _) => Charts::Two,
        (None, 2) if asks => Charts::WithPreview,
        (None, _) => Charts::One,
    });
    let most_height = Signal::derive(move || {
        let tools = if has_table || runs_proof.get() { TALL_TOOLS } else { LOW_TOOLS };
        room::for_each_chart(app.appearance.viewport(), AROUND_THE_CHART + tools, charts.get())
    });
    let has_controls = has_tool(Tool::Views);
    // Without the selection's panel, an interchange could not be applied. A question only previews one.
    let previews = has_tool(Tool::Selection);
    let has_two_pins = workspace.part(|scene| scene.pins.len() == 2);
    let handling =
        Signal::derive(
            move || if previews || has_two_pins.get() { Handling::Interchanges } else { Handling::Moves },
        );
    let is_proving = Memo::new(move |_| workspace.is_proving());
    let chart = move || {
        if is_proving.get() {
            view! { <ProofStage workspace is_bare=is_asking most_height is_steady=steps_through_proof /> }
                .into_any()
        } else {
            view! { <Stage workspace has_controls is_bare=is_asking handling most_height /> }.into_any()
        }
    };
    if quiz.is_some() && step.tools.iter().all(|tool| !tool.marks_the_chart()) {
        // The areas are what a question in that view asks for.
        let shows_areas = workspace.part(|scene| scene.view == View::Area);
        workspace.show_overlay(move || Emphasis {
            hides_completions: shows_areas.get() && !quiz.is_some_and(Quiz::has_moved_on),
            ..Emphasis::default()
        });
    }

    let has_editor = has_tool(Tool::Editor);
    let lists_jobs = Memo::new(move |_| {
        let has_other_jobs = workspace.proof.step.get().is_some_and(|step| step.has_other_jobs);
        !has_editor && !has_other_jobs
    });
    // Unlike a table, a sketch holds no answer.
    let has_sketch = Memo::new(move |_| {
        workspace.proof.step.get().is_some_and(|step| matches!(step.side, Side::Sketch(_)))
    });

    let toolbox = toolbox(workspace, step);
    let is_chart_the_control = toolbox.is_none() && quiz.is_none();
    view! {
        <section
            class="card bench"
            class:asking=asks
            class:with-tall-tools=move || has_table || runs_proof.get()
            class:arguing=move || has_table || steps_through_proof || shows_argument.get() || has_sketch.get()
            aria-label="Schedule"
        >
            <div class="stage" data-testid=is_chart_the_control.then_some("control")>{chart}</div>
            <Show when=move || lists_jobs.get()>
                <JobList workspace />
            </Show>
            {toolbox}
            <Show when=move || shows_argument.get()>
                <div class="panel" tabindex="0" role="group" aria-label="The argument">
                    <Argument workspace />
                </div>
            </Show>
            <Show when=move || has_sketch.get() && !shows_argument.get() && !steps_through_proof>
                <SidePart workspace />
            </Show>
            {links(app, workspace, step, quiz, first)}
        </section>
    }
    .into_any()
}

pub fn links(app: AppState, workspace: Workspace, step: &Step, quiz: Option<Quiz>, first: Scene) -> AnyView {
    let start_again = move || match quiz {
        Some(quiz) => quiz.start_again(),
        None => {
            workspace.player.pause();
            workspace.change(Change::Action, |_| first.clone());
        }
    };
    let another = quiz
        .filter(|_| step.draw.is_some())
        .map(|quiz| button("New instance", "link", move || quiz.draw_another()));
    let panel = step.tools.iter().find_map(|&tool| panel_of(tool));
    let open_in_workbench = move || {
        let scene = workspace.scene_to_share();
        app.navigation
            .open(Scene { panel: panel.unwrap_or(scene.panel), ..scene }, Draft::new(SavedKind::Visited));
    };
    view! {
        <div class="row ends">
            {another}
            {button("Start again", "link", start_again)}
            {button("Open in the workbench", "link offstage", open_in_workbench)}
        </div>
    }
    .into_any()
}

/// The workbench's panel that has this tool, unless the scene names it.
fn panel_of(tool: Tool) -> Option<Panel> {
    match tool {
        Tool::Time => Some(Panel::Time),
        Tool::States => Some(Panel::States),
        Tool::Sequence => Some(Panel::ByHand),
        _ => None,
    }
}
