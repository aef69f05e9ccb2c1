//! The table of all solvers.

use super::{Format, Subject, Topic};
use crate::format::csv;
use crate::model::Error;
use crate::scene::standing::{Reference, Standing};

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
        return Err(Error::new("an instance with random rework has policies, and no solver table"));
    }
    let optimum = Reference::of(subject.standings.iter().map(|(_, standing)| standing)).optimum();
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
    let rows = subject.standings.iter().map(|(source, standing)| {
        let (schedule, effort) = (standing.schedule(), standing.effort());
        let objective = schedule.map(|schedule| schedule.objective());
        let (status, note) = match standing {
            Standing::Failed(reason) => ("declined", reason.as_str()),
            Standing::Cut(reason) => ("stopped", reason.as_str()),
            Standing::Waiting | Standing::Running(_) => ("running", ""),
            _ if objective == standing.lower_bound() => ("optimal", ""),
            _ => ("feasible", ""),
        };
        let ratio = objective
            .zip(optimum)
            .map(|(objective, optimum)| format!("{:.9}", 1.0 + objective.excess_over(optimum)));
        let numbers = [
            objective.map(|objective| objective.to_string()),
            standing.lower_bound().map(|bound| bound.to_string()),
            ratio,
            schedule.map(|schedule| schedule.makespan().to_string()),
            effort.map(|(states, _)| states.to_string()),
            effort.map(|(_, seconds)| format!("{seconds:.6}")),
        ];
        [source.name().into(), status.into()]
            .into_iter()
            .chain(numbers.map(Option::unwrap_or_default))
            .chain([note.into()])
            .collect()
    });
    Ok(csv::table([header.map(String::from).into()].into_iter().chain(rows)))
}
