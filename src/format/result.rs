//! A solver's result, as JSON for programs and as text for people.

use std::fmt::Display;

use crate::solve::Outcome;
use crate::text::words::{duration, joined, percent, shortened};

pub fn json(outcome: &Outcome) -> String {
    let schedule = outcome.schedule();
    let status = if outcome.is_optimal() { "optimal" } else { "feasible" };
    let lower_bound = outcome.lower_bound().map_or("null".into(), |bound| bound.to_string());
    let fields = [
        ("solver", format!("\"{}\"", outcome.solver.name())),
        ("status", format!("\"{status}\"")),
        ("objective", schedule.objective().to_string()),
        ("lower_bound", lower_bound),
        ("makespan", schedule.makespan().to_string()),
        ("completions", list(schedule.completions())),
        ("starts", list(schedule.starts().iter().map(list))),
        ("states", outcome.states.to_string()),
        ("seconds", format!("{:.6}", outcome.seconds())),
    ];
    object(&fields)
}

/// A JSON object on one line, from keys and the JSON text of their values.
pub fn object(fields: &[(&str, String)]) -> String {
    format!("{{{}}}", joined(fields.iter().map(|(key, value)| format!("\"{key}\": {value}")), ", "))
}

pub fn list(items: impl IntoIterator<Item: Display>) -> String {
    format!("[{}]", joined(items, ", "))
}

pub fn text(outcome: &Outcome) -> String {
    let schedule = outcome.schedule();
    let status = match outcome.lower_bound() {
        _ if outcome.is_optimal() && schedule.instance().is_unit() => "proved optimal".into(),
        _ if outcome.is_optimal() => "proved optimal among permutation schedules".into(),
        Some(bound) => {
            format!(
                "at most {} above the optimum, which is at least {bound}",
                percent(schedule.objective().excess_over(bound))
            )
        }
        None => "feasible; this solver gives no proof here".into(),
    };
    let mut rows = vec![["job", "loops", "weight", "start", "end", "name"].map(String::from)];
    for (index, job) in schedule.instance().jobs().iter().enumerate() {
        let (start, end) = (schedule.starts()[index][0], schedule.completion(index));
        let name = shortened(job.name().unwrap_or_default(), 60);
        rows.push([
            (index + 1).to_string(),
            job.loops().to_string(),
            job.weight().to_string(),
            start.to_string(),
            end.to_string(),
            name,
        ]);
    }
    if rows[1..].iter().all(|[.., name]| name.is_empty()) {
        rows[0][5].clear();
    }
    let widths: Vec<usize> =
        (0..5).map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0)).collect();
    let line = |row: &[String; 6]| {
        let numbers = joined(row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:>width$}")), "  ");
        format!("{numbers}  {}", row[5]).trim_end().to_string()
    };
    format!(
        "{}\n\nsolver     {} ({})\nobjective  {} ({status})\nmakespan   {}",
        joined(rows.iter().map(line), "\n"),
        outcome.solver.name(),
        duration(outcome.seconds()),
        schedule.objective(),
        schedule.makespan(),
    )
}
