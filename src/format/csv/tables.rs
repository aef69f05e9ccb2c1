//! The instance and the schedule as tables.

use super::escape::joined_names;
use super::write::{Cell, Dialect, table};
use crate::model::{Instance, Kind, LoopId, Schedule, limits};
use crate::text::words::joined;

/// A row for each job. What is said of the machines stands in the first.
pub fn instance(instance: &Instance, dialect: Dialect) -> String {
    let mut header = vec!["name", "loops", "weight", "machines"];
    match instance.kind() {
        Kind::Unit => {}
        Kind::MachineOrdered => header.push("machine_times"),
        Kind::Proportionate => header.push("time"),
        Kind::Arbitrary => header.push("times"),
        Kind::Random => header.push("rework"),
    }
    if !instance.machine_names().is_empty() {
        header.push("machine_names");
    }
    table(header, (0..instance.jobs().len()).map(|index| job_row(instance, index)), dialect)
}

fn job_row(instance: &Instance, index: usize) -> Vec<Cell> {
    let job = &instance.jobs()[index];
    let mut row = vec![
        Cell::text(job.name().unwrap_or_default()),
        Cell::number(job.loops()),
        Cell::number(job.weight()),
        Cell::number(instance.machines()),
    ];
    // An empty time is refused on reading, so the 1 that a job without times takes is written out.
    let first_loop = LoopId::new(index, 0);
    let first_times =
        (0..instance.machines() as usize).map(|machine| instance.stated_time(first_loop, machine));
    let states_times = job.times.stated().next().is_some();
    match instance.kind() {
        Kind::Unit => {}
        Kind::MachineOrdered if index > 0 => row.push(Cell::EMPTY),
        Kind::Proportionate => row.push(Cell::number(instance.stated_time(first_loop, 0))),
        Kind::Arbitrary if states_times => row.push(Cell::number(&job.times)),
        Kind::Arbitrary | Kind::MachineOrdered => row.push(Cell::number(joined(first_times, " "))),
        Kind::Random => row.push(Cell::number(job.rework())),
    }
    if !instance.machine_names().is_empty() {
        row.push(if index == 0 { Cell::text(joined_names(instance.machine_names())) } else { Cell::EMPTY });
    }
    row
}

/// A row for each loop, job by job. Where machines have names, the loop's start on each of them follows.
pub fn schedule(schedule: &Schedule, dialect: Dialect) -> String {
    let instance = schedule.instance();
    let has_room = instance.operations() <= limits::TIMED_OPERATIONS;
    let listed_machines = if has_room { instance.machine_names().len() } else { 0 };
    let mut header =
        ["job", "name", "loop", "start", "end", "weight", "completion"].map(String::from).to_vec();
    for machine in 0..listed_machines {
        header.push(match instance.machine_name(machine) {
            Some(name) => format!("start on {name}"),
            None => format!("start on M{}", machine + 1),
        });
    }
    let rows = schedule.loops().map(|(id, _)| loop_row(schedule, id, listed_machines));
    table(header, rows, dialect)
}

fn loop_row(schedule: &Schedule, id: LoopId, listed_machines: usize) -> Vec<Cell> {
    let job = &schedule.instance().jobs()[id.job()];
    let time = |ticks| Cell::number(schedule.in_units(ticks));
    let mut row = vec![
        Cell::number(id.job() + 1),
        Cell::text(job.name().unwrap_or_default()),
        Cell::number(id.index() + 1),
        time(schedule.start(id)),
        time(schedule.end(id)),
        Cell::number(job.weight()),
        time(schedule.completion(id.job())),
    ];
    row.extend((0..listed_machines).map(|machine| time(schedule.operation(id, machine).start)));
    row
}
