//! A field in which a schedule is typed as a sequence of jobs.

use leptos::prelude::*;

use crate::format::link::schedule::read_sequence;
use crate::scene::history::Change;
use crate::text::words::joined;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Faults, Field, FieldKind};

const LABEL: &str = "Sequence: the jobs in the order in which their loops start";

#[component]
pub fn Sequence(workspace: Workspace) -> impl IntoView {
    let faults = Faults::default();
    let value = move || match workspace.shown.get() {
        Some(timeline) => joined(timeline.sequence().iter().map(|job| job + 1), " "),
        None => String::new(),
    };
    let commit = move |text: &str| {
        let schedule = read_sequence(&workspace.scene.read_untracked().instance, text)?;
        workspace.adopt(schedule, Change::Typing("sequence".into()));
        Ok(())
    };
    view! {
        {Field::new(LABEL, value, commit).of_kind(FieldKind::List).under_label(faults)}
        {faults.view()}
    }
}
