//! One step of a lesson: its text, beside a workspace of its own.

use leptos::prelude::*;

use super::question::QuestionForm;
use super::task::TryIt;
use super::texts::live_text;
use super::toolbox::toolbox;
use crate::error::Error;
use crate::keep::{Draft, SavedKind};
use crate::scene::history::Change;
use crate::scene::{Panel, Scene};
use crate::teach::lesson::{Lesson, Response, Step, Tool};
use crate::web::page::platform::dom;
use crate::web::page::state::{AppState, AutoSolve, Direction, Handling, Workspace, use_app};
use crate::web::page::views::gantt::Stage;
use crate::web::page::views::links::route_link;
use crate::web::page::views::room;
use crate::web::page::views::shortcuts::on_clicker;
use crate::web::page::views::tools::JobList;
use crate::web::page::widgets::{alert, button, rich};
use crate::web::route::{Route, StepId, StepWork};

/// In rem: the header, the headline, the legend, the jobs and the links under them.
const AROUND_THE_CHART: f64 = 16.0;
/// In rem, for a line or two of tools, and for a table.
const LOW_TOOLS: f64 = 7.0;
const TALL_TOOLS: f64 = 15.0;

#[component]
pub fn LessonPage() -> impl IntoView {
    let app = use_app();
    // The route may move on a moment before this view goes.
    let current = Memo::new(move |last| match *app.route.read() {
        Route::Lesson(id, _) => id,
        _ => last.copied().unwrap_or_default(),
    });
    let turn = Callback::new(move |direction| turn_page(app, current.get_untracked(), direction));
    on_clicker(move |direction| turn.run(direction));
    let page = move |(id, _)| untrack(|| step_page(app, id, turn)).unwrap_or_else(alert);
    view! {
        <main class="lesson">
            // As the one entry of a keyed list, each step gets new elements, with no answer left over.
            <For each=move || [(current.get(), app.navigation.arrivals())] key=|visit| *visit children=page />
        </main>
    }
}

fn turn_page(app: AppState, from: StepId, direction: Direction) {
    app.navigation.go(match direction {
        Direction::Back => from.previous(),
        Direction::Forward => from.next(),
    });
    dom::scroll_to_top();
    dom::focus("[data-testid=lesson] h2");
}

fn step_page(app: AppState, id: StepId, turn: Callback<Direction>) -> Result<AnyView, Error> {
    let lesson = Lesson::numbered(id.lesson)?;
    let step = &lesson.steps[id.step];
    let first = step.scene()?;
    let work = app.lesson_work.at_start(id);
    let scene = work.scene.map_or_else(|| first.clone(), |scene| *scene);
    let response = RwSignal::new(work.response);
    let mut workspace = Workspace::new(scene, AutoSolve::All, app.notices);
    if step.question.is_some() {
        workspace = workspace.locked();
    }
    let unchanged = first.clone();
    Effect::new(move || {
        let scene = Some(workspace.scene.get()).filter(|scene| *scene != unchanged).map(Box::new);
        app.lesson_work.record(id, StepWork { scene, response: response.get() });
    });
    let page = view! {
        {article(app, workspace, response, &lesson, id, turn)}
        {chart_and_tools(app, workspace, step, first)}
    };
    Ok(page.into_any())
}

fn article(
    app: AppState,
    workspace: Workspace,
    response: RwSignal<Response>,
    lesson: &Lesson,
    id: StepId,
    turn: Callback<Direction>,
) -> AnyView {
    let step = &lesson.steps[id.step];
    let contents_link = route_link(Route::Lessons, "", format!("Lesson {}", id.lesson + 1));
    let paragraphs = step.paragraphs.iter().map(|template| paragraph(workspace, template)).collect_view();
    let on_done = Callback::new(move |()| app.lesson_work.mark_done(id));
    if step.question.is_none() && step.challenge.is_none() {
        on_done.run(());
    }
    let question =
        step.question.clone().map(|question| view! { <QuestionForm workspace question response on_done /> });
    let challenge = step
        .challenge
        .clone()
        .map(|challenge| view! { <TryIt workspace step=step.clone() challenge on_done /> });
    let dots = (0..lesson.steps.len()).map(|step| dot(app, id, step)).collect_view();
    view! {
        <article class="card" data-testid="lesson">
            <div class="reading" tabindex="0" role="group" aria-label="The step’s text">
                <h1>{contents_link}" · "{lesson.title}</h1>
                <h2 tabindex="-1">{step.title}</h2>
                {paragraphs}
            </div>
            {challenge}
            {question}
            <div class="row spread turner">
                {button("Back", "", move || turn.run(Direction::Back))}
                <nav class="dots" aria-label="Steps">{dots}</nav>
                {button("Next", "primary", move || turn.run(Direction::Forward))}
            </div>
        </article>
    }
    .into_any()
}

