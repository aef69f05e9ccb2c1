//! The jobs as a table to type in. Of a long table, only the rows in view and some around them exist.

use std::ops::Range;

use leptos::html::Div;
use leptos::prelude::*;

use crate::model::Job;
use crate::scene::column::Column;
use crate::scene::edit::Edit;
use crate::text::rounding::rough;
use crate::web::page::platform::dom;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Faults, Field, FieldKind, Icon, chip, icon_button, rich};

/// In rem, as in the style sheet.
const ROW_HEIGHT: f64 = 2.25;
/// Rows that exist at a time. The table shows fewer, so that Tab always finds a next one.
const LIVE_ROWS: usize = 40;
/// Of those, so many are above the first in view, for Shift and Tab.
const LIVE_ROWS_ABOVE: usize = 10;

/// A row keeps its elements while both of these stay.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct RowId {
    index: usize,
    key: u32,
}

#[component]
pub fn JobTable(
    workspace: Workspace,
    columns: &'static [Column],
    /// It is given the element that scrolls.
    scroller: NodeRef<Div>,
    faults: Faults,
) -> impl IntoView {
    let keys = workspace.part(|scene| scene.colour_keys.clone());
    let job_count = move || keys.read().len();
    let first_in_view = RwSignal::new(0);
    let live = Memo::new(move |_| live_rows(first_in_view.get(), job_count()));

    let scroll = move |_| {
        let Some(table) = scroller.get_untracked() else { return };
        let share = f64::from(table.scroll_top()) / f64::from(table.scroll_height().max(1));
        first_in_view.set((share * untrack(job_count) as f64) as usize);
    };
    let ids = move || live.get().map(|index| RowId { index, key: keys.read()[index] }).collect::<Vec<_>>();
    let row = move |id| view! { <JobRow workspace id columns faults /> };

    view! {
        <div
            class="jobs"
            class:with-times=columns.contains(&Column::Times)
            class:with-rework=columns.contains(&Column::Rework)
            role="table"
            aria-label="Jobs"
            aria-rowcount=move || job_count() + 1
            node_ref=scroller
            on:scroll=scroll
        >
            {heading_row(columns)}
            <div
                role="rowgroup"
                style:padding-top=move || height_of(live.get().start)
                style:padding-bottom=move || height_of(job_count() - live.get().end)
            >
                <For each=ids key=|id| *id children=row />
            </div>
        </div>
    }
}

fn live_rows(first_in_view: usize, job_count: usize) -> Range<usize> {
    let first = first_in_view.saturating_sub(LIVE_ROWS_ABOVE).min(job_count.saturating_sub(LIVE_ROWS));
    first..job_count.min(first + LIVE_ROWS)
}

fn height_of(rows: usize) -> String {
    format!("{}rem", rows as f64 * ROW_HEIGHT)
}

/// Rows count from 1, and the headings are the first.
fn aria_row_index(job: usize) -> usize {
    job + 2
}

/// The weight per loop has room only where no other column follows the weight.
fn has_ratio(columns: &[Column]) -> bool {
    columns.last() == Some(&Column::Weight)
}

fn heading_row(columns: &'static [Column]) -> impl IntoView {
    let heading = |column: &Column| view! { <span role="columnheader">{column.title()}</span> };
    let ratio = has_ratio(columns).then(|| {
        view! { <span role="columnheader" title="Weight per loop">{rich("$w/L$")}</span> }
    });
    view! {
        <div class="job heading" role="row" aria-rowindex="1">
            <span role="columnheader">"Job"</span>
            {columns.iter().map(heading).collect_view()}
            {ratio}
            <span role="columnheader">
                <span class="unseen">"Remove"</span>
            </span>
        </div>
    }
}

#[component]
fn JobRow(workspace: Workspace, id: RowId, columns: &'static [Column], faults: Faults) -> impl IntoView {
    let RowId { index, key } = id;
    // The job is gone a moment before its row is.
    let job = workspace.part(move |scene| scene.instance.jobs().get(index).cloned());
    let cell = move |&column: &Column| {
        view! { <span role="cell">{cell_field(workspace, index, job, column).view(faults)}</span> }
    };
    let ratio = has_ratio(columns).then(|| {
        view! { <span role="cell" class="ratio">{move || job.read().as_ref().map(weight_per_loop)}</span> }
    });
    let remove = move || remove_job(workspace, index);
    let remove_label = format!("Remove job {}", index + 1);
    view! {
        <div class="job" role="row" aria-rowindex=aria_row_index(index)>
            <span role="rowheader">{chip(index, key)}</span>
            {columns.iter().map(cell).collect_view()}
            {ratio}
            <span role="cell">{icon_button(Icon::CLOSE, remove_label, remove)}</span>
        </div>
    }
}

fn cell_field(workspace: Workspace, index: usize, job: Memo<Option<Job>>, column: Column) -> Field {
    let label = format!("{} of job {}", column.title(), index + 1);
    let value = move || job.read().as_ref().map(|job| column.text(job)).unwrap_or_default();
    let field = Field::new(label.clone(), value, move |text| {
        let edit = Edit::Cell { job: index, column, text: text.into() };
        workspace.type_edit(&label, edit).map_err(|error| error.in_job(index))
    });
    match column {
        Column::Name => field.of_kind(FieldKind::Text).with_placeholder(format!("Job {}", index + 1)),
        Column::Times | Column::Rework => field.of_kind(FieldKind::Range),
        Column::Loops | Column::Weight | Column::Time => field,
    }
}

fn weight_per_loop(job: &Job) -> String {
    rough(job.weight().value().to_f64() / f64::from(job.loops()))
}

/// The focus goes to the button of the job that takes its place, or else of the last one.
fn remove_job(workspace: Workspace, index: usize) {
    workspace.edit(Edit::RemoveJob(index));
    let last = workspace.scene.read_untracked().instance.jobs().len() - 1;
    dom::focus(format!(".job[aria-rowindex='{}'] button", aria_row_index(index.min(last))));
}
