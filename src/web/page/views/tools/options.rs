//! The fields for the solvers' options.

use leptos::prelude::*;

use crate::error::Error;
use crate::scene::Scene;
use crate::scene::history::Change;
use crate::solve::Options;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Faults, Field};

#[component]
pub fn EpsilonField(workspace: Workspace, faults: Faults) -> impl IntoView {
    let label = "ε, the error that the FPTAS may make";
    option_field(workspace, label, Options::epsilon, Options::read_epsilon).beside_label(faults)
}

#[component]
pub fn TimeLimitField(workspace: Workspace, faults: Faults) -> impl IntoView {
    let label = "Time limit, in seconds";
    option_field(workspace, label, Options::time_limit, Options::read_time_limit).beside_label(faults)
}

fn option_field(
    workspace: Workspace,
    label: &'static str,
    get: fn(&Options) -> f64,
    read: fn(Options, &str) -> Result<Options, Error>,
) -> Field {
    let value = move || get(&workspace.scene.read().options).to_string();
    Field::new(label, value, move |text| {
        let options = read(workspace.scene.read_untracked().options, text)?;
        workspace.change(Change::Typing(label.into()), |scene| Scene { options, ..scene });
        Ok(())
    })
}
