//! A grid of cells to type in: that of the jobs, or that of the machines.

use leptos::prelude::*;

use super::input::Context;
use super::rows::GridRow;
use super::scrolling::{MACHINES, ROWS, Scroller};
use crate::scene::grid::{Grid, Row};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::Faults;

/// A job with a higher number needs a wider first column.
const MOST_SHORT_NUMBER: usize = 999;

/// A row keeps its elements while all of these stay.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct RowId {
    number: usize,
    row: Row,
    colour_key: Option<u32>,
}

#[component]
pub fn GridTable(
    workspace: Workspace,
    grid: Memo<Grid>,
    scroller: Scroller,
    faults: Faults,
) -> impl IntoView {
    let keys = workspace.part(|scene| scene.colour_keys.clone());
    let body_rows = move || grid.read().row_count() - 1;
    let machines = move || grid.read().machine_columns;
    let live_rows = Memo::new(move |_| ROWS.live(scroller.first_row.get(), body_rows()));
    let live_machines = Memo::new(move |_| MACHINES.live(scroller.first_machine.get(), machines()));
    let context = Context { workspace, grid, scroller, live_rows, live_machines, faults };

    let id_of = move |number: usize| {
        let row = grid.read().row(number)?;
        let colour_key = if let Row::Job { job, .. } = row { keys.read().get(job).copied() } else { None };
        Some(RowId { number, row, colour_key })
    };
    let ids = move || live_rows.get().filter_map(|index| id_of(index + 1)).collect::<Vec<_>>();
    let row = move |RowId { number, row, .. }| view! { <GridRow context number row /> };
    let has_jobs = grid.read_untracked().has_jobs();

    view! {
        <div
            class="grid"
            class:jobs=has_jobs
            class:long=move || { keys.read().len() > MOST_SHORT_NUMBER }
            class:of-machines=!has_jobs
            class:with-machines=move || machines() != 0
            role="table"
            aria-label=if has_jobs { "Jobs" } else { "The machines" }
            aria-rowcount=move || grid.read().row_count()
            node_ref=scroller.node
            on:scroll=move |_| scroller.follow()
        >
            <GridRow context number=0 row=Row::Heading />
            <div
                role="rowgroup"
                style:padding-top=move || ROWS.length(live_rows.get().start)
                style:padding-bottom=move || ROWS.length(body_rows().saturating_sub(live_rows.get().end))
            >
                <For each=ids key=|id| *id children=row />
            </div>
        </div>
    }
}
