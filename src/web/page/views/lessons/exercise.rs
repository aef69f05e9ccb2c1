//! One exercise of a sheet: its data, its chart, the student's answer and the verdict on it.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use super::blanks::blank_view;
use crate::chart::{Colours, Emphasis};
use crate::model::{Instance, Job};
use crate::scene::history::Change;
use crate::scene::{Hidden, Scene};
use crate::teach::exercise::{Disclosure, Exercise, GivenTable, Kind, Solution};
use crate::text::words::{counted, joined};
use crate::web::page::state::{AutoSolve, Handling, Workspace, use_app};
use crate::web::page::views::gantt::Stage;
use crate::web::page::widgets::{TableRow, chip, disclosure, rich, table, text, verdict};

type StoredExercise = StoredValue<Box<dyn Exercise>>;

#[component]
pub fn ExerciseCard(
    number: usize,
    exercise: Box<dyn Exercise>,
    kind: Kind,
    feedback: Disclosure,
    solutions: Disclosure,
    answer: Memo<String>,
    set_answer: Callback<String>,
) -> impl IntoView {
    let title = format!("{number}. {}", exercise.title());
    let prompt = rich(&exercise.prompt());
    let data = instance_table(exercise.instance());
    let given = exercise.table().map(given_table);
    let is_revealed = RwSignal::new(false);
    let solution = (solutions == Disclosure::Shown).then(|| solution(&*exercise, is_revealed));
    let blanks = exercise.blanks();
    let exercise = StoredValue::new(exercise);

    // An answer that came with the link is checked at once, for whoever was sent it.
    let checked = RwSignal::new(Some(answer.get()).filter(|text| !text.is_empty()));
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        checked.set(Some(answer.get_untracked()));
    };
    // Without a button to check with, an entry's form is looked at as it is left.
    let leave = move |_| {
        if feedback == Disclosure::Withheld {
            checked.try_set(answer.try_get_untracked());
        }
    };
    let entry_in = move |answer: &str, blank: usize| exercise.read_value().entries(answer)[blank].to_string();
    let blanks = blanks.into_iter().enumerate().map(|(index, blank)| {
        let entry = Memo::new(move |_| entry_in(&answer.get(), index));
        let enter = move |text: String| {
            let changed = exercise.read_value().with_entry(&answer.get_untracked(), index, &text);
            set_answer.run(changed);
        };
        let result = move || {
            let checked = checked.get().filter(|checked| entry_in(checked, index) == entry.get())?;
            let exercise = exercise.read_value();
            match feedback {
                // A blank may be left for later.
                _ if entry.read().is_empty() && !checked.is_empty() => None,
                Disclosure::Shown => Some(verdict(exercise.check(index, &entry.get()))),
                Disclosure::Withheld if checked.is_empty() => None,
                Disclosure::Withheld => exercise.malformed(index, &entry.get()).map(|advice| {
                    view! { <p class="fault">"This cannot be marked as it is. "{rich(&advice)}</p> }
                        .into_any()
                }),
            }
        };
        view! {
            {blank_view(blank, format!("blank-{number}-{index}"), entry, Callback::new(enter))}
            <div role="status" class="unprinted">{result}</div>
        }
    });

    view! {
        <section class="card exercise">
            <div class="row spread">
                <h2>{title}</h2>
                <a class="aside unprinted" href=format!("#lesson={}", kind.about().lesson) target="_blank">"The lesson on this"</a>
            </div>
            <p>{prompt}</p>
            <div class="given">
                {data}
                <div>{given}<ExerciseChart exercise feedback answer set_answer /></div>
            </div>
            <form class="blanks" on:submit=check on:change=leave>
                {blanks.collect_view()}
                <div class="row unprinted">
                    {(feedback == Disclosure::Shown).then(|| view! { <button class="primary">"Check"</button> })}
                    {(solutions == Disclosure::Shown).then(|| disclosure("Solution", "", is_revealed))}
                </div>
            </form>
            {solution}
        </section>
    }
}

fn solution(exercise: &(dyn Exercise + 'static), is_revealed: RwSignal<bool>) -> AnyView {
    let Solution { answer, explanation } = exercise.solution();
    let blanks = exercise.blanks();
    let entries = blanks.iter().zip(exercise.entries(&answer)).map(|(blank, entry)| blank.shown(entry));
    let shown = joined(entries.map(|entry| entry.trim_end_matches('.')), "; ");
    view! {
        <p class="solution" class:revealed=is_revealed>
            "One solution: "
            <strong>{shown}</strong>
            ". "
            {rich(&explanation)}
        </p>
    }
    .into_any()
}

fn given_table(given: GivenTable) -> AnyView {
    let rows = given.rows.iter().map(|row| TableRow::plain(row.iter().map(text).collect())).collect();
    view! {
        <div class="data more">
            <p aria-hidden="true">{given.caption.clone()}</p>
            {table(given.caption.clone(), &given.headings, rows)}
        </div>
    }
    .into_any()
}

/// The chart that goes with the answer so far. In some exercises, picking its loops makes the answer.
#[component]
fn ExerciseChart(
    exercise: StoredExercise,
    feedback: Disclosure,
    answer: Memo<String>,
    set_answer: Callback<String>,
) -> impl IntoView {
    let is_answered_by_pins = exercise.read_value().is_answered_by_pins();
    // The preview of an interchange says whether it is a good one.
    let previews = is_answered_by_pins && feedback == Disclosure::Shown;
    let hidden = if previews { Hidden::Nothing } else { Hidden::Costs };
    let scene =
        Memo::new(move |_| exercise.read_value().scene(&answer.get()).map(|scene| Scene { hidden, ..scene }));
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
        if differs_from_answer && is_answered_by_pins {
            set_answer.run(joined(pins.iter().map(|pin| pin.dotted()), " "));
        }
    });

    let handling = if is_answered_by_pins { Handling::Interchanges } else { Handling::Looks };
    let has_chart = move || scene.read().is_some();
    view! {
        <div class="stage" class:still=!is_answered_by_pins>
            <Show when=has_chart>
                <Stage workspace is_bare=true handling />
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
