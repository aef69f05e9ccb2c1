//! A field for the numbers of a partition problem, which become the instance that they reduce to.

use leptos::prelude::*;

use crate::analysis::reduction::Reduction;
use crate::scene::Scene;
use crate::scene::history::Change;
use crate::text::words::joined;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Faults, Field, FieldKind};

#[component]
pub fn ReductionField(workspace: Workspace, reduction: Reduction, faults: Faults) -> impl IntoView {
    let value = move || joined(workspace.scene.read().instance.jobs().iter().map(|job| job.loops()), " ");
    let commit = move |text: &str| {
        let fresh = Scene::new(reduction.instance(text)?);
        workspace.change(Change::Typing("numbers".into()), |scene| Scene { view: scene.view, ..fresh });
        Ok(())
    };
    Field::new("The numbers", value, commit).of_kind(FieldKind::List).under_label(faults)
}
