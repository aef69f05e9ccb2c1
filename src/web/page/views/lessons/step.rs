//! One step of a lesson: its text, with a workspace of its own.

use leptos::prelude::*;

use super::bench::{bench, links};
use super::question::QuestionForm;
use super::task::TryIt;
use super::texts::live_text;
use crate::error::Error;
use crate::scene::{Hidden, Scene};
use crate::teach::lesson::{Step, Tool};
use crate::web::page::state::{AppState, AutoSolve, Direction, Quiz, Workspace};
use crate::web::page::views::shortcuts::on_clicker;
use crate::web::page::views::workbench::Desk;
use crate::web::page::widgets::paragraphs;
use crate::web::route::StepWork;

/// In rem, of a title and two lines of text above the workbench.
const HEIGHT_OF_A_NOTE: f64 = 5.5;

/// What surrounds a step: the lesson's own page, or the editor's preview.
pub struct Host {
    /// It says which lesson this is.
    pub heading: AnyView,
    /// The way to the other steps.
    pub turner: AnyView,
    pub turn: Callback<Direction>,
    /// A lecturer's own questions are for the room. The built-in ones are for each reader to work out.
    pub clicker_answers: bool,
    /// What the reader had done here.
    pub work: StepWork,
    pub on_work: Callback<StepWork>,
    pub on_done: Callback<()>,
}

/// For the element that holds the step's view.
pub fn layout_of(step: &Step) -> &'static str {
    if has_workbench(step) { "lecture flush" } else { "lesson" }
}

/// A question's scene is not the reader's to change.
fn has_workbench(step: &Step) -> bool {
    step.tools.contains(&Tool::Workbench) && step.questions.is_empty()
}

pub fn step_view(app: AppState, step: &Step, host: Host) -> Result<AnyView, Error> {
    let first = step.scene()?;
    let StepWork { scene, attempt } = host.work.clone();
    let mut workspace =
        Workspace::new(scene.map_or_else(|| first.clone(), |scene| *scene), AutoSolve::All, app.notices);
    let mut quiz = None;
    if !step.questions.is_empty() {
        workspace = workspace.locked();
        quiz = Some(Quiz::new(workspace, step.clone(), attempt));
    }
    app.lesson_work.workspace.set_value(quiz.is_none().then_some(workspace));
    report_work(workspace, quiz, first.clone(), host.on_work);
    let turn = host.turn;
    let clicked_quiz = quiz.filter(|_| host.clicker_answers);
    on_clicker(move |direction| {
        if direction == Direction::Back || !untrack(|| reveal_next(workspace, clicked_quiz)) {
            turn.run(direction);
        }
    });

    let article = article(workspace, quiz, step, host);
    let beside = if has_workbench(step) {
        let links = links(app, workspace, step, None, first);
        view! { <Desk workspace height_above=HEIGHT_OF_A_NOTE below=links /> }.into_any()
    } else {
        bench(app, workspace, step, quiz, first)
    };
    Ok((article, beside).into_any())
}

/// Says whether anything was left to reveal. A question's answer comes right after its schedule.
fn reveal_next(workspace: Workspace, quiz: Option<Quiz>) -> bool {
    let hidden = workspace.scene.read().hidden;
    match quiz {
        Some(quiz) if hidden != Hidden::Schedule => quiz.advance(),
        _ if hidden.hides_anything() => {
            workspace.hide_or_reveal();
            true
        }
        _ => false,
    }
}

fn report_work(workspace: Workspace, quiz: Option<Quiz>, first: Scene, on_work: Callback<StepWork>) {
    Effect::new(move || {
        // The scenes of questions follow from the attempt.
        on_work.run(match quiz {
            Some(quiz) => StepWork { scene: None, attempt: quiz.attempt.get() },
            None => {
                let scene = Some(workspace.scene.get()).filter(|scene| *scene != first).map(Box::new);
                StepWork { scene, ..StepWork::default() }
            }
        });
    });
}

fn article(workspace: Workspace, quiz: Option<Quiz>, step: &Step, host: Host) -> AnyView {
    let Host { heading, turner, on_done, .. } = host;
    // Beside a question it tells of the scene in which that is asked, even once the chart has moved on.
    let prose = match quiz {
        Some(quiz) => Memo::new(move |_| quiz.posed.get().map(|posed| posed.prose).unwrap_or_default()),
        None => live_text(workspace, step.prose.to_string()),
    };
    if quiz.is_none() && step.challenge.is_none() {
        on_done.run(());
    }
    let question = quiz.map(|quiz| view! { <QuestionForm quiz on_done /> });
    let challenge = step
        .challenge
        .clone()
        .map(|challenge| view! { <TryIt workspace step=step.clone() challenge on_done /> });
    view! {
        <article class="card" data-testid="lesson">
            <div class="reading" tabindex="0" role="group" aria-label="The step’s text">
                {heading}
                <h2 tabindex="-1">{step.title.to_string()}</h2>
                {paragraphs(move || prose.get())}
            </div>
            {challenge}
            {question}
            {turner}
        </article>
    }
    .into_any()
}
