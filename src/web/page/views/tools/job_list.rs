//! Each job's loops and weight, for a chart that stands without the editor.

use leptos::prelude::*;

use crate::model::{Instance, Job};
use crate::text::words::{counted, grouped};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{aside, chip};

/// More would push the chart's other parts out of sight, so they are summed up.
const MOST_LISTED: usize = 12;

#[component]
pub fn JobList(workspace: Workspace) -> impl IntoView {
    let instance = workspace.part(|scene| scene.instance.clone());
    move || {
        let instance = instance.get();
        if instance.jobs().len() > MOST_LISTED {
            return aside(summary(&instance));
        }
        let entry = |(index, job): (usize, &Job)| {
            let loops = if instance.is_random() { planned(job) } else { counted(job.loops(), "loop") };
            view! {
                <li>
                    {chip(index, workspace.colour_of(index))}
                    <span>{loops}<br />"weight "{job.weight().to_string()}</span>
                </li>
            }
        };
        let entries = instance.jobs().iter().enumerate().map(entry).collect_view();
        view! { <ul class="job-list" aria-label="The jobs">{entries}</ul> }.into_any()
    }
}

fn planned(job: &Job) -> String {
    format!("{}+ loops", job.rework().least_loops().unwrap_or(job.loops()))
}

fn summary(instance: &Instance) -> String {
    let jobs = instance.jobs();
    let loops = span(jobs.iter().map(Job::loops).collect());
    let weights = span(jobs.iter().map(|job| job.weight().value()).collect());
    let machines = counted(instance.machines(), "machine");
    format!("{} jobs on {machines}. Loops: {loops}. Weights: {weights}.", grouped(jobs.len()))
}

fn span<T: Ord + std::fmt::Display>(values: Vec<T>) -> String {
    match (values.iter().min(), values.iter().max()) {
        (Some(least), Some(most)) if least < most => format!("{} to {}", grouped(least), grouped(most)),
        (Some(only), _) => grouped(only),
        (None, _) => String::new(),
    }
}
