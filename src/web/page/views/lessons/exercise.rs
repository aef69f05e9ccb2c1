//! One exercise of a sheet: its data, its chart, the student's answer and the verdict on it.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::chart::{Colours, Emphasis};
use crate::model::{Instance, Job};
use crate::scene::Scene;
use crate::scene::history::Change;
use crate::teach::exercise::{Exercise, Solution};
use crate::text::words::{counted, joined};
use crate::web::page::state::{AutoSolve, Workspace, use_app};
use crate::web::page::views::gantt::Stage;
use crate::web::page::widgets::{TableRow, chip, disclosure, rich, table, text, verdict};

type StoredExercise = StoredValue<Box<dyn Exercise>>;

#[component]
pub fn ExerciseCard(
    number: usize,
    exercise: Box<dyn Exercise>,
    answer: Memo<String>,
    set_answer: Callback<String>,
) -> impl IntoView {
    let title = format!("{number}. {}", exercise.title());
    let prompt = rich(&exercise.prompt());
    let data = instance_table(exercise.instance());
    let asks_for = exercise.asks_for();
    let Solution { answer: solution, explanation } = exercise.solution();
    let exercise = StoredValue::new(exercise);

    let is_revealed = RwSignal::new(false);
    // An answer that came with the link is checked at once, for whoever was sent it.
    let checked_answer = RwSignal::new(Some(answer.get()).filter(|text| !text.is_empty()));
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        checked_answer.set(Some(answer.get_untracked()));
    };
    let result = move || {
        let checked = checked_answer.get()?;
        (checked == answer.get()).then(|| verdict(exercise.read_value().check(&checked)))
    };

    view! {
        <section class="card exercise">
            <h2>{title}</h2>
            <p>{prompt}</p>
            <div class="given">
                {data}
                <ExerciseChart exercise answer set_answer />
            </div>
            <form class="row copyable" on:submit=check>
                <label class="labelled wide">
                    <span>{asks_for}</span>
                    <input
                        type="text"
                        autocomplete="off"
                        maxlength="300"
                        prop:value=answer
                        on:input=move |event| set_answer.run(event_target_value(&event))
                    />
                </label>
                <button class="primary unprinted">"Check"</button>
                {disclosure("Solution", "unprinted", is_revealed)}
            </form>
            <div role="status" class="unprinted">{result}</div>
            <p class="solution" class:revealed=is_revealed>
                "One solution: "
                <strong>{solution}</strong>
                ". "
                {rich(&explanation)}
            </p>
        </section>
    }
}

/// The chart that goes with the answer so far. In some exercises, picking its loops makes the answer.
#[component]
fn ExerciseChart(
    exercise: StoredExercise,
    answer: Memo<String>,
    set_answer: Callback<String>,
) -> impl IntoView {
    let scene = Memo::new(move |_| exercise.read_value().scene(&answer.get()));
    let first = scene.get().unwrap_or_else(|| Scene::new(exercise.read_value().instance().clone()));
    let workspace = Workspace::new(first, AutoSolve::Nothing, use_app().notices).locked();
    workspace.overlay.set(Emphasis { hides_completions: true, ..Emphasis::default() });
    Effect::new(move || {
        if let Some(scene) = scene.get() {
            workspace.change(Change::ViewOnly, |_| scene);
            workspace.set_auto_solve(AutoSolve::Charted);
        }
    });

    let pins = workspace.part(|scene| scene.pins.clone());
    Effect::new(move || {
        let pins = pins.get();
        let differs_from_answer = scene.get_untracked().is_some_and(|scene| scene.pins != pins);
        if differs_from_answer && exercise.read_value().is_answered_by_pins() {
            set_answer.run(joined(pins.iter().map(|pin| pin.dotted()), " "));
        }
    });

    let has_chart = move || scene.read().is_some();
    view! {
        <div class="stage">
            <Show when=has_chart>
                <Stage workspace is_bare=true />
            </Show>
        </div>
    }
}

fn instance_table(instance: &Instance) -> AnyView {
    let colours = Colours::new(instance, &[], None);
    let row = |(index, job): (usize, &Job)| {
        TableRow::plain(vec![
            chip(index, colours.ink_of(index).into()),
            text(job.loops()),
            text(job.weight()),
        ])
    };
    let rows = instance.jobs().iter().enumerate().map(row).collect();
    view! {
        <div class="data">
            <p>{counted(instance.machines(), "machine")}</p>
            {table("The jobs", &["Job", "Loops", "Weight"], rows)}
        </div>
    }
    .into_any()
}
