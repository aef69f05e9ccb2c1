//! A solver's result, as JSON for programs and as text for people.

use super::json::{list, string};
use crate::model::Schedule;
use crate::solve::Outcome;
use crate::text::words::{duration, joined, percent, shortened};

/// Characters of a job's name that fit on its line.
const LONGEST_NAME: usize = 60;

/// `notes` are what the user was told about the input.
pub fn json(outcome: &Outcome, notes: &[String]) -> String {
    let schedule = outcome.schedule();
    let status = if outcome.is_optimal() { "optimal" } else { "feasible" };
    let lower_bound = outcome.lower_bound().map_or("null".into(), |bound| bound.to_string());
    let starts =
        schedule.start_ticks().iter().map(|job| list(job.iter().map(|&start| schedule.in_units(start))));
    let mut fields = vec![
        ("solver", string(outcome.solver.name())),
        ("status", string(status)),
        ("objective", schedule.objective().to_string()),
        ("lower_bound", lower_bound),
        ("makespan", schedule.exact_makespan().to_string()),
        ("completions", list(schedule.exact_completions())),
        ("starts", list(starts)),
        ("states", outcome.states.to_string()),
        ("seconds", format!("{:.6}", outcome.seconds())),
        ("notes", strings(notes)),
    ];
    if !schedule.instance().is_unit() {
        fields.push(("among", string("permutation schedules")));
    }
    let machine_names = schedule.instance().machine_names();
    if !machine_names.is_empty() {
        fields.push(("machine_names", strings(machine_names)));
    }
    object(&fields)
}

/// A JSON list of texts.
pub fn strings(texts: &[String]) -> String {
    list(texts.iter().map(|text| string(text)))
}

/// A JSON object on one line, from keys and the JSON text of their values.
pub fn object(fields: &[(&str, String)]) -> String {
    format!("{{{}}}", joined(fields.iter().map(|(key, value)| format!("\"{key}\": {value}")), ", "))
}

pub fn text(outcome: &Outcome) -> String {
    let schedule = outcome.schedule();
    format!(
        "{}\n\nsolver     {} ({})\nobjective  {} ({})\nmakespan   {}",
        job_table(schedule),
        outcome.solver.name(),
        duration(outcome.seconds()),
        schedule.objective(),
        what_is_proved(outcome),
        schedule.exact_makespan(),
    )
}

fn what_is_proved(outcome: &Outcome) -> String {
    let schedule = outcome.schedule();
    let Some(bound) = outcome.lower_bound() else {
        return "feasible; this solver gives no proof here".into();
    };
    let scope = schedule.instance().scope_of_proofs();
    if outcome.is_optimal() {
        return format!("proved optimal{scope}");
    }
    let excess = percent(schedule.objective().excess_over(bound));
    format!("at most {excess} above the optimum{scope}, which is at least {bound}")
}

/// A line of the table: numbers that are set flush right, and then a name.
struct Line {
    numbers: [String; 5],
    name: String,
}

fn job_table(schedule: &Schedule) -> String {
    let jobs = schedule.instance().jobs();
    let has_names = jobs.iter().any(|job| job.name().is_some());
    let mut lines = vec![Line {
        numbers: ["job", "loops", "weight", "start", "end"].map(String::from),
        name: if has_names { "name".into() } else { String::new() },
    }];
    for (index, job) in jobs.iter().enumerate() {
        let numbers = [
            (index + 1).to_string(),
            job.loops().to_string(),
            job.weight().to_string(),
            schedule.in_units(schedule.start_ticks()[index][0]).to_string(),
            schedule.in_units(schedule.completion(index)).to_string(),
        ];
        lines.push(Line { numbers, name: shortened(job.name().unwrap_or_default(), LONGEST_NAME) });
    }
    let widths: [usize; 5] =
        std::array::from_fn(|column| lines.iter().map(|line| line.numbers[column].len()).max().unwrap_or(0));
    let aligned = |line: &Line| {
        let numbers = line.numbers.iter().zip(widths).map(|(cell, width)| format!("{cell:>width$}"));
        format!("{}  {}", joined(numbers, "  "), line.name).trim_end().to_string()
    };
    joined(lines.iter().map(aligned), "\n")
}
