//! The instance as a form to type in: its machines, its jobs, and its kind.

use leptos::html::Div;
use leptos::prelude::*;

use super::job_table::JobTable;
use crate::format::csv::escape::joined_names;
use crate::model::{Instance, Kind};
use crate::scene::column::Column;
use crate::scene::edit::Edit;
use crate::text::words::{grouped, joined};
use crate::web::page::platform::dom;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{
    Choice, Faults, Field, FieldKind, Icon, aside, button, icon_button_when, select,
};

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
    let scroller = NodeRef::<Div>::new();

    // Unit times need no names to tell the machines apart. Once the field is there, it stays to be typed in.
    let has_names = Memo::new(move |had: Option<&bool>| {
        let instance = &workspace.scene.read().instance;
        let is_named = !instance.machine_names().is_empty();
        is_named || !instance.is_unit() || (had == Some(&true) && dom::has_focus(".machine-names input"))
    });
    let machine_names = move || has_names.get().then(|| view! { <MachineNames workspace faults /> });
    let machine_times =
        move || (kind.get() == Kind::MachineOrdered).then(|| view! { <MachineTimes workspace faults /> });
    let jobs = move || {
        let columns = Column::of(kind.get());
        view! { <JobTable workspace columns scroller faults /> }
    };
    let kind_select = has_kinds.then(|| kind_select(workspace, kind));
    let kind_help = has_kinds.then_some(move || help(kind.get()).map(aside));

    view! {
        <div class="editor">
            <MachineCount workspace faults />
            {machine_names}
            {machine_times}
            {jobs}
            {move || size.get().map(aside)}
            {faults.view()}
            <div class="row spread">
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

#[component]
fn MachineNames(workspace: Workspace, faults: Faults) -> impl IntoView {
    let value = move || joined_names(workspace.scene.read().instance.machine_names());
    let commit = move |text: &str| workspace.type_edit("machine names", Edit::MachineNames(text.into()));
    let field = Field::new("Names of the machines", value, commit).of_kind(FieldKind::List);
    view! { <div class="machine-names">{field.with_placeholder("M1 | M2 | …").under_label(faults)}</div> }
}

#[component]
fn MachineTimes(workspace: Workspace, faults: Faults) -> impl IntoView {
    let value = move || joined(workspace.scene.read().instance.machine_times().unwrap_or_default(), " ");
    let commit = move |text: &str| workspace.type_edit("times", Edit::MachineTimes(text.into()));
    Field::new("Time on each machine", value, commit).of_kind(FieldKind::List).under_label(faults)
}

/// Once the table has grown, it scrolls to the new job.
fn add_job(workspace: Workspace, scroller: NodeRef<Div>) {
    workspace.edit(Edit::AddJob);
    request_animation_frame(move || {
        if let Some(table) = scroller.try_get_untracked().flatten() {
            table.set_scroll_top(table.scroll_height());
        }
    });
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
            "Give a time for each machine, such as 3 1 2. \
             If the loops differ, give each its own, as in 3 1 2 | 2 2 1.",
        ),
        Kind::Random => Some(
            "Rework is the chance of one more loop, again and again. \
             Or give the chance of each number of loops, as in 1:0.5 3:0.5.",
        ),
    }
}
