//! From an instance to JSON, with a line for each job.

use std::fmt::Display;

use crate::format::version::Version;
use crate::model::{Instance, Job, Rework, Times};
use crate::text::words::joined;

pub fn write(instance: &Instance) -> String {
    let mut members = vec![
        format!("\"version\": {}", Version::needed_for(instance).number()),
        format!("\"machines\": {}", instance.machines()),
    ];
    if !instance.machine_names().is_empty() {
        let names = instance.machine_names().iter().map(|name| string(name));
        members.push(format!("\"machine_names\": {}", list(names)));
    }
    if let Some(row) = instance.machine_times() {
        members.push(format!("\"machine_times\": {}", list(row)));
    }
    let jobs = joined(instance.jobs().iter().map(write_job), ",\n    ");
    members.push(format!("\"jobs\": [\n    {jobs}\n  ]"));
    format!("{{\n  {}\n}}\n", members.join(",\n  "))
}

fn write_job(job: &Job) -> String {
    let mut members = Vec::new();
    if let Some(name) = job.name() {
        members.push(format!("\"name\": {}", string(name)));
    }
    members.push(match job.rework() {
        Rework::Never => format!("\"loops\": {}", job.loops()),
        Rework::Chance(chance) => format!("\"loops\": {}, \"rework\": {chance}", job.loops()),
        Rework::Distribution(entries) => {
            let pairs = entries.iter().map(|entry| format!("\"{}\": {}", entry.loops, entry.chance));
            format!("\"distribution\": {{{}}}", joined(pairs, ", "))
        }
    });
    members.push(format!("\"weight\": {}", job.weight()));
    match &job.times {
        Times::OfMachine => {}
        Times::Each(time) => members.push(format!("\"time\": {time}")),
        Times::Table(rows) if rows.len() == 1 => members.push(format!("\"times\": {}", list(&rows[0]))),
        Times::Table(rows) => members.push(format!("\"times\": {}", list(rows.iter().map(list)))),
    }
    format!("{{{}}}", members.join(", "))
}

/// Text as a JSON string.
pub fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

/// A JSON list, from the JSON text of its items.
pub fn list(items: impl IntoIterator<Item: Display>) -> String {
    format!("[{}]", joined(items, ", "))
}
