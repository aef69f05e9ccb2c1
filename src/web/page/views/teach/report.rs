//! The marks of a class, what to look into, and its most common slips.

use std::sync::Arc;

use leptos::prelude::*;

use crate::format::link;
use crate::teach::exercise::{Disclosure, Sheet};
use crate::teach::homework::{CommonSlip, Mark, Report, Row, Work};
use crate::text::words::{counted, joined, sentence};
use crate::web::page::platform::download;
use crate::web::page::state::AppState;
use crate::web::page::views::dialect::DialectChoice;
use crate::web::page::widgets::{TableRow, aside, button, table, text};

/// The CSV has every slip. These are worth a minute of the next lecture.
const MOST_SLIPS: usize = 6;

pub fn report(app: AppState, report: Arc<Report>) -> AnyView {
    let marked = report.rows.iter().filter(|row| row.work.is_some()).count();
    let summary = format!("{}: {marked} of {} marked", report.title, counted(report.rows.len(), "student"));
    let total = format!("Total of {}", report.exercises.len());
    let exercises = report.exercise_headings();
    let headings: Vec<&str> = ["Student"]
        .into_iter()
        .chain(exercises.iter().map(String::as_str))
        .chain([&*total, "Notes"])
        .collect();
    let rows = report.rows.iter().map(|student| row(student, exercises.len())).collect();
    let findings =
        report.findings.iter().map(|finding| view! { <li>{sentence(finding)}</li> }).collect_view();
    let slips = report.slips.iter().take(MOST_SLIPS).map(slip).collect_view();
    let no_findings = report.findings.is_empty().then(|| aside("Nothing: every link is in order."));
    let no_slips = report.slips.is_empty().then(|| aside("None."));
    let save = move || {
        if let Err(error) =
            download::text("marks.csv", "text/csv", &report.csv(untrack(|| app.dialect.get())))
        {
            app.notices.error(error);
        }
    };
    view! {
        <div class="row spread">
            <h2 role="status">{summary}</h2>
            <div class="row"><DialectChoice />{button("Download CSV", "primary", save)}</div>
        </div>
        <div class="pair remarks">
            <section class="card">
                <h3>"To look into"</h3>
                <ul tabindex="0" aria-label="To look into">{findings}</ul>
                {no_findings}
            </section>
            <section class="card">
                <h3>"The most common slips"</h3>
                <ul tabindex="0" aria-label="The most common slips">{slips}</ul>
                {no_slips}
            </section>
        </div>
        <div class="card class-marks" tabindex="0" role="group" aria-label="The marks" data-testid="marks">
            {table("Each student’s points for each exercise", &headings, rows)}
        </div>
    }
    .into_any()
}

fn slip(slip: &CommonSlip) -> AnyView {
    let who = counted(slip.students, "student");
    view! { <li><strong>{who}</strong>", in “"{slip.kind.about().title}"”: "{slip.meaning.clone()}</li> }
        .into_any()
}

fn row(row: &Row, exercises: usize) -> TableRow {
    let mut cells = Vec::new();
    match &row.work {
        Some(work) => {
            cells.push(
                view! { <a href=checked_sheet(work) target="_blank">{row.student.clone()}</a> }.into_any(),
            );
            cells.extend(work.marks.iter().map(points));
            cells.push(view! { <strong>{work.total().to_string()}</strong> }.into_any());
        }
        None => {
            cells.push(text(&row.student));
            cells.extend((0..=exercises).map(|_| text("–")));
        }
    }
    cells.push(text(joined(row.problems.iter().map(|problem| problem.title()), ", ")));
    TableRow::plain(cells)
}

fn points(mark: &Mark) -> AnyView {
    view! { <span title=mark.slips.join(", ")>{mark.points.to_string()}</span> }.into_any()
}

/// The lecturer sees a student's sheet with nothing withheld.
fn checked_sheet(work: &Work) -> Option<String> {
    let mut sheet = Sheet::read(&mut link::read(&work.fragment).ok()?).ok()?;
    if let Some(assignment) = &mut sheet.assignment {
        assignment.feedback = Disclosure::Shown;
        assignment.solutions = Disclosure::Shown;
    }
    Some(format!("#{}", link::write(&sheet.fields())))
}
