//! The instance as a table to type in. Of a long table only the rows in view exist.

use leptos::html::Div;
use leptos::prelude::*;

use crate::chart::plot::rough;
use crate::error::Error;
use crate::model::Kind;
use crate::scene::edit::{Column, Edit};
use crate::text::words::{grouped, joined};
use crate::web::page::bench::Bench;
use crate::web::page::browser::focus;
use crate::web::page::field::{Faults, Field};
use crate::web::page::keyed::keyed;
use crate::web::page::widgets::{Icon, button, chip, icon_button, rich, select};

/// In rem, as in the style sheet.
const ROW_HEIGHT: f64 = 2.25;
/// Rows that exist at a time. The table shows fewer, so that Tab always finds a next one.
const WINDOW: usize = 40;
const MOST_AT_A_GLANCE: usize = 10;

const KINDS: [(Kind, &str, &str); 5] = [
    (Kind::Unit, "Every step takes 1", ""),
    (Kind::MachineOrdered, "Times by machine", "Each machine has its own time, the same for all jobs."),
    (Kind::Proportionate, "Times by job", "Each job has its own time, the same on all machines."),
    (
        Kind::Arbitrary,
        "Any times",
        "Give a time for each machine, such as 3 1 2. If the loops differ, give each its own, as in 3 1 2 | 2 2 1.",
    ),
    (
        Kind::Random,
        "Random rework",
        "Rework is the chance of one more loop, again and again. Or give the chance of each number of loops, as in 1:0.5 3:0.5.",
    ),
];

#[component]
pub fn Editor(bench: Bench, #[prop(optional)] has_kinds: bool) -> impl IntoView {
    let (faults, kind) = (Faults::default(), bench.part(|scene| scene.instance.kind()));
    let act = move |edit: Edit| bench.edit(edit, None).unwrap_or_else(|error| bench.notices.error(error));
    let machines = bench.part(|scene| scene.instance.machines());
    let stepper = move |icon: Icon, label: &str, by: i32| {
        let next = move || machines.get().saturating_add_signed(by);
        icon_button(icon, label, move || next() > 0, move || act(Edit::Machines(untrack(next).to_string())))
    };
    let machine_times = move || {
        let times = move || joined(bench.scene.read().instance.machine_times().unwrap_or_default(), " ");
        let commit = move |text: &str| bench.edit(Edit::MachineTimes(text.into()), Some("times".into()));
        (kind.get() == Kind::MachineOrdered)
            .then(|| Field::new("Time on each machine", times, commit).of_class("list").labelled(faults))
    };
    let place =
        Signal::derive(move || KINDS.iter().position(|(other, ..)| *other == kind.get()).unwrap_or(0));
    let size = bench.part(|scene| {
        let (jobs, loops) = (scene.instance.jobs().len(), scene.instance.total_loops());
        (jobs > MOST_AT_A_GLANCE)
            .then(|| format!("{} jobs, with {} loops in all", grouped(jobs), grouped(loops)))
    });
    let scroller = NodeRef::<Div>::new();
    let add = move || {
        act(Edit::AddJob);
        request_animation_frame(move || {
            scroller
                .try_get_untracked()
                .flatten()
                .iter()
                .for_each(|list| list.set_scroll_top(list.scroll_height()))
        });
    };
    view! {
        <div class="editor">
            <div class="row machines">
                <span>"Machines"</span>
                {stepper(Icon::MINUS, "One machine fewer", -1)}
                {Field::new(
                        "Machines",
                        move || machines.get().to_string(),
                        move |text| bench.edit(Edit::Machines(text.into()), Some("machines".into())),
                    )
                    .view(faults)}
                {stepper(Icon::PLUS, "One machine more", 1)}
            </div>
            {machine_times}
            {move || {
                let columns = Column::of(kind.get());
                untrack(|| jobs(bench, columns, scroller, faults))
            }}
            {move || size.get().map(|size| view! { <p class="aside">{size}</p> })}
            {faults.view()}
            <div class="row spread">
                {button("+ Add job", "", add)}
                {has_kinds
                    .then(|| {
                        view! {
                            <div class="unlabelled">
                                {select(
                                    "Kind of shop",
                                    KINDS.iter().map(|kind| kind.1.into()).collect(),
                                    place,
                                    Callback::new(move |index: usize| act(Edit::Kind(KINDS[index].0))),
                                )}
                            </div>
                        }
                    })}
            </div>
            {move || {
                (has_kinds && place.get() > 0).then(|| view! { <p class="aside">{KINDS[place.get()].2}</p> })
            }}
        </div>
    }
}

