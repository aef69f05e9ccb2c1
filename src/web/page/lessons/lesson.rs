//! One step of a lesson: its text, beside a bench of its own.

use leptos::prelude::*;

use super::question::question;
use super::tools::tools;
use crate::error::Error;
use crate::scene::Scene;
use crate::scene::drafts::{Draft, SavedKind};
use crate::scene::history::Change;
use crate::teach::LESSONS;
use crate::teach::exercise::Sheet;
use crate::teach::facts::Facts;
use crate::teach::lesson::{Lesson, Tool};
use crate::web::page::app::{App, app};
use crate::web::page::bench::{Bench, Solving};
use crate::web::page::browser::{effect, focus};
use crate::web::page::gantt::Stage;
use crate::web::page::keyed::keyed;
use crate::web::page::stepping::on_clicker;
use crate::web::page::widgets::{alert, button, place_link, rich};
use crate::web::route::Route;

/// The step before or after, also in another lesson.
fn neighbour((lesson, step): (usize, usize), is_forward: bool) -> Route {
    let count = |lesson: usize| Lesson::numbered(lesson).map_or(1, |lesson| lesson.steps.len());
    match is_forward {
        true if step + 1 < count(lesson) => Route::Lesson { lesson, step: step + 1 },
        true if lesson + 1 < LESSONS.len() => Route::Lesson { lesson: lesson + 1, step: 0 },
        true => Route::Sheet(Sheet { seed: 1, ..Sheet::default() }),
        false if step > 0 => Route::Lesson { lesson, step: step - 1 },
        false if lesson > 0 => Route::Lesson { lesson: lesson - 1, step: count(lesson - 1) - 1 },
        false => Route::Lessons,
    }
}

#[component]
pub fn LessonPage() -> impl IntoView {
    let app = app();
    let at = Memo::new(move |last| {
        if let Route::Lesson { lesson, step } = *app.place.read() {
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
    view! {
        <main class="lesson">
            // Each step gets new elements, so that no answer is left over from the last.
            {keyed(move || vec![at.get()], move |at| page(at).unwrap_or_else(|error: Error| alert(error)))}
        </main>
    }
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
    let bench = Bench::new(scene.clone(), Solving::All, app.notices);
    let (bench, stored) = (if is_question { bench.locked() } else { bench }, StoredValue::new(step.clone()));
    // The paragraphs, then the task, then what to say once the goal is reached. While a solver works, the last texts stay.
    let texts = Memo::new(move |last: Option<&Vec<String>>| {
        let is_busy = bench.board.statuses.read().iter().any(|(_, status)| status.is_busy());
        let step = stored.read_value();
        let filled = |facts: &Facts<'_>| {
            let done = if !is_question && facts.hold(step.goal) { step.done } else { "" };
            step.paragraphs
                .iter()
                .map(String::as_str)
                .chain([step.task, done])
                .map(|text| facts.fill(text))
                .collect()
        };
        let fresh: Vec<String> = bench.with_facts(filled);
        let stays = |(index, text): (usize, String)| {
            last.filter(|_| is_busy && text.contains('…')).map_or(text, |last| last[index].clone())
        };
        fresh.into_iter().enumerate().map(stays).collect()
    });
    let (paragraphs, text) =
        (step.paragraphs.len(), move |index: usize| Memo::new(move |_| texts.read()[index].clone()));
    let (task, done) = (text(paragraphs), text(paragraphs + 1));
    let paragraph = |(index, source): (usize, &String)| {
        let text = text(index);
        view! { <p class:formula=source.starts_with('$') && source.ends_with('$')>{move || rich(&text.get())}</p> }
    };
    // Play stops at the moment that the task speaks of.
    let is_done = Memo::new(move |_| !done.read().is_empty());
    effect(move || {
        if is_done.get() {
            bench.player.pause();
        }
    });
    let solve = move || match stored.read_value().scene(step.solution) {
        Ok(_) if step.solution.is_empty() => bench.player.play_briskly(),
        Ok(solved) => bench.change(Change::Step, |_| solved),
        Err(error) => app.notices.error(error),
    };
    let task = (!is_question).then(|| {
        view! {
            <div class="task" class:done=move || is_done.get()>
                <p>
                    <strong>"Try it. "</strong>
                    {move || rich(&task.get())}
                </p>
                <div role="status">
                    {move || {
                        Some(done.get())
                            .filter(|done| !done.is_empty())
                            .map(|done| {
                                view! {
                                    <p>
                                        <strong>"✓ "</strong>
                                        {rich(&done)}
                                    </p>
                                }
                            })
                    }}
                </div>
                {move || done.read().is_empty().then(|| button("Show me", "link", solve))}
            </div>
        }
    });
    let dot = |step: usize| {
        place_link(Route::Lesson { lesson: index, step }, "", step + 1)
            .attr("aria-label", format!("Step {}", step + 1))
            .attr("aria-current", (step == place).then_some("step"))
    };
    let (first, carry) =
        (scene, move || app.address.open(bench.scene_to_share(), Draft::new(SavedKind::Visited)));
    view! {
        <article class="card" data-testid="lesson">
            <h1>{place_link(Route::Lessons, "", format!("Lesson {}", index + 1))}" · "{lesson.title}</h1>
            <h2 tabindex="-1">{step.title}</h2>
            {step.paragraphs.iter().enumerate().map(paragraph).collect_view()}
            {task}
            {step.question.clone().map(|asked| question(asked, bench))}
            <div class="row spread turner">
                {button("Back", "", move || turn.run(false))} <nav class="dots" aria-label="Steps">
                    {(0..count).map(dot).collect_view()}
                </nav> {button("Next", "primary", move || turn.run(true))}
            </div>
        </article>
        <section class="card stage" aria-label="Schedule">
            <Stage
                bench
                has_controls=step.tools.contains(&Tool::Views)
                is_bare=is_question
                only_moves=!step.tools.contains(&Tool::Selection)
            />
            {tools(bench, &step)}
            <div class="row ends offstage">
                {(!is_question)
                    .then(|| button(
                        "Start again",
                        "link",
                        move || {
                            bench.player.rewind();
                            bench.change(Change::Step, |_| first.clone());
                        },
                    ))} {button("Open in the workbench", "link", carry)}
            </div>
        </section>
    }
    .into_any()
}
