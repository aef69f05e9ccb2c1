//! The part of the Open dialog that saves all that this browser keeps as one file.

use leptos::prelude::*;

use crate::web::page::state::SavedScenes;
use crate::web::page::widgets::{alert, aside, button};

const WHY: &str = "A browser may erase what it keeps, and Safari does after a week without a visit. \
                   To restore a backup, open it like any other file.";

#[component]
pub fn Backup(store: SavedScenes) -> impl IntoView {
    let failure = RwSignal::new(None);
    view! {
        <div class="row spread backup">
            {aside(WHY)}
            {button("Save a backup", "", move || failure.set(store.download_backup().err()))}
        </div>
        {move || failure.get().map(alert)}
    }
}
