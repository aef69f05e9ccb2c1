//! What happens on machine 1 at the cursor's time, and for a rule, why.

use leptos::prelude::*;

use crate::model::{Instance, Time, Timeline, Weight};
use crate::scene::Source;
use crate::solve::decision::{Decision, WaitingJob};
use crate::solve::dispatch::Rule;
use crate::text::rounding::number;
use crate::text::words::{counted, sentence};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{RowStyle, TableRow, aside, chip, table, text};

/// The table stands beside the shop floor, and should be no taller.
const MOST_LISTED: usize = 6;
/// A decision is found by running the rule up to it, which takes too long for more.
const MOST_OPERATIONS: u64 = 1_000_000;
/// Priorities that differ by a smaller share are equal but for rounding.
const TIE_TOLERANCE: f64 = 1e-15;

pub fn decision(workspace: Workspace) -> Option<AnyView> {
    let timeline = workspace.shown.get()?;
    let time = workspace.player.position();
    let instance = timeline.instance();
    let rule = match workspace.scene.read().shown {
        Source::Solver(solver) if instance.operations() <= MOST_OPERATIONS => solver.about().rule,
        _ => None,
    };
    if let Some(rule) = rule
        && let Some(decision) = rule.decision(instance, time)
        && decision.time == time
    {
        return Some(explained(workspace, instance, rule, &decision));
    }
    Some(first_machine(&timeline, time, rule))
}

/// For a time at which no rule decides anything.
fn first_machine(timeline: &Timeline, time: Time, rule: Option<Rule>) -> AnyView {
    let never_waits = rule.is_some_and(|rule| rule != Rule::WlrlWait);
    let state = match timeline.on_machine(0, time..time + 1).first() {
        Some(slot) if slot.start == time => sentence(format!("{} starts", slot.id)),
        Some(slot) => format!("Machine 1 is busy with {}.", slot.id),
        None if time >= timeline.makespan() => "Every job is done.".into(),
        None if never_waits => "Machine 1 is idle. No job is waiting.".into(),
        None => "Machine 1 is idle.".into(),
    };
    view! { <p aria-live="polite">{state}</p> }.into_any()
}

/// A job that waits for machine 1.
struct Candidate {
    job: usize,
    loops_left: u32,
    weight: Weight,
    /// This is for showing. The rule itself compares exactly.
    priority: f64,
}

impl Candidate {
    fn new(instance: &Instance, rule: Rule, waiting: WaitingJob) -> Self {
        let next = waiting.next_loop;
        let work_left = instance.scale().in_units(waiting.work_left);
        let job = &instance.jobs()[next.job()];
        let loops_left = job.loops() - next.index() as u32;
        let weight = job.weight();
        let priority = match Merit::of(rule, instance) {
            Merit::FewestLoops | Merit::MostLoops => f64::from(loops_left),
            Merit::WeightPerLoop => weight.value().to_f64() / f64::from(loops_left),
            Merit::WeightPerWork => weight.value().to_f64() / work_left.to_f64(),
        };
        Self { job: next.job(), loops_left, weight, priority }
    }

    fn ties_with(&self, other: &Self) -> bool {
        (other.priority / self.priority - 1.0).abs() < TIE_TOLERANCE
    }
}

/// What a rule chooses by.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Merit {
    FewestLoops,
    MostLoops,
    WeightPerLoop,
    WeightPerWork,
}

impl Merit {
    fn of(rule: Rule, instance: &Instance) -> Self {
        match rule {
            Rule::Lrl => Self::FewestLoops,
            Rule::Mrl => Self::MostLoops,
            Rule::Wlrl | Rule::WlrlWait if instance.is_unit() => Self::WeightPerLoop,
            Rule::Wlrl | Rule::WlrlWait => Self::WeightPerWork,
        }
    }

    fn phrase(self) -> &'static str {
        match self {
            Self::FewestLoops => "the fewest loops left",
            Self::MostLoops => "the most loops left",
            Self::WeightPerLoop => "the most weight per loop left",
            Self::WeightPerWork => "the most weight per unit of work left",
        }
    }

    /// The heading of its own column. The loops left have one anyway.
    fn heading(self) -> Option<&'static str> {
        match self {
            Self::FewestLoops | Self::MostLoops => None,
            Self::WeightPerLoop => Some("Weight per loop"),
            Self::WeightPerWork => Some("Weight per work left"),
        }
    }
}

fn explained(workspace: Workspace, instance: &Instance, rule: Rule, decision: &Decision) -> AnyView {
    let merit = Merit::of(rule, instance);
    let candidate = |&waiting: &WaitingJob| Candidate::new(instance, rule, waiting);
    let listed: Vec<Candidate> = decision.waiting.iter().take(MOST_LISTED).map(candidate).collect();

    let mut headings = vec!["Waiting", "Loops left", "Weight"];
    headings.extend(merit.heading());
    let mut rows: Vec<TableRow> = listed.iter().map(|candidate| row(workspace, merit, candidate)).collect();
    if decision.awaited.is_none()
        && let Some(first) = rows.first_mut()
    {
        first.style = RowStyle::Chosen;
    }
    let unlisted = decision.waiting.len() - listed.len();
    let more = (unlisted > 0).then(|| format!("And {} of lower priority.", counted(unlisted, "job")));

    view! {
        <p aria-live="polite">{reason(merit, &listed, decision.awaited)}</p>
        {table("The waiting jobs, by falling priority", &headings, rows)}
        {aside(more)}
    }
    .into_any()
}

fn row(workspace: Workspace, merit: Merit, candidate: &Candidate) -> TableRow {
    let job = chip(candidate.job, workspace.colour_of(candidate.job));
    let mut cells = vec![job, text(candidate.loops_left), text(candidate.weight)];
    if merit.heading().is_some() {
        cells.push(text(number(candidate.priority)));
    }
    TableRow::plain(cells)
}

fn reason(merit: Merit, waiting: &[Candidate], awaited: Option<usize>) -> Option<String> {
    let first = waiting.first()?;
    if let Some(job) = awaited {
        let job = job + 1;
        return Some(format!(
            "Machine 1 is left idle for job {job}, which is more urgent and will be back soon."
        ));
    }
    let phrase = merit.phrase();
    let why = match waiting.get(1) {
        None => "no other job waits".into(),
        Some(rival) if !first.ties_with(rival) => format!("it has {phrase}"),
        Some(rival) if merit == Merit::FewestLoops && first.weight > rival.weight => {
            format!("it ties for {phrase}, and weighs more")
        }
        Some(_) => format!("it ties for {phrase}, and has the lower number"),
    };
    Some(format!("Job {} starts: {why}.", first.job + 1))
}
