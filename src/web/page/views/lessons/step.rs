//! One step of a lesson: its text, beside a workspace of its own.

use leptos::prelude::*;

use super::bench::bench;
use super::question::QuestionForm;
use super::task::TryIt;
use super::texts::live_text;
use crate::error::Error;
use crate::teach::lesson::Lesson;
use crate::web::page::platform::dom;
use crate::web::page::state::{AppState, AutoSolve, Direction, Quiz, Workspace, use_app};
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
    let mut workspace = Workspace::new(scene, AutoSolve::All, app.notices);
    let mut quiz = None;
    if !step.questions.is_empty() {
        workspace = workspace.locked();
        quiz = Some(Quiz::new(workspace, step.clone(), work.attempt));
    }
    let unchanged = first.clone();
    Effect::new(move || {
        // The scenes of questions follow from the attempt.
        let work = match quiz {
            Some(quiz) => StepWork { scene: None, attempt: quiz.attempt.get() },
            None => {
                let scene = Some(workspace.scene.get()).filter(|scene| *scene != unchanged).map(Box::new);
                StepWork { scene, ..StepWork::default() }
            }
        };
        app.lesson_work.record(id, work);
    });
    let page = view! {
        {article(app, workspace, quiz, &lesson, id, turn)}
        {bench(app, workspace, step, quiz, first)}
    };
    Ok(page.into_any())
}

fn article(
    app: AppState,
    workspace: Workspace,
    quiz: Option<Quiz>,
    lesson: &Lesson,
    id: StepId,
    turn: Callback<Direction>,
) -> AnyView {
    let step = &lesson.steps[id.step];
    let contents_link = route_link(Route::Lessons, "", format!("Lesson {}", id.lesson + 1));
    let paragraphs =
        step.paragraphs.iter().map(|template| paragraph(workspace, quiz, template)).collect_view();
    let on_done = Callback::new(move |()| app.lesson_work.mark_done(id));
    if quiz.is_none() && step.challenge.is_none() {
        on_done.run(());
    }
    let question = quiz.map(|quiz| view! { <QuestionForm quiz on_done /> });
    let challenge = step
        .challenge
        .clone()
        .map(|challenge| view! { <TryIt workspace step=step.clone() challenge on_done /> });
    let dots = (0..lesson.steps.len()).map(|step| dot(app, id, step)).collect_view();
    view! {
        <article class="card" data-testid="lesson">
            <div class="reading" tabindex="0" role="group" aria-label="The step’s text">
                <h1>{contents_link}" · "{lesson.title.clone()}</h1>
                <h2 tabindex="-1">{step.title.clone()}</h2>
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

/// Beside a question it tells of the scene in which that is asked, even once the chart has moved on.
fn paragraph(workspace: Workspace, quiz: Option<Quiz>, template: &str) -> AnyView {
    let is_formula = template.starts_with('$') && template.ends_with('$');
    let template = template.to_string();
    let text = match quiz {
        Some(quiz) => Memo::new(move |_| {
            quiz.posed
                .get()
                .map(|posed| posed.with_facts(|facts| facts.fill(&template).text))
                .unwrap_or_default()
        }),
        None => live_text(workspace, template),
    };
    view! { <p class:formula=is_formula>{move || rich(&text.get())}</p> }.into_any()
}

fn dot(app: AppState, current: StepId, step: usize) -> impl IntoView {
    let is_done = move || app.lesson_work.progress.read().is_done(current.lesson, step);
    route_link(StepId { step, ..current }.route(), "", step + 1)
        .attr("aria-label", move || format!("Step {}{}", step + 1, if is_done() { ", done" } else { "" }))
        .attr("data-done", is_done)
        .attr("aria-current", (step == current.step).then_some("step"))
}