fn jobs(bench: Bench, columns: &'static [Column], scroller: NodeRef<Div>, faults: Faults) -> AnyView {
    let (keys, scrolled) = (bench.part(|scene| scene.keys.clone()), RwSignal::new(0usize));
    let window = Memo::new(move |_| {
        let first = scrolled.get().saturating_sub(WINDOW / 4).min(keys.read().len().saturating_sub(WINDOW));
        first..keys.read().len().min(first + WINDOW)
    });
    let scroll = move |_| {
        let share = scroller
            .get_untracked()
            .map_or(0.0, |list| f64::from(list.scroll_top()) / f64::from(list.scroll_height().max(1)));
        scrolled.set((share * keys.read_untracked().len() as f64) as usize);
    };
    let in_view = move || window.get().map(|index| (index, keys.read()[index])).collect::<Vec<_>>();
    let space = |rows: usize| format!("{}rem", rows as f64 * ROW_HEIGHT);
    let has_ratio = columns.len() == 3;
    let heading = |column: &Column| view! { <span role="columnheader">{column.title()}</span> };
    view! {
        <div
            class="jobs"
            class:with-times=columns.contains(&Column::Times)
            class:with-rework=columns.contains(&Column::Rework)
            role="table"
            aria-label="Jobs"
            aria-rowcount=move || keys.read().len() + 1
            node_ref=scroller
            on:scroll=scroll
        >
            <div class="job heading" role="row" aria-rowindex="1">
                <span role="columnheader">"Job"</span>
                {columns.iter().map(heading).collect_view()}
                {has_ratio
                    .then(|| {
                        view! {
                            <span role="columnheader" title="Weight per loop">
                                {rich("$w/L$")}
                            </span>
                        }
                    })}
                <span role="columnheader">
                    <span class="unseen">"Remove"</span>
                </span>
            </div>
            <div
                role="rowgroup"
                style:padding-top=move || space(window.get().start)
                style:padding-bottom=move || space(keys.read().len() - window.get().end)
            >
                {keyed(in_view, move |(index, key)| job(bench, index, key, columns, faults))}
            </div>
        </div>
    }
    .into_any()
}

fn job(bench: Bench, index: usize, key: u32, columns: &'static [Column], faults: Faults) -> AnyView {
    let (job, number_of_job) =
        (bench.part(move |scene| scene.instance.jobs().get(index).cloned()), index + 1);
    let cell = move |&column: &Column| {
        let label = format!("{} of job {number_of_job}", column.title());
        let name = label.clone();
        let commit = move |text: &str| {
            let edited = bench.edit(Edit::Cell { job: index, column, text: text.into() }, Some(name.clone()));
            edited.map_err(|error: Error| error.within(format!("job {number_of_job}")))
        };
        let field = Field::new(
            label,
            move || job.read().as_ref().map(|job| column.text(job)).unwrap_or_default(),
            commit,
        );
        let field = match column {
            Column::Name => field.of_class("text").with_placeholder(format!("Job {number_of_job}")),
            Column::Times | Column::Rework => field.of_class("range"),
            _ => field,
        };
        view! { <span role="cell">{field.view(faults)}</span> }
    };
    let ratio =
        move || job.read().as_ref().map(|job| rough(job.weight().value().to_f64() / f64::from(job.loops())));
    let remove = move || {
        bench.edit(Edit::RemoveJob(index), None).unwrap_or_else(|error| bench.notices.error(error));
        focus(format!(
            ".job[aria-rowindex='{}'] button",
            number_of_job.min(bench.scene.read_untracked().keys.len()) + 1
        ));
    };
    view! {
        <div class="job" role="row" aria-rowindex=index + 2>
            <span role="rowheader">{chip(index, key)}</span>
            {columns.iter().map(cell).collect_view()}
            {(columns.len() == 3)
                .then(|| {
                    view! {
                        <span role="cell" class="ratio">
                            {ratio}
                        </span>
                    }
                })}
            <span role="cell">
                {icon_button(Icon::CLOSE, format!("Remove job {number_of_job}"), || true, remove)}
            </span>
        </div>
    }
    .into_any()
}
