//! One step of a lesson: its text, beside a workspace of its own.

use leptos::prelude::*;

use super::question::QuestionForm;
use super::task::TryIt;
use super::texts::live_text;
use super::toolbox::Toolbox;
use crate::error::Error;
use crate::keep::{Draft, SavedKind};
use crate::scene::Scene;
use crate::scene::history::Change;
use crate::teach::lesson::{Lesson, Response, Step, Tool};
use crate::web::page::platform::dom;
use crate::web::page::state::{AppState, AutoSolve, Direction, Workspace, use_app};
use crate::web::page::views::gantt::{DropOnLoop, Stage};
use crate::web::page::views::links::route_link;
use crate::web::page::views::shortcuts::on_clicker;
use crate::web::page::widgets::{alert, button, rich};
use crate::web::route::{Route, StepId, StepWork};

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
        {article(workspace, response, &lesson, id, turn)}
        {chart_and_tools(app, workspace, step, first)}
    };
    Ok(page.into_any())
}

fn article(
    workspace: Workspace,
    response: RwSignal<Response>,
    lesson: &Lesson,
    id: StepId,
    turn: Callback<Direction>,
) -> AnyView {
    let step = &lesson.steps[id.step];
    let contents_link = route_link(Route::Lessons, "", format!("Lesson {}", id.lesson + 1));
    let paragraphs = step.paragraphs.iter().map(|template| paragraph(workspace, template)).collect_view();
    let question =
        step.question.clone().map(|question| view! { <QuestionForm workspace question response /> });
    let challenge =
        step.challenge.clone().map(|challenge| view! { <TryIt workspace step=step.clone() challenge /> });
    let dots = (0..lesson.steps.len()).map(|step| dot(id, step)).collect_view();
    view! {
        <article class="card" data-testid="lesson">
            <h1>{contents_link}" · "{lesson.title}</h1>
            <h2 tabindex="-1">{step.title}</h2>
            {paragraphs}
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

fn dot(current: StepId, step: usize) -> impl IntoView {
    route_link(StepId { step, ..current }.route(), "", step + 1)
        .attr("aria-label", format!("Step {}", step + 1))
        .attr("aria-current", (step == current.step).then_some("step"))
}

/// `first` is the scene that the step starts from.
fn chart_and_tools(app: AppState, workspace: Workspace, step: &Step, first: Scene) -> AnyView {
    let is_question = step.question.is_some();
    let has_controls = step.tools.contains(&Tool::Views);
    // Without the selection's panel, an interchange could not be applied.
    let drop_on_loop = if step.tools.contains(&Tool::Selection) {
        DropOnLoop::OffersInterchange
    } else {
        DropOnLoop::TakesItsPlace
    };
    let start_again = move || {
        workspace.player.rewind();
        workspace.change(Change::Action, |_| first.clone());
    };
    let open_in_workbench =
        move || app.navigation.open(workspace.scene_to_share(), Draft::new(SavedKind::Visited));
    view! {
        <section class="card stage" aria-label="Schedule">
            <Stage workspace has_controls is_bare=is_question drop_on_loop />
            <Toolbox workspace tools=step.tools.clone() sources=step.sources.clone() />
            <div class="row ends offstage">
                {(!is_question).then(|| button("Start again", "link", start_again))}
                {button("Open in the workbench", "link", open_in_workbench)}
            </div>
        </section>
    }
    .into_any()
}
