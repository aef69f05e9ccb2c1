//! The exact solver's best schedule and its bound, as they close in on each other.

use std::time::Duration;

use leptos::prelude::*;

use crate::chart::plot::{Axis, Plot, Scale, Series, Shape};
use crate::model::Instance;
use crate::web::page::platform::time::after;
use crate::web::page::state::{GapReport, Workspace};
use crate::web::page::views::plots::PlotView;

/// On a smaller instance the exact solver is done before there is anything to watch.
const FEWEST_JOBS: usize = 15;
/// With times other than 1, it is the loops that make the search long.
const FEWEST_TIMED_LOOPS: usize = 13;
/// The plot follows the reports this much later, so that it never holds up the chart.
const DELAY: Duration = Duration::from_millis(200);

#[component]
pub fn GapPlot(workspace: Workspace) -> impl IntoView {
    let is_shown = workspace.part(|scene| is_worth_watching(&scene.instance));
    let reports = workspace.runs.gap_reports;
    let plot = RwSignal::new(gap_plot(&[]));
    let is_due = StoredValue::new(false);
    Effect::new(move || {
        reports.track();
        if is_due.get_value() {
            return;
        }
        is_due.set_value(true);
        after(DELAY, move || {
            is_due.try_set_value(false);
            if let Some(reports) = reports.try_read_untracked() {
                plot.try_set(gap_plot(&reports));
            }
        });
    });
    view! {
        <Show when=move || is_shown.get()>
            <PlotView plot />
        </Show>
    }
}

fn is_worth_watching(instance: &Instance) -> bool {
    instance.jobs().len() >= FEWEST_JOBS
        || (!instance.is_unit() && instance.total_loops() >= FEWEST_TIMED_LOOPS)
}

fn gap_plot(reports: &[GapReport]) -> Plot {
    let objectives = reports.iter().map(|report| [report.seconds, report.objective]);
    let bounds = reports.iter().map(|report| [report.seconds, report.lower_bound]);
    Plot {
        title: "The exact solver closes its gap".into(),
        x: Axis::new("Seconds", Scale::Linear),
        y: Axis::new("Total weighted completion time", Scale::Linear),
        series: vec![
            Series::new("Best schedule", Shape::Steps, objectives),
            Series::new("Proved lower bound", Shape::Steps, bounds),
        ],
    }
}
