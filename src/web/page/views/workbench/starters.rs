//! Instances to start from: the examples, and seeded random ones.

use leptos::prelude::*;

use super::random::RandomForm;
use crate::error::Error;
use crate::instances::examples;
use crate::keep::{Draft, SavedKind};
use crate::scene::Scene;
use crate::web::page::state::{AppState, use_app};
use crate::web::page::widgets::{Choice, disclosure, menu};

#[component]
pub fn Starters() -> impl IntoView {
    let app = use_app();
    let shows_random = RwSignal::new(false);
    let examples = examples::ALL.iter().map(|example| Choice::new(example, example.title));
    let example_menu = menu("Examples", examples, move |example| open(app, Scene::of_example(example)));
    view! {
        <div class="row spread">
            <h2>"Instance"</h2>
            <div class="unlabelled examples">{example_menu}</div>
            {disclosure("Random…", "", shows_random)}
        </div>
        <div hidden=move || !shows_random.get()>
            <RandomForm workspace=app.workspace open=Callback::new(move |scene| open(app, scene)) />
        </div>
    }
}

/// The new scene gets a draft of its own, and keeps the chart's view if the user chose that.
fn open(app: AppState, scene: Result<Scene, Error>) {
    let former = app.workspace.scene.get_untracked();
    match scene {
        Ok(scene) => {
            let view = former.view.carried(&former.instance, &scene.instance);
            app.navigation.open(Scene { view, ..scene }, Draft::new(SavedKind::Own));
        }
        Err(error) => app.notices.error(error),
    }
}
