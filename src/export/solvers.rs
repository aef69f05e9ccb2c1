//! The table of all solvers.

use super::format::{Content, Format};
use super::subject::Subject;
use crate::error::{Error, ErrorKind};
use crate::format::csv::{self, Cell};
use crate::model::Schedule;
use crate::numeric::Decimal;
use crate::scene::Source;
use crate::scene::best_known::BestKnown;
use crate::scene::status::Status;

pub const FORMAT: Format = Format {
    name: "solvers",
    content: Content::Solvers,
    title: "Solver table as CSV",
    file: "solvers.csv",
    media_type: "text/csv",
    write,
    caveat: |_| None,
};

const HEADER: [&str; 9] = [
    "solver",
    "status",
    "objective",
    "lower_bound",
    "ratio_to_optimum",
    "makespan",
    "states",
    "seconds",
    "note",
];

fn write(subject: &Subject<'_>) -> Result<String, Error> {
    if subject.scene.instance.is_random() {
        let cause = "an instance with random rework has policies, and no solver table";
        return Err(Error::new(ErrorKind::Unsupported, cause));
    }
    let optimum = BestKnown::of(subject.statuses.iter().map(|(_, status)| status)).optimum();
    let rows = subject.statuses.iter().map(|(source, status)| row(*source, status, optimum));
    Ok(csv::table(HEADER, rows, subject.dialect))
}

fn row(source: Source, status: &Status, optimum: Option<Decimal>) -> Vec<Cell> {
    let objective = status.schedule().map(Schedule::objective);
    let ratio = objective.zip(optimum).map(|(objective, optimum)| 1.0 + objective.excess_over(optimum));
    let effort = status.effort();
    vec![
        Cell::text(source.name()),
        Cell::text(status_word(status)),
        Cell::optional(objective),
        Cell::optional(status.lower_bound()),
        Cell::optional(ratio.map(|ratio| format!("{ratio:.9}"))),
        Cell::optional(status.schedule().map(Schedule::exact_makespan)),
        Cell::optional(effort.map(|effort| effort.states)),
        Cell::optional(effort.map(|effort| format!("{:.6}", effort.seconds))),
        Cell::text(note(status)),
    ]
}

/// Why there is no schedule, or else what a bound holds for.
fn note(status: &Status) -> &str {
    let bounded = status.schedule().filter(|_| status.lower_bound().is_some());
    let scope = bounded.map_or("", |schedule| schedule.instance().scope_of_proofs().trim_start());
    status.failure().unwrap_or(scope)
}

fn status_word(status: &Status) -> &'static str {
    match status {
        Status::Failed(_) => "declined",
        Status::Stopped(_) => "stopped",
        Status::Waiting | Status::Running(_) => "running",
        Status::Done(_) | Status::ScheduleOnly(_) => {
            let meets_bound = status.schedule().map(Schedule::objective) == status.lower_bound();
            if meets_bound { "optimal" } else { "feasible" }
        }
    }
}
