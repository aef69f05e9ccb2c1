//! The panel that lists the shown schedule job by job.

use leptos::prelude::*;

use crate::model::Schedule;
use crate::text::words::grouped;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{TableRow, abridged, aside, table, text};

/// The table is made anew for every schedule, so it is kept short. An export has everything.
const MOST_JOBS: usize = 500;
const MOST_STARTS: usize = 40;

#[component]
pub fn ScheduleTable(workspace: Workspace) -> impl IntoView {
    move || workspace.shown.get().map(|timeline| listing(timeline.schedule()))
}

fn listing(schedule: &Schedule) -> AnyView {
    let jobs = schedule.instance().jobs().len();
    let rows = (0..jobs.min(MOST_JOBS)).map(|job| row(schedule, job)).collect();
    let more = (jobs > MOST_JOBS).then(|| {
        aside(format!("And {} more jobs. Export has the whole schedule.", grouped(jobs - MOST_JOBS)))
    });
    let headings = ["Job", "Its loops start at", "$C_j$", "$w_j$", "$w_j C_j$"];
    view! {
        {table("The schedule, job by job", &headings, rows)}
        {more}
    }
    .into_any()
}

fn row(schedule: &Schedule, index: usize) -> TableRow {
    let job = &schedule.instance().jobs()[index];
    let completion = schedule.completion(index);
    let starts: Vec<_> = schedule.start_ticks()[index]
        .iter()
        .take(MOST_STARTS + 1)
        .map(|&start| schedule.in_units(start))
        .collect();
    TableRow::plain(vec![
        text(format!("{} {}", index + 1, job.name().unwrap_or_default())),
        text(abridged(&starts, MOST_STARTS)),
        text(schedule.in_units(completion)),
        text(job.weight()),
        text(schedule.cost_of(index)),
    ])
}
