//! The table of all solvers.

use super::format::{Content, Format};
use super::subject::Subject;
use crate::error::{Error, ErrorKind};
use crate::format::csv;
use crate::model::Schedule;
use crate::numeric::Decimal;
use crate::scene::Source;
use crate::scene::status::{BestKnown, Status};

pub const FORMAT: Format = Format {
    name: "solvers",
    content: Content::Solvers,
    title: "Solver table as CSV",
    file: "solvers.csv",
    media_type: "text/csv",
    write,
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
    let mut rows = vec![HEADER.map(String::from).to_vec()];
    for (source, status) in &subject.statuses {
        rows.push(row(*source, status, optimum).to_vec());
    }
    Ok(csv::table(rows))
}

fn row(source: Source, status: &Status, optimum: Option<Decimal>) -> [String; HEADER.len()] {
    let objective = status.schedule().map(Schedule::objective);
    let ratio = objective.zip(optimum).map(|(objective, optimum)| 1.0 + objective.excess_over(optimum));
    let effort = status.effort();
    [
        source.name().into(),
        status_word(status).into(),
        cell(objective),
        cell(status.lower_bound()),
        cell(ratio.map(|ratio| format!("{ratio:.9}"))),
        cell(status.schedule().map(Schedule::makespan)),
        cell(effort.map(|(states, _)| states)),
        cell(effort.map(|(_, seconds)| format!("{seconds:.6}"))),
        cell(status.failure()),
    ]
}

fn status_word(status: &Status) -> &'static str {
    match status {
        Status::Failed(_) => "declined",
        Status::Cut(_) => "stopped",
        Status::Waiting | Status::Running(_) => "running",
        Status::Done(_) | Status::Given(_) => {
            let meets_bound = status.schedule().map(Schedule::objective) == status.lower_bound();
            if meets_bound { "optimal" } else { "feasible" }
        }
    }
}

/// What is not known stays empty.
fn cell(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
