//! Facts about the jobs, loops and progressions of the schedule in the chart.

use std::collections::BTreeSet;

use super::context::Facts;
use super::query::{Query, existing_loop, not_known};
use super::value::Value;
use crate::analysis::interchange::Interchange;
use crate::analysis::progression::Progression;
use crate::analysis::reduction;
use crate::error::Error;
use crate::model::{Conflict, LoopId, Schedule, Time, Timeline};
use crate::numeric::Decimal;
use crate::scene::selection::Selection;
use crate::teach::notation;
use crate::text::number;
use crate::text::words::{joined, listed};

pub fn look_up(facts: &Facts<'_>, query: Query<'_>) -> Result<Option<Value>, Error> {
    let timeline = facts.timeline()?;
    let schedule = timeline.schedule();
    // With random rework this is not the scene's instance: it has the loops that were drawn for the run.
    let instance = timeline.instance();
    let pins = &facts.scene.pins;

    let value = match query.name {
        "C" => Value::exact(schedule.in_units(schedule.completion(query.job_index(instance)?))),
        "drawn" => Value::whole(query.job(instance)?.loops()),
        "S" => Value::exact(schedule.in_units(schedule.start(query.loop_id(instance)?))),
        "end" => Value::exact(schedule.in_units(schedule.end(query.loop_id(instance)?))),
        "sum" => Value::word(notation::weighted_sum(schedule)),

        "chain" => Value::word(notation::chain(timeline, &progression(timeline, query)?)),
        "W" => Value::exact(progression(timeline, query)?.weight),
        "delta" => Value::whole(interchange(timeline, query)?.delta()),
        "change" => Value::exact(interchange(timeline, query)?.change()),
        "W-all" => Value::exact(weight_of_all_jobs(timeline, &progression(timeline, query)?)),
        "feasibility" => Value::word(feasibility(&interchange(timeline, query)?.apply(schedule))),
        "fault" => {
            let conflict = interchange(timeline, query)?.apply(schedule).err().ok_or_else(not_known)?;
            Value::word(Error::from(conflict).to_string())
        }
        "job-at" => {
            let time = number::whole(query.required_argument()?, "the time", 0..=Time::MAX)?;
            Value::count(timeline.at(time).ok_or_else(not_known)?.job() + 1)
        }
        "load" => Value::whole(
            reduction::parts(schedule).get(query.index()?).ok_or_else(not_known)?.iter().sum::<u32>(),
        ),
        "pinned" => pins.last().map_or_else(Value::none, |id| Value::word(id.dotted())),
        "preview" => preview(timeline, pins),

        "lane-weight" => Value::exact(lane_weight(schedule, query.index()?)),
        "parts" => Value::word(parts(schedule)),
        _ => return Ok(None),
    };
    Ok(Some(value))
}

fn progression(timeline: &Timeline, query: Query<'_>) -> Result<Progression, Error> {
    Ok(Progression::of(timeline, query.loop_id(timeline.instance())?))
}

fn interchange(timeline: &Timeline, query: Query<'_>) -> Result<Interchange, Error> {
    let Some((first, second)) = query.required_argument()?.split_once(' ') else {
        return Err(Error::invalid("it needs two loops"));
    };
    let first = existing_loop(first, timeline.instance())?;
    let second = existing_loop(second, timeline.instance())?;
    Interchange::between(timeline, first, second).ok_or_else(not_known)
}

/// Of every job with a loop in the progression, which is what a reader may take its weight to be.
fn weight_of_all_jobs(timeline: &Timeline, progression: &Progression) -> Decimal {
    let jobs: BTreeSet<usize> = progression.loops(timeline).map(LoopId::job).collect();
    jobs.into_iter().map(|job| timeline.instance().jobs()[job].weight().value()).sum()
}

fn feasibility(after: &Result<Schedule, Conflict>) -> &'static str {
    match after {
        Ok(_) => "feasible",
        Err(Conflict::TooEarly { .. }) => "early",
        Err(_) => "taken",
    }
}

/// Whether the pinned progressions could be interchanged.
fn preview(timeline: &Timeline, pins: &[LoopId]) -> Value {
    match Selection::of(timeline, pins, None) {
        Selection::Pair { after: Ok(_), .. } => Value::word("feasible"),
        Selection::Pair { after: Err(_), .. } => Value::word("infeasible"),
        _ => Value::none(),
    }
}

/// The weight of the jobs whose first loop starts in this lane.
fn lane_weight(schedule: &Schedule, lane: usize) -> Decimal {
    let instance = schedule.instance();
    instance
        .jobs()
        .iter()
        .zip(schedule.start_ticks())
        .filter(|(_, starts)| starts[0] % instance.loop_time() == lane as u64)
        .map(|(job, _)| job.weight().value())
        .sum()
}

/// How the lanes split the numbers of a reduction, as in `$3 + 5 = 8$ and $2 + 6 = 8$`.
fn parts(schedule: &Schedule) -> String {
    let sums: Vec<String> = reduction::parts(schedule)
        .iter()
        .filter(|part| !part.is_empty())
        .map(|part| format!("${} = {}$", joined(part, " + "), part.iter().sum::<u32>()))
        .collect();
    listed(&sums, "and")
}
