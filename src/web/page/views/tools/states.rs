//! The dynamic program job by job, and the FPTAS beside it.

use leptos::prelude::*;

use super::player_controls::PlayerControls;
use crate::scene::{Source, moment};
use crate::solve::Solver;
use crate::solve::trace::{Layer, State, trace};
use crate::text::words::{counted, grouped, sentence};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{RowStyle, TableRow, abridged, aside, button, table, text};

/// More lanes' ends do not fit in a cell.
const MOST_LANES_LISTED: usize = 12;

#[component]
pub fn States(workspace: Workspace, has_fptas: bool) -> impl IntoView {
    let player = workspace.player;
    let instance = workspace.part(|scene| scene.instance.clone());
    let shown = workspace.part(|scene| scene.shown);
    let order = Memo::new(move |_| instance.read().by_ratio());
    player.load(move || Some(order.read().len() as u64 - 1));
    workspace.show_overlay(move || moment::up_to_job(&instance.read(), player.position() as usize + 1));

    let position = Signal::derive(move || format!("{} of {}", player.position() + 1, player.last() + 1));
    let placing = move || {
        let job = *order.read().get(player.position() as usize)?;
        let length = instance.read().length(job);
        Some(format!("Job {}, of length {length}, goes to the end of each lane in turn.", job + 1))
    };
    let show_button = move || {
        let is_charted = matches!(shown.get(), Source::Solver(Solver::Dp | Solver::Fptas));
        let show = move || workspace.show(Source::Solver(Solver::Dp));
        (!is_charted).then(|| button("Show the DP’s schedule", "link", show))
    };

    view! {
        <PlayerControls player label="Job" position />
        <div class="row spread">
            <p aria-live="polite">{placing}</p>
            {show_button}
        </div>
        <div class="pair">
            <Trace workspace solver=Solver::Dp />
            {has_fptas.then(|| view! { <Trace workspace solver=Solver::Fptas /> })}
        </div>
    }
}

/// One solver's states after the player's job.
#[component]
fn Trace(workspace: Workspace, solver: Solver) -> impl IntoView {
    let instance = workspace.part(|scene| scene.instance.clone());
    let options = workspace.part(|scene| scene.options);
    let layers = Memo::new(move |_| trace(&instance.read(), solver, &options.read()));
    let content = move || match &*layers.read() {
        Ok(layers) => {
            let layer = layers.get(workspace.player.position() as usize)?;
            Some(layer_table(solver, layer, options.get().epsilon()))
        }
        Err(error) => Some(aside(sentence(error))),
    };
    view! { <div>{content}</div> }
}

fn layer_table(solver: Solver, layer: &Layer, epsilon: f64) -> AnyView {
    let title = solver.about().title;
    let is_fptas = solver == Solver::Fptas;
    let kept = counted(layer.kept, "state");
    let summary = if is_fptas {
        let trimmed = grouped(layer.trimmed);
        format!(" keeps {kept} at ε = {epsilon}, and trims {trimmed}. It places the dummy jobs too.")
    } else {
        format!(" keeps {kept}.")
    };
    let cost = if is_fptas { "Cost, with dummies" } else { "Cost so far" };
    let rows = layer.shown.iter().map(|state| row(solver, state)).collect();
    let unlisted = (layer.kept + layer.trimmed).saturating_sub(layer.shown.len());
    let more = (unlisted > 0).then(|| format!("And {} more.", grouped(unlisted)));
    view! {
        <p>
            <strong>{title}</strong>
            {summary}
        </p>
        {table(format!("States of the {title}"), &["Lanes end at", cost, "Note"], rows)}
        {aside(more)}
    }
    .into_any()
}

fn row(solver: Solver, state: &State) -> TableRow {
    let (style, note) = match state {
        State { is_on_path: true, .. } if solver == Solver::Dp => (RowStyle::Chosen, "leads to the optimum"),
        State { is_on_path: true, .. } => (RowStyle::Chosen, "leads to its answer"),
        State { is_kept: false, .. } => (RowStyle::Struck, "trimmed"),
        State { .. } => (RowStyle::Plain, ""),
    };
    let ends = abridged(&state.ends, MOST_LANES_LISTED);
    TableRow { style, cells: vec![text(ends), text(state.cost), text(note)] }
}
