//! Tables as CSV that Excel opens correctly: UTF-8 with a byte-order mark, and no cell that it would run as a formula.

use crate::model::{Instance, Job, Kind, Schedule};
use crate::text::words::joined;

pub fn table(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let cell = |text: String| match text.contains([',', ';', '"', '\n', '\r', '\t', '|']) {
        true => format!("\"{}\"", text.replace('"', "\"\"")),
        false => text,
    };
    rows.into_iter()
        .fold("\u{feff}".into(), |text: String, row| text + &joined(row.into_iter().map(cell), ",") + "\r\n")
}

fn is_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

/// An apostrophe in front keeps a name text.
fn guarded(job: &Job) -> String {
    let name = job.name().unwrap_or_default();
    if is_formula(name) { format!("'{name}") } else { name.into() }
}

pub fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(text)
}

pub fn instance(instance: &Instance) -> String {
    let last = match instance.kind() {
        Kind::Unit => None,
        Kind::MachineOrdered => Some("machine_times"),
        Kind::Proportionate => Some("time"),
        Kind::Arbitrary => Some("times"),
        Kind::Random => Some("rework"),
    };
    let header = ["name", "loops", "weight", "machines"].into_iter().chain(last).map(String::from).collect();
    let row = |(index, job): (usize, &Job)| {
        let extra = match instance.machine_times() {
            Some(row) if index == 0 => joined(row, " "),
            None if instance.is_random() => job.rework().to_string(),
            _ => job.times.to_string(),
        };
        let cells = [
            guarded(job),
            job.loops().to_string(),
            job.weight().to_string(),
            instance.machines().to_string(),
        ];
        cells.into_iter().chain(last.map(|_| extra)).collect()
    };
    table([header].into_iter().chain(instance.jobs().iter().enumerate().map(row)))
}

/// A row for each loop, job by job.
pub fn schedule(schedule: &Schedule) -> String {
    let header = ["job", "name", "loop", "start", "end", "weight", "completion"].map(String::from).into();
    let rows = schedule.loops().map(|(id, start)| {
        let job = &schedule.instance().jobs()[id.job()];
        let numbers = [id.index() as u64 + 1, start, schedule.end(id)].map(|number| number.to_string());
        let ends = [job.weight().to_string(), schedule.completion(id.job()).to_string()];
        [(id.job() + 1).to_string(), guarded(job)].into_iter().chain(numbers).chain(ends).collect()
    });
    table([header].into_iter().chain(rows))
}
