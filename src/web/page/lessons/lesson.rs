//! One step of a lesson: its text, beside a bench of its own.

use leptos::prelude::*;

use super::question::question;
use super::tools::tools;
use crate::place::Place;
use crate::scene::Scene;
use crate::scene::drafts::{Draft, Shelf};
use crate::scene::history::Change;
use crate::teach::LESSONS;
use crate::teach::exercise::Sheet;
use crate::teach::facts::Facts;
use crate::teach::lesson::{Lesson, Step, Tool};
use crate::web::page::app::{App, app};
use crate::web::page::bench::{Bench, Solving};
use crate::web::page::browser::focus;
use crate::web::page::gantt::Stage;
use crate::web::page::stepping::on_clicker;
use crate::web::page::widgets::{alert, button, place_link, rich};

/// The step before or after, also in another lesson.
fn neighbour((lesson, step): (usize, usize), is_forward: bool) -> Place {
    let count = |lesson: usize| Lesson::numbered(lesson).map_or(1, |lesson| lesson.steps.len());
    match is_forward {
        true if step + 1 < count(lesson) => Place::Lesson { lesson, step: step + 1 },
        true if lesson + 1 < LESSONS.len() => Place::Lesson { lesson: lesson + 1, step: 0 },
        true => Place::Sheet(Sheet { seed: 1, ..Sheet::default() }),
        false if step > 0 => Place::Lesson { lesson, step: step - 1 },
        false if lesson > 0 => Place::Lesson { lesson: lesson - 1, step: count(lesson - 1) - 1 },
        false => Place::Lessons,
    }
}

#[component]
pub fn LessonPage() -> impl IntoView {
    let app = app();
    let at = Memo::new(move |last| {
        if let Place::Lesson { lesson, step } = *app.place.read() {
            (lesson, step)
        } else {
            last.copied().unwrap_or_default()
        }
    });
    let turn = Callback::new(move |is_forward: bool| {
        app.address.go(neighbour(at.get_untracked(), is_forward));
        window().scroll_to_with_x_and_y(0.0, 0.0);
        focus("[data-testid=lesson] h2");
    });
    on_clicker(move |is_forward| turn.run(is_forward));
    let page = move |(index, step): (usize, usize)| {
        let lesson = Lesson::numbered(index)?;
        Ok(page(app, lesson.steps[step].scene("")?, lesson, (index, step), turn))
    };
    view! { <main class="lesson">{move || { let at = at.get(); untrack(|| page(at).unwrap_or_else(|error: crate::model::Error| alert(error))) }}</main> }
}

fn page(
    app: App,
    scene: Scene,
    lesson: Lesson,
    (index, place): (usize, usize),
    turn: Callback<bool>,
) -> AnyView {
    let (count, step) = (lesson.steps.len(), lesson.steps[place].clone());
    let is_question = step.question.is_some();
    let bench =
        Bench::new(scene.clone(), if is_question { Solving::Locked } else { Solving::Optimum }, app.notices);
    let stored: StoredValue<Step> = StoredValue::new(step.clone());
    // Zooming changes no fact.
    let subject = bench.part(|scene| Scene { window: None, ..scene.clone() });
    // The paragraphs and the task, and then what to say if the goal is reached.
    let filled = Memo::new(move |_| {
        let (scene, step) = (subject.get(), stored.read_value());
        let facts = Facts::new(&scene, [bench.player.position(), bench.player.last.get()]);
        let paragraphs: Vec<String> = step.paragraphs.iter().map(|paragraph| facts.fill(paragraph)).collect();
        (paragraphs, (!is_question && facts.hold(step.goal)).then(|| facts.fill(step.done)))
    });
    let (paragraphs, done) =
        (Memo::new(move |_| filled.read().0.clone()), Memo::new(move |_| filled.read().1.clone()));
    let solve = move || match stored.read_value().scene(step.solution) {
        Ok(_) if step.solution.is_empty() => bench.player.run_to_the_end(),
        Ok(solved) => bench.change(Change::Step, |_| solved),
        Err(error) => app.notices.error(error),
    };
    let task = (!is_question).then(|| {
        view! {
            <div class="task" class:done=move || done.read().is_some()>
                <p><strong>"Try it. "</strong>{rich(&Facts::new(&scene, [0, 0]).fill(step.task))}</p>
                <div role="status">{move || done.get().map(|done| view! { <p><strong>"✓ "</strong>{rich(&done)}</p> })}</div>
                {move || done.read().is_none().then(|| button("Show me", "link", solve))}
            </div>
        }
    });
    let dot = |step: usize| {
        place_link(Place::Lesson { lesson: index, step }, "", step + 1)
            .attr("aria-label", format!("Step {}", step + 1))
            .attr("aria-current", (step == place).then_some("step"))
    };
    let (first, carry) =
        (scene.clone(), move || app.address.open(bench.scene_to_share(), Draft::new(Shelf::Visited)));
    view! {
        <article class="card" data-testid="lesson">
            <h1>{place_link(Place::Lessons, "", format!("Lesson {}", index + 1))}" · "{lesson.title}</h1>
            <h2 tabindex="-1">{step.title}</h2>
            {move || paragraphs.get().iter().map(|text| view! { <p class:formula=text.starts_with('$') && text.ends_with('$')>{rich(text)}</p> }).collect_view()}
            {task}
            {step.question.clone().map(|asked| question(asked, scene.clone()))}
            <div class="row spread turner">
                {button("Back", "", move || turn.run(false))}
                <nav class="dots" aria-label="Steps">{(0..count).map(dot).collect_view()}</nav>
                {button("Next", "primary", move || turn.run(true))}
            </div>
        </article>
        <section class="card stage" aria-label="Schedule">
            <Stage bench has_controls=step.tools.contains(&Tool::Views) is_bare=is_question only_moves=!step.tools.contains(&Tool::Selection) />
            {tools(bench, &step)}
            <div class="row ends offstage">
                {(!is_question).then(|| button("Start again", "link", move || { bench.player.rewind(); bench.change(Change::Step, |_| first.clone()); }))}
                {button("Open in the workbench", "link", carry)}
            </div>
        </section>
    }
    .into_any()
}
