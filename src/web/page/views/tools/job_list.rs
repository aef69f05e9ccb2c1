//! Each job's loops and weight, for a chart that stands without the editor.

use leptos::prelude::*;

use crate::model::{Instance, Job};
use crate::text::words::{counted, grouped};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{aside, chip};

/// More would not fit across a phone, so they are summed up.
const MOST_LISTED: usize = 10;

#[component]
pub fn JobList(workspace: Workspace) -> impl IntoView {
    let instance = workspace.part(|scene| scene.instance.clone());
    move || {
        let instance = instance.get();
        if instance.jobs().len() > MOST_LISTED {
            return aside(summary(&instance));
        }
        let jobs = instance.jobs();
        let heading = |job: usize| view! { <th scope="col">{chip(job, workspace.colour_of(job))}</th> };
        let loops = jobs.iter().map(|job| view! { <td>{loops_of(&instance, job)}</td> });
        let weights = jobs.iter().map(|job| view! { <td>{job.weight().to_string()}</td> });
        view! {
            <table class="job-list">
                <caption class="unseen">"The jobs"</caption>
                <tr><th scope="row">"Job"</th>{(0..jobs.len()).map(heading).collect_view()}</tr>
                <tr><th scope="row">"Loops"</th>{loops.collect_view()}</tr>
                <tr><th scope="row">"Weight"</th>{weights.collect_view()}</tr>
            </table>
        }
        .into_any()
    }
}

/// With rework, a job may make more than it is sure to.
fn loops_of(instance: &Instance, job: &Job) -> String {
    let least = job.rework().least_loops().unwrap_or(job.loops());
    if instance.is_random() { format!("{least}+") } else { least.to_string() }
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
