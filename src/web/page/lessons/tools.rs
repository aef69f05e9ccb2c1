//! The parts of the workbench that a step asks for.

use leptos::prelude::*;

use crate::analysis::reduction::Reduction;
use crate::chart::Emphasis;
use crate::scene::history::Change;
use crate::scene::{Scene, Source};
use crate::solve::Solver;
use crate::teach::lesson::{Step, Tool};
use crate::text::words::joined;
use crate::web::page::bench::Bench;
use crate::web::page::field::{Faults, Field};
use crate::web::page::stepping::{Clock, Interruptions, States, overlay};
use crate::web::page::widgets::segments;
use crate::web::page::workbench::editor::Editor;
use crate::web::page::workbench::handmade::Sequence;
use crate::web::page::workbench::policies::{Policies, Runs};
use crate::web::page::workbench::selection::SelectionPanel;
use crate::web::page::workbench::solvers::epsilon;

pub fn tools(bench: Bench, step: &Step) -> AnyView {
    let faults = Faults::default();
    let tool = |tool: &Tool| {
        Some(match tool {
            Tool::Views => return None,
            Tool::Dummies => {
                overlay(bench, || Emphasis { shows_dummies: true, ..Emphasis::default() });
                return None;
            }
            Tool::Editor => view! { <Editor bench /> }.into_any(),
            Tool::Sequence => view! { <Sequence bench /> }.into_any(),
            Tool::Selection => view! { <SelectionPanel bench /> }.into_any(),
            Tool::Time => view! { <Clock bench /> }.into_any(),
            Tool::States => view! { <States bench has_fptas=bench.scene.read_untracked().shown == Source::Solver(Solver::Fptas) /> }.into_any(),
            Tool::Interruptions => view! { <Interruptions bench /> }.into_any(),
            Tool::Epsilon => epsilon(bench, faults),
            Tool::Partition => numbers(bench, Reduction::Partition, faults),
            Tool::ThreePartition => numbers(bench, Reduction::ThreePartition, faults),
            Tool::Runs => view! { <Runs bench /> }.into_any(),
            Tool::Policies => view! { <Policies bench /> }.into_any(),
        })
    };
    let parts: Vec<AnyView> =
        switch(bench, step.sources.clone()).into_iter().chain(step.tools.iter().filter_map(tool)).collect();
    (!parts.is_empty()).then(|| view! { <div class="panel">{parts}{faults.view()}</div> }).into_any()
}

fn switch(bench: Bench, sources: Vec<Source>) -> Option<AnyView> {
    let (titles, offered): (Vec<String>, _) =
        (sources.iter().map(|source| source.title()).collect(), sources.clone());
    let chosen =
        Signal::derive(move || sources.iter().position(|&source| source == bench.scene.read().shown));
    (!titles.is_empty()).then(|| {
        segments(
            "Whose schedule to show",
            titles,
            chosen,
            Callback::new(move |index: usize| bench.show(offered[index])),
        )
    })
}

fn numbers(bench: Bench, reduction: Reduction, faults: Faults) -> AnyView {
    let value = move || joined(bench.scene.read().instance.jobs().iter().map(|job| job.loops()), " ");
    let commit = move |text: &str| {
        let fresh = Scene::new(reduction.instance(text)?);
        bench.change(Change::Typing("numbers".into()), |scene| Scene { view: scene.view, ..fresh });
        Ok(())
    };
    Field::new("The numbers", value, commit).of_class("list").labelled(faults)
}
