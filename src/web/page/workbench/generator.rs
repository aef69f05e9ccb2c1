//! Instances to start from: the examples, and seeded random ones.

use leptos::prelude::*;

use crate::error::Error;
use crate::instances::examples;
use crate::instances::generator::Generator;
use crate::model::limits;
use crate::numeric::Random;
use crate::scene::drafts::{Draft, SavedKind};
use crate::scene::{Scene, Source};
use crate::text::number;
use crate::web::page::app::{App, app};
use crate::web::page::field::{Faults, Field};
use crate::web::page::widgets::{button, disclosure, select};

/// Each with its usual value and its largest.
const RANGES: [(&str, &str, u32); 4] = [
    ("Machines", "3", limits::MACHINES),
    ("Jobs", "8", limits::JOBS as u32),
    ("Loops", "1-5", limits::LOOPS),
    ("Weights", "1-9", limits::WEIGHT as u32),
];

fn open(app: App, scene: Result<Scene, Error>) {
    let view = app.bench.scene.with_untracked(|scene| scene.view);
    match scene {
        Ok(scene) => app.address.open(Scene { view, ..scene }, Draft::new(SavedKind::Own)),
        Err(error) => app.notices.error(error),
    }
}

#[component]
pub fn Starters() -> impl IntoView {
    let (app, is_open, reset) = (app(), RwSignal::new(false), Trigger::new());
    let titles = ["Examples"]
        .into_iter()
        .chain(examples::ALL.iter().map(|example| example.title))
        .map(String::from)
        .collect();
    let choose = move |index: usize| {
        examples::ALL
            .get(index.wrapping_sub(1))
            .into_iter()
            .for_each(|example| open(app, Scene::of_example(example)));
        reset.notify();
    };
    let first = Signal::derive(move || {
        reset.track();
        0
    });
    view! {
        <div class="row spread">
            <h2>"Instance"</h2>
            <div class="unlabelled examples">{select("Examples", titles, first, Callback::new(choose))}</div>
            {disclosure("Random…", "", is_open)}
        </div>
        <div hidden=move || !is_open.get()>{random(app)}</div>
    }
}

fn random(app: App) -> impl IntoView {
    let (faults, texts, seed) =
        (Faults::default(), RwSignal::new(RANGES.map(|range| range.1.to_string())), RwSignal::new(1));
    let read = |index: usize, text: &str| {
        number::range(text, &format!("“{}”", RANGES[index].0), 1..=RANGES[index].2)
    };
    let field = move |index: usize| {
        let commit =
            move |text: &str| read(index, text).map(|_| texts.update(|texts| texts[index] = text.into()));
        Field::new(format!("{}, from–to", RANGES[index].0), move || texts.read()[index].clone(), commit)
            .of_class("range")
            .labelled(faults)
    };
    let draw = move || {
        let [machines, jobs, loops, weights] =
            [0, 1, 2, 3].map(|index| read(index, &texts.read_untracked()[index]));
        let generator = Generator { machines: machines?, jobs: jobs?, loops: loops?, weights: weights? };
        let shown =
            Some(app.bench.scene.read_untracked().shown).filter(|shown| matches!(shown, Source::Solver(_)));
        let scene = Scene::new(generator.draw(&mut Random::new(u64::from(seed.get_untracked())))?);
        Ok(Scene { shown: shown.unwrap_or(scene.shown), ..scene })
    };
    let generate = move |step: u32| {
        if !untrack(|| faults.any()) {
            seed.update(|seed: &mut u32| *seed = seed.wrapping_add(step));
            open(app, draw());
        }
    };
    view! {
        <div class="form inset">
            {(0..RANGES.len()).map(field).collect_view()}
            {Field::new(
                    "Seed",
                    move || seed.get().to_string(),
                    move |text| number::seed(text).map(|read| seed.set(read)),
                )
                .labelled(faults)} {faults.view()}
            <div class="row wide">
                {button("Generate", "primary", move || generate(0))}
                {button("Next seed", "", move || generate(1))}
            </div>
        </div>
    }
}
