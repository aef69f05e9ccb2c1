//! A sheet of exercises. The answers so far are part of its link.

use std::sync::Arc;

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::chart::Emphasis;
use crate::model::Instance;
use crate::scene::Scene;
use crate::scene::history::Change;
use crate::teach::exercise::{Exercise, Sheet};
use crate::text::number;
use crate::text::words::{counted, joined};
use crate::web::page::app::{App, app};
use crate::web::page::bench::{Bench, Solving};
use crate::web::page::browser::after;
use crate::web::page::browser::effect;
use crate::web::page::dialogs::Dialog;
use crate::web::page::field::{Faults, Field};
use crate::web::page::gantt::Stage;
use crate::web::page::widgets::{button, chip, disclosure, rich, table, text, verdict};
use crate::web::route::Route;

fn update(app: App, change: impl FnOnce(&mut Sheet)) {
    if let Route::Sheet(mut sheet) = app.place.get_untracked() {
        change(&mut sheet);
        app.place.set(Route::Sheet(sheet));
    }
}

#[component]
pub fn SheetPage() -> impl IntoView {
    let (app, faults, prints_solutions) = (app(), Faults::default(), RwSignal::new(false));
    let sheet = Memo::new(move |last| {
        if let Route::Sheet(sheet) = &*app.place.read() {
            sheet.clone()
        } else {
            last.cloned().unwrap_or_default()
        }
    });
    let blank = Memo::new(move |_| Sheet { answers: Default::default(), ..sheet.get() });
    let is_personal = Memo::new(move |_| sheet.read().student.is_some());
    let reseed = move |text: &str| {
        number::seed(text).map(|seed| update(app, |sheet| *sheet = Sheet { seed, ..blank.get_untracked() }))
    };
    let rename = move |text: &str| {
        update(app, |sheet| sheet.student = Some(text.into()));
        Ok(())
    };
    let print = move |with_solutions: bool| {
        prints_solutions.set(with_solutions);
        after(50, || _ = window().print());
    };
    let exercises = move || {
        match blank.get() {
        blank if blank.student.as_ref().is_some_and(|name| name.trim().is_empty()) => {
            view! {
                <p class="card">
                    "Type your name to get your own sheet. To give each student their own, share the link now, while the name is empty."
                </p>
            }.into_any()
        }
        blank => untrack(|| blank.exercises().into_iter().enumerate().map(|(index, task)| exercise(app, sheet, index, task.into())).collect_view().into_any()),
    }
    };
    view! {
        <main class="sheet" class:with-solutions=prints_solutions>
            <h1>{move || format!("Practice sheet {}", sheet.read().seed)}</h1>
            <p class="lead">
                "This is for practice, not for marks: the solver is in this page, and so are the solutions."
            </p>
            <div class="card row ends unprinted">
                {Field::new("Sheet number", move || sheet.read().seed.to_string(), reseed).labelled(faults)}
                {move || {
                    is_personal
                        .get()
                        .then(|| untrack(|| {
                            Field::new("Your name", move || sheet.get().student.unwrap_or_default(), rename)
                                .of_class("text")
                                .labelled(faults)
                        }))
                }} <label class="choice">
                    <input
                        type="checkbox"
                        prop:checked=is_personal
                        on:change=move |event| update(
                            app,
                            |sheet| sheet.student = event_target_checked(&event).then(String::new),
                        )
                    />
                    "Each student gets their own"
                </label> {button("Print", "", move || print(false))}
                {button("Print with solutions", "", move || print(true))} {faults.view()}
            </div>
            <p class="printed">{move || format!("Name: {}", sheet.get().student.unwrap_or_default())}</p>
            {exercises}
            <div class="unprinted">
                {button("Send my answers as a link", "primary", move || app.dialog.set(Some(Dialog::Share)))}
            </div>
        </main>
    }
}

fn data(instance: &Instance) -> AnyView {
    let jobs = instance.jobs().iter().enumerate();
    let rows =
        jobs.map(|(index, job)| ("", vec![chip(index, index as u32), text(job.loops()), text(job.weight())]));
    view! {
        <div class="data">
            <p>{counted(instance.machines(), "machine")}</p>
            {table("The jobs", &["Job", "Loops", "Weight"], rows.collect())}
        </div>
    }
    .into_any()
}

fn exercise(app: App, sheet: Memo<Sheet>, index: usize, task: Arc<dyn Exercise>) -> impl IntoView {
    let (answer, stored) =
        (Memo::new(move |_| sheet.read().answers[index].clone()), StoredValue::new(task.clone()));
    let bench = Bench::new(
        task.scene(&answer.get()).unwrap_or(Scene::new(task.instance().clone())),
        Solving::Asleep,
        app.notices,
    )
    .locked();
    bench.overlay.set(Emphasis { hides_completions: true, ..Emphasis::default() });
    let scene = Memo::new(move |_| stored.read_value().scene(&answer.get()));
    effect(move || {
        if let Some(scene) = scene.get() {
            bench.change(Change::Look, |_| scene);
            bench.wake(Solving::Charted);
        }
    });
    let pins = bench.part(|scene| scene.pins.clone());
    effect(move || {
        let pins = pins.get();
        if stored.read_value().is_picked() && scene.get_untracked().is_some_and(|scene| scene.pins != pins) {
            update(app, |sheet| sheet.answers[index] = joined(pins.iter().map(|pin| pin.dotted()), " "));
        }
    });
    // An answer that came with the link is checked at once, for whoever was sent it.
    let (checked, is_revealed) =
        (RwSignal::new(Some(answer.get()).filter(|text| !text.is_empty())), RwSignal::new(false));
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        checked.set(Some(answer.get_untracked()));
    };
    let (has_chart, (solution, why)) = (Memo::new(move |_| scene.read().is_some()), task.solution());
    view! {
        <section class="card exercise">
            <h2>{format!("{}. {}", index + 1, task.title())}</h2>
            <p>{rich(&task.prompt())}</p>
            <div class="given">
                {data(task.instance())} <div class="stage">
                    <Show when=move || has_chart.get()>
                        <Stage bench is_bare=true />
                    </Show>
                </div>
            </div>
            <form class="row copyable" on:submit=check>
                <label class="labelled wide">
                    <span>{task.asks_for()}</span>
                    <input
                        type="text"
                        autocomplete="off"
                        maxlength="300"
                        prop:value=answer
                        on:input=move |event| update(
                            app,
                            |sheet| sheet.answers[index] = event_target_value(&event),
                        )
                    />
                </label>
                <button class="primary unprinted">"Check"</button>
                {disclosure("Solution", "unprinted", is_revealed)}
            </form>
            <div role="status" class="unprinted">
                {move || {
                    checked
                        .get()
                        .filter(|text| *text == answer.get())
                        .map(|text| verdict(stored.read_value().check(&text)))
                }}
            </div>
            <p class="solution" class:revealed=is_revealed>
                "One solution: "
                <strong>{solution}</strong>
                ". "
                {rich(&why)}
            </p>
        </section>
    }
}