fn paragraph(workspace: Workspace, template: &str) -> AnyView {
    let is_formula = template.starts_with('$') && template.ends_with('$');
    let text = live_text(workspace, template.into());
    view! { <p class:formula=is_formula>{move || rich(&text.get())}</p> }.into_any()
}

fn dot(app: AppState, current: StepId, step: usize) -> impl IntoView {
    let is_done = move || app.lesson_work.progress.read().is_done(current.lesson, step);
    route_link(StepId { step, ..current }.route(), "", step + 1)
        .attr("aria-label", move || format!("Step {}{}", step + 1, if is_done() { ", done" } else { "" }))
        .attr("data-done", is_done)
        .attr("aria-current", (step == current.step).then_some("step"))
}

/// `first` is the scene that the step starts from.
fn chart_and_tools(app: AppState, workspace: Workspace, step: &Step, first: Scene) -> AnyView {
    let is_question = step.question.is_some();
    let has_controls = step.tools.contains(&Tool::Views);
    // Without the selection's panel, an interchange could not be applied.
    let handling =
        if step.tools.contains(&Tool::Selection) { Handling::Interchanges } else { Handling::Moves };
    let is_tall = |tool: &Tool| matches!(tool, Tool::Editor | Tool::Time | Tool::States | Tool::Policies);
    let has_tall_tools = step.tools.iter().any(is_tall);
    let taken = AROUND_THE_CHART + if has_tall_tools { TALL_TOOLS } else { LOW_TOOLS };
    let charts = workspace.part(|scene| if scene.compared.is_some() { 2 } else { 1 });
    let most_height =
        Signal::derive(move || room::for_each_chart(app.appearance.viewport(), taken, charts.get()));

    let toolbox = toolbox(workspace, step);
    let is_chart_the_control = toolbox.is_none() && !is_question;
    // The jobs' figures could give a question's answer away.
    let lists_jobs = !is_question && !step.tools.contains(&Tool::Editor);
    let start_again = move || {
        workspace.player.pause();
        workspace.change(Change::Action, |_| first.clone());
    };
    let panel = step.tools.iter().find_map(|&tool| panel_of(tool));
    let open_in_workbench = move || {
        let scene = workspace.scene_to_share();
        let panel = panel.unwrap_or(if scene.compared.is_some() { Panel::Compare } else { scene.panel });
        app.navigation.open(Scene { panel, ..scene }, Draft::new(SavedKind::Visited));
    };
    view! {
        <section class="card bench" class:with-tall-tools=has_tall_tools aria-label="Schedule">
            <div class="stage" data-testid=is_chart_the_control.then_some("control")>
                <Stage workspace has_controls is_bare=is_question handling most_height />
            </div>
            {lists_jobs.then(|| view! { <JobList workspace /> })}
            {toolbox}
            <div class="row ends offstage">
                {(!is_question).then(|| button("Start again", "link", start_again))}
                {button("Open in the workbench", "link", open_in_workbench)}
            </div>
        </section>
    }
    .into_any()
}

/// The workbench's panel that has this tool, unless that is the first one.
fn panel_of(tool: Tool) -> Option<Panel> {
    match tool {
        Tool::Time => Some(Panel::Time),
        Tool::States => Some(Panel::States),
        Tool::Interruptions => Some(Panel::Interruptions),
        Tool::Sequence => Some(Panel::ByHand),
        _ => None,
    }
}
