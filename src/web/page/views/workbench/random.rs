//! The form that draws a random instance from a seed.

use std::ops::RangeInclusive;

use leptos::prelude::*;

use crate::error::Error;
use crate::instances::generator::Generator;
use crate::model::limits;
use crate::numeric::Random;
use crate::scene::{Scene, Source};
use crate::text::number;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Faults, Field, FieldKind, button};

/// A range of whole numbers, kept as it was typed.
#[derive(Clone, Copy)]
struct RangeSetting {
    name: &'static str,
    most: u32,
    text: RwSignal<String>,
}

impl RangeSetting {
    fn new(name: &'static str, usual: &str, most: u32) -> Self {
        Self { name, most, text: RwSignal::new(usual.into()) }
    }

    fn read(self, text: &str) -> Result<RangeInclusive<u32>, Error> {
        number::range(text, &format!("“{}”", self.name), 1..=self.most)
    }

    fn range(self) -> Result<RangeInclusive<u32>, Error> {
        self.read(&self.text.read_untracked())
    }

    fn field(self, faults: Faults) -> AnyView {
        let commit = move |text: &str| {
            self.read(text)?;
            self.text.set(text.into());
            Ok(())
        };
        let field = Field::new(format!("{}, from–to", self.name), move || self.text.get(), commit);
        field.of_kind(FieldKind::Range).under_label(faults)
    }
}

#[derive(Clone, Copy)]
struct Form {
    machines: RangeSetting,
    jobs: RangeSetting,
    loops: RangeSetting,
    weights: RangeSetting,
    seed: RwSignal<u32>,
}

impl Form {
    fn new() -> Self {
        Self {
            machines: RangeSetting::new("Machines", "3", limits::MACHINES),
            jobs: RangeSetting::new("Jobs", "8", limits::JOBS as u32),
            loops: RangeSetting::new("Loops", "1-5", limits::LOOPS),
            weights: RangeSetting::new("Weights", "1-9", limits::WEIGHT as u32),
            seed: RwSignal::new(1),
        }
    }

    /// A solver that is shown stays shown.
    fn draw(self, workspace: Workspace) -> Result<Scene, Error> {
        let generator = Generator {
            machines: self.machines.range()?,
            jobs: self.jobs.range()?,
            loops: self.loops.range()?,
            weights: self.weights.range()?,
        };
        let mut random = Random::new(self.seed.get_untracked().into());
        let mut scene = Scene::new(generator.draw(&mut random)?);
        if let shown @ Source::Solver(_) = workspace.scene.read_untracked().shown {
            scene.shown = shown;
        }
        Ok(scene)
    }

    fn seed_field(self, faults: Faults) -> AnyView {
        let commit = move |text: &str| {
            self.seed.set(number::seed(text)?);
            Ok(())
        };
        Field::new("Seed", move || self.seed.get().to_string(), commit).under_label(faults)
    }
}

#[component]
pub fn RandomForm(
    workspace: Workspace,
    /// It is called with each draw.
    open: Callback<Result<Scene, Error>>,
) -> impl IntoView {
    let form = Form::new();
    let faults = Faults::default();
    let generate = move || {
        if faults.is_empty() {
            open.run(form.draw(workspace));
        }
    };
    let generate_next = move || {
        if faults.is_empty() {
            form.seed.update(|seed| *seed = seed.wrapping_add(1));
            generate();
        }
    };
    view! {
        <div class="form inset">
            {form.machines.field(faults)}
            {form.jobs.field(faults)}
            {form.loops.field(faults)}
            {form.weights.field(faults)}
            {form.seed_field(faults)}
            {faults.view()}
            <div class="row wide">
                {button("Generate", "primary", generate)}
                {button("Next seed", "", generate_next)}
            </div>
        </div>
    }
}
