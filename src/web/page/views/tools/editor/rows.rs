//! One row of a grid: the heading, the machines' times, a job, or one of its loops.

use leptos::prelude::*;

use super::input::Context;
use super::scrolling::MACHINES;
use crate::scene::edit::Edit;
use crate::scene::grid::{Column, Grid, Row};
use crate::text::rounding::rough;
use crate::web::page::platform::dom;
use crate::web::page::widgets::{Icon, chip, icon_button, rich};

#[component]
pub fn GridRow(
    context: Context,
    /// From 0, which is the heading.
    number: usize,
    row: Row,
) -> impl IntoView {
    let grid = context.grid.get_untracked();
    let role = if row == Row::Heading { "columnheader" } else { "cell" };
    let cell = move |class: &'static str, content: Option<AnyView>| {
        view! { <span role=role class=class>{content}</span> }
    };
    let own_cell = |&column: &Column| {
        let content = match row {
            Row::Heading => Some(column.title().into_any()),
            _ => row.own_cell(column).map(|cell| context.field(cell)),
        };
        cell(class_of(column), content)
    };
    let machine_cell = move |machine: usize| cell("machine", Some(context.field(row.cell_on(machine))));
    let machines = (grid.machine_columns > 0).then(|| {
        let live = context.live_machines;
        let after = move || context.grid.read().machine_columns.saturating_sub(live.get().end);
        view! {
            <span
                class="machine-cells"
                role="none"
                style:padding-left=move || MACHINES.length(live.get().start)
                style:padding-right=move || MACHINES.length(after())
            >
                <For each=move || live.get() key=|machine| *machine children=machine_cell />
            </span>
        }
    });
    let has_loop_column = grid.has_jobs() && grid.machine_columns > 0;
    view! {
        <div class="job" class:heading=row == Row::Heading role="row" aria-rowindex=number + 1>
            <span role=if row == Row::Heading { role } else { "rowheader" } class="which">
                {row_title(context, &grid, row)}
            </span>
            {grid.job_columns.iter().map(own_cell).collect_view()}
            {has_ratio(&grid).then(|| cell("ratio", ratio(context, row)))}
            {has_loop_column.then(|| cell("loop", loop_switch(context, row)))}
            {machines}
            {grid.has_jobs().then(|| cell("remove", remove_button(context, row)))}
        </div>
    }
}

fn class_of(column: Column) -> &'static str {
    match column {
        Column::Name => "name",
        Column::Loops | Column::Weight | Column::Time => "amount",
        Column::Rework => "rework",
    }
}

fn row_title(context: Context, grid: &Grid, row: Row) -> AnyView {
    match row {
        Row::Heading if grid.has_jobs() => "Job".into_any(),
        Row::Heading => "Name".into_any(),
        Row::MachineTimes => "Time".into_any(),
        Row::Job { job, loop_index: None | Some(0) } => chip(job, context.workspace.colour_of(job)),
        Row::Job { job, .. } => view! { <span class="unseen">{job + 1}</span> }.into_any(),
    }
}

/// The weight per loop has room only where no other column follows the weight.
fn has_ratio(grid: &Grid) -> bool {
    grid.job_columns.last() == Some(&Column::Weight) && grid.machine_columns == 0
}

fn ratio(context: Context, row: Row) -> Option<AnyView> {
    let Row::Job { job, .. } = row else {
        return Some(view! { <span title="Weight per loop">{rich("$w/L$")}</span> }.into_any());
    };
    let ratio = context.workspace.part(move |scene| {
        let job = scene.instance.jobs().get(job)?;
        Some(job.weight().value().to_f64() / f64::from(job.loops()))
    });
    Some((move || ratio.get().map(rough)).into_any())
}

/// It says which loops a row's times are for. In a job's first row it changes that.
fn loop_switch(context: Context, row: Row) -> Option<AnyView> {
    let workspace = context.workspace;
    let Row::Job { job, loop_index } = row else { return Some("Loop".into_any()) };
    let switch = move |text: &'static str, is_split: bool| {
        let label = format!("Times for each loop of job {}", job + 1);
        let focus = format!(".grid button[title='{label}']");
        let press = move |_| {
            workspace.edit(if is_split { Edit::MergeLoops(job) } else { Edit::SplitLoops(job) });
            dom::focus(focus.clone());
        };
        view! {
            <button
                type="button"
                class="quiet"
                title=label.clone()
                aria-label=format!("{text}: {label}")
                aria-expanded=is_split.to_string()
                on:click=press
            >
                {text}
            </button>
        }
        .into_any()
    };
    Some(match loop_index {
        Some(0) => switch("1", true),
        Some(index) => (index + 1).into_any(),
        None => {
            let loops = workspace.part(move |scene| scene.instance.jobs().get(job).map(|job| job.loops()));
            (move || if loops.get() == Some(1) { "1".into_any() } else { switch("all", false) }).into_any()
        }
    })
}

fn remove_button(context: Context, row: Row) -> Option<AnyView> {
    match row {
        Row::Heading => Some(view! { <span class="unseen">"Remove"</span> }.into_any()),
        Row::Job { job, loop_index: None | Some(0) } => {
            Some(icon_button(Icon::CLOSE, remove_label(job), move || remove_job(context, job)))
        }
        Row::Job { .. } | Row::MachineTimes => None,
    }
}

fn remove_label(job: usize) -> String {
    format!("Remove job {}", job + 1)
}

/// The focus goes to the button of the job that takes its place, or else of the last one.
fn remove_job(context: Context, job: usize) {
    let workspace = context.workspace;
    workspace.edit(Edit::RemoveJob(job));
    let last = workspace.scene.read_untracked().instance.jobs().len() - 1;
    dom::focus(format!(".grid button[aria-label='{}']", remove_label(job.min(last))));
}
