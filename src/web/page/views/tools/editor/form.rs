//! The parts of the editor, from top to bottom.

use leptos::prelude::*;

use super::grid::GridTable;
use super::scrolling::Scroller;
use crate::model::{Instance, Kind};
use crate::scene::edit::Edit;
use crate::scene::grid::Grid;
use crate::text::words::grouped;
use crate::web::page::platform::dom;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Choice, Faults, Field, Icon, aside, button, icon_button_when, select};

/// More jobs cannot be counted at a glance, so a line says how many there are.
const MOST_AT_A_GLANCE: usize = 10;

const KINDS: [Kind; 5] =
    [Kind::Unit, Kind::MachineOrdered, Kind::Proportionate, Kind::Arbitrary, Kind::Random];

#[component]
pub fn Editor(
    workspace: Workspace,
    /// Offers the other kinds of shop.
    #[prop(optional)]
    has_kinds: bool,
) -> impl IntoView {
    let faults = Faults::default();
    let kind = workspace.part(|scene| scene.instance.kind());
    let size = workspace.part(|scene| size_in_words(&scene.instance));
    let jobs = workspace.part(|scene| Grid::of_jobs(&scene.instance));
    let scroller = Scroller::default();

    // Unit times need no names to tell the machines apart. Once the names are there, they stay to be typed in.
    let has_machine_grid = Memo::new(move |had: Option<&bool>| {
        let instance = &workspace.scene.read().instance;
        let is_named = !instance.machine_names().is_empty();
        let is_typed_in = had == Some(&true) && dom::has_focus(".of-machines input");
        instance.kind() != Kind::Arbitrary && (is_named || is_typed_in || !instance.is_unit())
    });
    let machine_grid = move || {
        has_machine_grid.get().then(|| {
            let grid = workspace.part(|scene| Grid::of_machines(&scene.instance));
            view! { <GridTable workspace grid scroller=Scroller::default() faults /> }
        })
    };
    // Each kind has its own columns.
    let job_grid = move || {
        kind.with(|_| ());
        view! { <GridTable workspace grid=jobs scroller faults /> }
    };
    let kind_select = has_kinds.then(|| kind_select(workspace, kind));
    let kind_help = has_kinds.then_some(move || help(kind.get()).map(aside));

    view! {
        <div class="editor" data-testid="editor">
            <MachineCount workspace faults />
            {machine_grid}
            {job_grid}
            {move || size.get().map(aside)}
            {faults.view()}
            <div class="row spread adding">
                {button("+ Add job", "", move || add_job(workspace, scroller))}
                {kind_select}
            </div>
            {kind_help}
        </div>
    }
}

#[component]
fn MachineCount(workspace: Workspace, faults: Faults) -> impl IntoView {
    let machines = workspace.part(|scene| scene.instance.machines());
    let step_button = move |step: i32, icon: Icon, label: &str| {
        let next = move || machines.get().saturating_add_signed(step);
        let edit = move || workspace.edit(Edit::Machines(untrack(next).to_string()));
        icon_button_when(move || next() > 0, icon, label, edit)
    };
    let commit = move |text: &str| workspace.type_edit("machines", Edit::Machines(text.into()));
    view! {
        <div class="row machines">
            <span>"Machines"</span>
            {step_button(-1, Icon::MINUS, "One machine fewer")}
            {Field::new("Machines", move || machines.get().to_string(), commit).view(faults)}
            {step_button(1, Icon::PLUS, "One machine more")}
        </div>
    }
}

fn add_job(workspace: Workspace, scroller: Scroller) {
    workspace.edit(Edit::AddJob);
    scroller.scroll_to_end();
}

fn size_in_words(instance: &Instance) -> Option<String> {
    let jobs = instance.jobs().len();
    (jobs > MOST_AT_A_GLANCE)
        .then(|| format!("{} jobs, with {} loops in all", grouped(jobs), grouped(instance.total_loops())))
}

fn kind_select(workspace: Workspace, kind: Memo<Kind>) -> impl IntoView {
    let choices = KINDS.map(|kind| Choice::new(kind, title(kind)));
    let choose = move |kind| workspace.edit(Edit::Kind(kind));
    view! { <div class="unlabelled">{select("Kind of shop", choices, move || kind.get(), choose)}</div> }
}

fn title(kind: Kind) -> &'static str {
    match kind {
        Kind::Unit => "Every step takes 1",
        Kind::MachineOrdered => "Times by machine",
        Kind::Proportionate => "Times by job",
        Kind::Arbitrary => "Any times",
        Kind::Random => "Random rework",
    }
}

fn help(kind: Kind) -> Option<&'static str> {
    match kind {
        Kind::Unit => None,
        Kind::MachineOrdered => Some("Each machine has its own time, the same for all jobs."),
        Kind::Proportionate => Some("Each job has its own time, the same on all machines."),
        Kind::Arbitrary => Some(
            "Paste a block from a spreadsheet into any cell. Press “all” to give each loop its own times.",
        ),
        Kind::Random => Some(
            "Rework is the chance of one more loop, again and again. \
             Or give the chance of each number of loops, as in 1:0.5 3:0.5.",
        ),
    }
}
