//! The table of all solvers.

use super::{Format, Subject, Topic};
use crate::error::Error;
use crate::format::csv;
use crate::scene::status::{BestKnown, Status};

pub const FORMAT: Format = Format {
    name: "solvers",
    topic: Topic::Solvers,
    title: "Solver table as CSV",
    file: "solvers.csv",
    media_type: "text/csv",
    write,
};

fn write(subject: &Subject<'_>) -> Result<String, Error> {
    if subject.scene.instance.is_random() {
        return Err(Error::invalid("an instance with random rework has policies, and no solver table"));
    }
    let optimum = BestKnown::of(subject.statuses.iter().map(|(_, status)| status)).optimum();
    let header = [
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
    let rows = subject.statuses.iter().map(|(source, status)| {
        let (schedule, effort) = (status.schedule(), status.effort());
        let objective = schedule.map(|schedule| schedule.objective());
        let (word, note) = match status {
            Status::Failed(reason) => ("declined", reason.as_str()),
            Status::Cut(reason) => ("stopped", reason.as_str()),
            Status::Waiting | Status::Running(_) => ("running", ""),
            _ if objective == status.lower_bound() => ("optimal", ""),
            _ => ("feasible", ""),
        };
        let ratio = objective
            .zip(optimum)
            .map(|(objective, optimum)| format!("{:.9}", 1.0 + objective.excess_over(optimum)));
        let numbers = [
            objective.map(|objective| objective.to_string()),
            status.lower_bound().map(|bound| bound.to_string()),
            ratio,
            schedule.map(|schedule| schedule.makespan().to_string()),
            effort.map(|(states, _)| states.to_string()),
            effort.map(|(_, seconds)| format!("{seconds:.6}")),
        ];
        [source.name().into(), word.into()]
            .into_iter()
            .chain(numbers.map(Option::unwrap_or_default))
            .chain([note.into()])
            .collect()
    });
    Ok(csv::table([header.map(String::from).into()].into_iter().chain(rows)))
}
